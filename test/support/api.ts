import { randomUUID } from 'node:crypto';
import { shanghai } from './times.js';

export const ADMIN_KEY = 'an-admin-key-for-the-tests';

export const PORT = { kind: 'port', spec: { region: 'beijing', size: '10GE' } };
export const DEDICATED = {
  kind: 'dedicated_channel',
  spec: { region: 'beijing', bandwidthMbps: 100 },
};
export const SHARED = { kind: 'shared_channel', spec: { region: 'beijing', bandwidthMbps: 100 } };

/** A client of the HTTP API. All but `request` throw on a refusal. Paths are below `/v1`. */
export class Api {
  constructor(
    public url: string,
    readonly key: string,
  ) {}

  /** A string or a buffer is sent as it is, and anything else as JSON. */
  async request(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ) {
    const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(`${this.url}/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${this.key}`,
        'content-type': 'application/json',
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
    };
  }

  async ok(method: string, path: string, body?: unknown) {
    const reply = await this.request(method, path, body);
    if (reply.status < 300) return reply.body;
    throw new Error(`${method} ${path}: ${reply.status} ${JSON.stringify(reply.body)}`);
  }

  /** The status, the code and the first field at fault, for a request that should be refused. */
  async refusal(method: string, path: string, body?: unknown) {
    const reply = await this.request(method, path, body);
    return [reply.status, reply.body.code, reply.body.errors?.[0]?.field ?? null];
  }

  get(path: string) {
    return this.ok('GET', path);
  }

  post(path: string, body?: unknown) {
    return this.ok('POST', path, body);
  }

  /** Every item of a list, page by page. */
  async list(path: string) {
    const items = [];
    const paged = `${path}${path.includes('?') ? '&' : '?'}limit=500`;
    for (
      let page = await this.get(paged);
      ;
      page = await this.get(`${paged}&cursor=${page.nextCursor}`)
    ) {
      items.push(...page.items);
      if (!page.nextCursor) return items;
    }
  }

  advance(to: string, options: { outage?: boolean } = {}) {
    return this.post('/clock/advance', { to: shanghai(to), ...options });
  }

  /** Gives all waiting commands and deliveries one attempt, without moving the clock. */
  async settle() {
    return this.advance((await this.get('/clock')).now);
  }

  /** Its creator is `<id>-creator`, at `<id>@customer.example`. */
  openAccount(id = 'acme', fields = {}) {
    const creator = {
      id: `${id}-creator`,
      name: 'Creator',
      role: 'creator',
      email: `${id}@customer.example`,
    };
    return this.post('/accounts', { id, name: `Customer ${id}`, contacts: [creator], ...fields });
  }

  activate(id = 'port-1', order: object = PORT, accountId = 'acme') {
    return this.post(`/accounts/${accountId}/resources`, { id, activate: true, ...order });
  }

  enter(type: string, amount: string, accountId = 'acme') {
    return this.post(`/accounts/${accountId}/entries`, { type, amount, reference: randomUUID() });
  }

  charge(amount = '100.00', accountId = 'acme') {
    return this.enter('charge', amount, accountId);
  }

  /** Without an amount, it pays exactly what ends the arrears. */
  async pay(amount?: string, accountId = 'acme') {
    return this.enter(
      'payment',
      amount ?? (await this.account(accountId)).amountToClear,
      accountId,
    );
  }

  /** `on` is the path of a resource or an account. */
  override(type: string, fields = {}, on = '/resources/port-1') {
    return this.post(`${on}/overrides`, { type, reason: 'The customer called', ...fields });
  }

  account(id = 'acme') {
    return this.get(`/accounts/${id}`);
  }

  resource(id = 'port-1') {
    return this.get(`/resources/${id}`);
  }

  async state(id = 'port-1') {
    return (await this.resource(id)).state;
  }

  notices(type?: string, accountId = 'acme') {
    return this.list(`/accounts/${accountId}/notices${type ? `?type=${type}` : ''}`);
  }

  bill(period: string, accountId = 'acme') {
    return this.get(`/accounts/${accountId}/bills/${period}`);
  }
}
