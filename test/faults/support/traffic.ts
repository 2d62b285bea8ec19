import { setTimeout as sleep } from 'node:timers/promises';
import { PORT } from '../../support/api.js';
import { plusHours } from '../../support/times.js';
import { statementOf, type Transfer } from './bank.js';
import { dice } from './dice.js';
import { type Rig, START } from './rig.js';

export const POLICY = { protectionHours: 48, isolationHours: 96, billWhileIsolated: false };
export const TERM_DAYS = 7;

const BUSY_ACCOUNTS = ['busy-1', 'busy-2', 'busy-3'];
const PAYING_CLIENTS = 4;
const TRANSFERS_REPEATED = 3;
const DAYS_A_ROUND = 5;
const ANSWER_WITHIN_MS = 120_000;

/** The customers and the clock. It knows only what the processes answered. */
export class Traffic {
  /** Every entry that was answered with success. */
  readonly acknowledged = [];
  /** Every transfer of a statement that was answered with success. */
  readonly transfers: Transfer[] = [];
  unanswered = 0;

  private readonly latePayers: string[] = [];
  private readonly dice;
  private references = 0;
  private day = 0;

  constructor(
    private readonly rig: Rig,
    private readonly processes,
    private readonly seed: string,
  ) {
    this.dice = dice(seed, 'routes');
  }

  async open() {
    await this.rig.ok('PUT', '/policies/port', POLICY);
    for (const id of BUSY_ACCOUNTS) await this.openWithPort(id);
    await this.openWithPort('on-terms');
    await this.rig.ok('PATCH', '/accounts/on-terms', {
      paymentTermDays: TERM_DAYS,
      creditLimit: '9999999',
    });
  }

  /** Runs through `fault`, and for some days at least. Two new debtors join: one never pays. */
  async round(round: number, fault: () => Promise<void>) {
    for (const id of [`never-${round}`, `late-${round}`]) {
      await this.openWithPort(id);
      await this.enter(id, 'charge', '100.00');
    }
    this.latePayers.push(`late-${round}`);
    let over = false;
    let faulting = true;
    const clock = async () => {
      for (let days = 0; days < DAYS_A_ROUND || faulting; days++) await this.passDay();
    };
    const clients = Array.from({ length: PAYING_CLIENTS }, async (_, client) => {
      const choices = dice(this.seed, `client ${round} ${client}`);
      while (!over) await this.trade(choices);
    });
    const bank = async () => {
      const choices = dice(this.seed, `bank ${round}`);
      while (!over) await this.sendStatement(choices);
    };
    // All are left to end, so that a failure leaves nothing running behind the test.
    const results = await Promise.allSettled([
      fault().finally(() => (faulting = false)),
      clock().finally(() => (over = true)),
      bank(),
      ...clients,
    ]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** Late payers pay once they are cut off, in a race with the next day's deadlines. */
  async passDay() {
    const to = plusHours(START, 24 * ++this.day);
    await Promise.all([
      this.insist('POST', '/clock/advance', { to }),
      ...this.latePayers.map((id) => this.payIfIsolated(id)),
    ]);
  }

  private async payIfIsolated(id: string) {
    const { state } = await this.insist('GET', `/resources/${id}-port`);
    if (state !== 'isolated' && state !== 'destroyed') return;
    this.latePayers.splice(this.latePayers.indexOf(id), 1);
    if (this.dice.below(2) === 0) await this.enter(id, 'payment', '10000000.00');
    else await this.load([await this.transferFrom(id, '10000000.00')]);
  }

  /** Keeps a few accounts near zero, so that clients contend and arrears come and go. */
  private async trade(choices) {
    const id = choices.pick(BUSY_ACCOUNTS);
    const amount = `${1 + choices.below(500)}.${10 + choices.below(90)}`;
    const { balance, amountToClear } = await this.insist('GET', `/accounts/${id}`);
    if (Number(balance) >= 0) await this.enter(id, 'charge', amount);
    else await this.enter(id, 'payment', Number(amountToClear) > 500 ? amountToClear : amount);
    await sleep(choices.below(300));
  }

  /** No amount is one that a client types in, which the service would rightly doubt. */
  private async sendStatement(choices) {
    const transfers = [this.transfer(null, '0.07', 'Network')];
    for (const id of BUSY_ACCOUNTS) {
      const amount = `${1 + choices.below(200)}.0${choices.below(10)}`;
      transfers.push(await this.transferFrom(id, amount, choices.below(2) === 0));
    }
    await this.load(transfers);
    await sleep(200 + choices.below(800));
  }

  /** The file overlaps earlier ones, and is sent twice at once. */
  private async load(transfers: Transfer[]) {
    const file = statementOf([...this.transfers.slice(-TRANSFERS_REPEATED), ...transfers]);
    await Promise.all([1, 2].map(() => this.insist('POST', '/bank-statements', file)));
    this.transfers.push(...transfers);
  }

  private async transferFrom(id: string, amount: string, quotesBill = false) {
    const { paymentReference } = await this.insist('GET', `/accounts/${id}`);
    const { items } = await this.insist('GET', `/accounts/${id}/bills?order=desc&limit=1`);
    return this.transfer(id, amount, (quotesBill && items[0]?.number) || paymentReference);
  }

  private transfer(accountId: string | null, amount: string, text: string): Transfer {
    const date = plusHours(START, 24 * (this.day - 1)).slice(0, 10);
    return { date, amount, bankReference: `B${++this.references}`, text, accountId };
  }

  private async openWithPort(id: string) {
    await this.rig.openAccount(id);
    await this.rig.activate(`${id}-port`, PORT, id);
  }

  private async enter(accountId: string, type: string, amount: string) {
    const reference = `entry-${++this.references}`;
    const body = { type, amount, reference };
    const { id } = await this.insist('POST', `/accounts/${accountId}/entries`, body);
    this.acknowledged.push({ id, accountId, ...body });
  }

  /** Sends the same request to either process until one answers. Only a 503 or silence may fail it. */
  private async insist(method: string, path: string, body?: unknown) {
    const deadline = performance.now() + ANSWER_WITHIN_MS;
    while (performance.now() < deadline) {
      const { api } = this.dice.pick(this.processes);
      const reply = await api.request(method, path, body).catch(() => null);
      if (reply && reply.status < 300) return reply.body;
      if (reply && reply.status !== 503) {
        throw new Error(`${method} ${path}: ${reply.status} ${JSON.stringify(reply.body)}`);
      }
      this.unanswered += 1;
      await sleep(100);
    }
    throw new Error(`${method} ${path} was never answered`);
  }
}
