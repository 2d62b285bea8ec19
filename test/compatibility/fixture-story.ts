import { secureRestored } from '@app/operations';
import { DEDICATED, PORT, SHARED } from '../support/api.js';
import { smtpError } from '../support/mailbox.js';
import { shanghai } from '../support/times.js';
import { GB, samplesFrom, trafficAt } from '../support/usage.js';
import {
  acceptBurst,
  collect,
  openForBusiness,
  runDevices,
  startWithPoller,
} from './fixture-business.js';

const region = 'beijing';
const policy = (protectionHours) => ({
  protectionHours,
  isolationHours: 360,
  billWhileIsolated: false,
});

export const MAIL_SERVER = {
  onRcptTo({ address }, _session, answer) {
    if (address.startsWith('bouncing')) return answer(smtpError(550, 'No such mailbox'));
    answer(address.startsWith('slow') ? smtpError(451, 'Try again later') : undefined);
  },
};

/** Two months of an operator's life, which leave work of every sort unfinished on 5 March. */
export async function playStory(world) {
  await world.start();
  await world.stop();
  await secureRestored(world.databaseUrl);
  const poller = await startWithPoller(world);
  await openForBusiness(world);
  world.provisioner.answer = ({ type, data }) =>
    type === 'resource.destroy' && data.resourceId === 'going-port' ? 503 : 204;
  await world.post('/price-books', {
    id: 'own',
    name: '自有价目',
    currency: 'CNY',
    timeZone: 'Asia/Shanghai',
    regions: { all: [region] },
    tariffs: { port: { occupancy: [{ regions: ['all'], monthlyBySize: { '10GE': '100' } }] } },
  });
  await world.ok('PUT', '/policies/shared_channel', policy(72));
  await orderEverything(world);
  for (const id of ['gone', 'going', 'bouncing', 'cut', 'late']) {
    const creditLimit = ['cut', 'late'].includes(id) ? '100' : '0';
    await world.openAccount(id, { priceBook: 'own', creditLimit });
    await world.activate(`${id}-port`, PORT, id);
  }
  await world.ok('PUT', '/accounts/late/policies/port', policy(240));

  await world.advance('2026-01-20 09:00');
  await world.post(
    '/resources/internet/bandwidth',
    samplesFrom('2026-01-05 00:00', 24, (n) => 400 + n),
  );
  await world.post('/resources/gateway/traffic', trafficAt('2026-01-10 10:00', 100 * GB));
  await world.ok('PATCH', '/resources/shared', { spec: { bandwidthMbps: 200 } });
  await world.ok('DELETE', '/resources/deleted');
  for (const type of ['payment', 'credit', 'charge', 'refund']) await world.enter(type, '12.34');
  await acceptBurst(world);

  await world.advance('2026-02-10 09:00');
  await world.post('/resources/gateway/traffic', trafficAt('2026-01-31 23:00', 50 * GB));
  await world.charge('50', 'cut');
  await world.advance('2026-02-25 08:30');
  await world.post('/brake/pull', { reason: 'Checking the bills' });
  await world.advance('2026-02-25 09:00');
  await world.post('/brake/release', { reason: 'The bills are right' });

  await world.advance('2026-03-04 09:00');
  await collect(world);
  await runDevices(world, poller);

  await world.advance('2026-03-05 09:00');
  await world.post('/resources/gateway/traffic', trafficAt('2026-02-20 10:00', 20 * GB));
  await world.post(
    '/resources/internet/bandwidth',
    samplesFrom('2026-03-02 00:00', 24, () => 500),
  );
  await world.post('/accounts/late/contacts', {
    id: 'late-finance',
    name: '财务 O’Brien',
    role: 'finance_collaborator',
    email: 'slow@customer.example',
    phone: '+8613800138000',
    locale: 'zh-CN',
  });
  await world.override('extend', { hours: 24 }, '/accounts/late');
  await world.override('hold', { until: shanghai('2026-03-20 09:00') }, '/resources/port');
  await world.override('exempt', {}, '/accounts/sites');
  const [message] = await world.list('/contacts/cut-creator/inbox');
  await world.post(`/contacts/cut-creator/inbox/${message.id}/read`);
  return leaveCredentialsAndEvents(world);
}

async function orderEverything(world) {
  await world.openAccount('acme', { creditLimit: '1000000' });
  const orders = {
    port: PORT,
    dedicated: { ...DEDICATED, parentId: 'port' },
    shared: { ...SHARED, discountPercent: '12.5' },
    gateway: { kind: 'gateway', spec: { region } },
    internet: { kind: 'internet_channel', spec: { region, bandwidthMbps: 1000 } },
    addresses: { kind: 'public_ip', spec: { region, cidr: '203.0.113.0/29' } },
    deleted: PORT,
  };
  for (const [id, order] of Object.entries(orders)) await world.activate(id, order);
  for (const id of ['pending', 'approved', 'rejected']) {
    await world.post('/accounts/acme/resources', { id, ...PORT });
  }
  await world.post('/resources/approved/approve');
  await world.post('/resources/rejected/reject');
  await world.openAccount('sites', { priceBook: 'cloud-private-network', creditLimit: '1000' });
  const spec = { siteType: 'cloud', region, bandwidthMbps: 10 };
  await world.activate('site', { kind: 'private_site', spec }, 'sites');
}

async function leaveCredentialsAndEvents(world) {
  const { subscriber } = world;
  const subscription = await world.post('/subscriptions', { url: subscriber.url });
  await world.sql('UPDATE subscriptions SET secret = $1', [subscriber.secret]);
  const payment = { type: 'payment', amount: '1.00', reference: 'bank-1' };
  const request = ['POST', '/accounts/acme/entries', payment, { 'idempotency-key': 'retry-1' }];
  const { status, body } = await world.request(...request);
  await world.settle();
  subscriber.answer = 503;
  await world.pay('2.00');
  await world.settle();

  const viewer = await world.post('/keys', { name: 'reports', role: 'viewer' });
  const revoked = await world.post('/keys', { name: 'former', role: 'operator' });
  await world.ok('DELETE', `/keys/${revoked.id}`);
  const { token } = await world.post('/contacts/cut-creator/tokens', {});
  return {
    subscriptionId: subscription.id,
    retry: { request, reply: { status, body } },
    credentials: { viewer: viewer.key, revoked: revoked.key, contact: token },
  };
}
