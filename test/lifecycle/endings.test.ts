import { expect, onTestFinished, test } from 'vitest';
import { checkInvariants } from '../../libs/operations/src/verify/check-invariants.js';
import { Api, DEDICATED, PORT, SHARED } from '../support/api.js';
import { DESTROY_AT, ISOLATE_AT, portInArrears } from '../support/stories.js';
import { inShanghai, plusMs, shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';

const WHY = { reason: 'Checking the contracts' };

const end = (world, id, at) =>
  world.ok('PATCH', `/resources/${id}`, { endsAt: at && shanghai(at) });
const told = async (world, accountId = 'acme') =>
  (await world.notices(undefined, accountId))
    .filter(({ type }) => type.startsWith('end_'))
    .map(({ type, at }) => `${inShanghai(at)} ${type}`);
const waiting = async (world) =>
  (await world.list('/attention?type=blocked_end')).map(({ id, reason }) => `${id} ${reason}`);
const states = (world, ids) => Promise.all(ids.map((id) => world.state(id)));

async function expectSound(world) {
  const results = await checkInvariants({ query: (sql) => world.sql(sql) });
  expect(results.filter(({ count }) => count > 0)).toEqual([]);
}

/** `acme` has `port-1`, at 5000.00 a month, and money enough. */
async function paidUp() {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await world.openAccount();
  await world.pay('90000.00');
  await world.activate();
  return world;
}

test('an end is set, moved, taken back and kept, and midnight bills no new day', async () => {
  const world = await paidUp();
  for (const endsAt of [shanghai('2025-12-31 23:59'), shanghai('2026-01-01 00:00'), '2026-02-01']) {
    const refusal = await world.refusal('PATCH', '/resources/port-1', { name: 'New', endsAt });
    expect(refusal).toEqual([422, expect.any(String), 'endsAt']);
  }
  expect(await world.resource()).toMatchObject({ name: null, endsAt: null });

  await end(world, 'port-1', '2026-01-09 00:00');
  await end(world, 'port-1', null);
  await world.advance('2026-01-10 00:00');
  await end(world, 'port-1', '2026-01-25 00:00');
  await end(world, 'port-1', '2026-01-21 00:00');
  await end(world, 'port-1', '2026-01-21 00:00');
  const renamed = await world.ok('PATCH', '/resources/port-1', { name: 'Uplink' });
  expect(renamed.endsAt).toBe(shanghai('2026-01-21 00:00'));
  expect(await world.list('/upcoming?days=11')).toMatchObject([
    { step: 'end', at: renamed.endsAt },
  ]);
  // 20 of 31 days.
  expect(await world.get('/accounts/acme/forecast')).toMatchObject({
    projectedBill: '3225.81',
    steps: [{ to: 'deleted', at: renamed.endsAt }],
  });

  await world.advance(plusMs('2026-01-21 00:00', -1));
  expect(await world.state()).toBe('active');
  await world.advance('2026-02-01 08:00');
  expect((await world.list('/resources/port-1/history')).at(-1)).toMatchObject({
    at: renamed.endsAt,
    to: 'deleted',
    cause: 'ended',
  });
  expect(world.commands()).toEqual(['destroy']);
  expect((await world.bill('2026-01')).total).toBe('3225.81');
  expect(await told(world)).toEqual([
    '2026-01-01 00:00 end_scheduled',
    '2026-01-01 00:00 end_cancelled',
    '2026-01-10 00:00 end_scheduled',
    '2026-01-10 00:00 end_scheduled',
    '2026-01-14 00:00 end_reminder',
    '2026-01-20 00:00 end_reminder',
  ]);
  expect((await world.refusal('PATCH', '/resources/port-1', { endsAt: null }))[0]).toBe(409);
});

test('the brake holds an end and its queued command, but not the end of billing', async () => {
  const world = await paidUp();
  for (const id of ['queued', 'kept']) await world.activate(id);
  await end(world, 'queued', '2026-01-02 00:00');
  await end(world, 'kept', '2026-01-02 00:00');
  await end(world, 'kept', '2026-03-01 00:00');
  await end(world, 'port-1', '2026-02-01 00:00');
  world.provisioner.answer = 503;
  await world.advance('2026-01-02 00:00');
  await world.post('/brake/pull', WHY);
  await world.settle();
  world.provisioner.requests.length = 0;
  world.provisioner.answer = 204;

  await world.advance('2026-03-01 08:00');
  expect(await waiting(world)).toEqual(['kept brake', 'port-1 brake']);
  expect((await world.get('/brake')).steps).toMatchObject([
    { waitingAccounts: 0 },
    { waitingAccounts: 1 },
  ]);
  expect(world.provisioner.requests).toEqual([]);
  // Two whole months of a port, and one day of 31.
  expect((await world.bill('2026-01')).total).toBe('10161.29');
  expect((await world.bill('2026-02')).lines).toMatchObject([{ resourceId: 'kept' }]);

  await end(world, 'kept', null);
  await world.post('/brake/release', WHY);
  await world.settle();
  expect(await states(world, ['port-1', 'kept'])).toEqual(['deleted', 'active']);
  expect(['queued', 'port-1'].map((id) => world.commands(id))).toEqual([['destroy'], ['destroy']]);
  expect(await waiting(world)).toEqual([]);
});

test('an end that the brake held comes before a step that it held', async () => {
  const world = await portInArrears();
  await end(world, 'port-1', '2026-01-17 00:00');
  await world.post('/brake/pull', WHY);
  await world.advance('2026-01-18 00:00');
  const before = await world.notices();
  await world.post('/brake/release', WHY);
  await world.settle();
  expect(await world.state()).toBe('deleted');
  expect(world.commands()).toEqual(['destroy']);
  expect(await world.notices()).toEqual(before);
});

test('a port waits for its channels, and two replicas end each thing once', async () => {
  const world = await paidUp();
  await world.openAccount('tenant');
  await world.activate('port-2');
  await world.activate('own', { ...DEDICATED, parentId: 'port-1' });
  await world.activate('guest', { ...SHARED, parentId: 'port-1' }, 'tenant');
  await world.activate('stays', { ...SHARED, parentId: 'port-2' }, 'tenant');
  await world.post('/accounts/acme/resources', { id: 'order', ...PORT });
  const ending = ['port-1', 'own', 'guest', 'order'];
  for (const id of [...ending, 'port-2']) await end(world, id, '2026-01-05 00:00');
  const replica = await world.startReplica();
  onTestFinished(() => replica.stop());
  const both = [world, new Api(replica.url, world.key)];
  await Promise.all(both.map((api) => api.advance('2026-01-06 00:00')));

  for (const id of ending) {
    expect(await world.resource(id)).toMatchObject({ endedAt: shanghai('2026-01-05 00:00') });
  }
  expect(await told(world, 'tenant')).toEqual([
    '2026-01-01 00:00 end_scheduled',
    '2026-01-04 00:00 end_reminder',
  ]);
  expect(await waiting(world)).toEqual(['port-2 carries_live_channels']);
  expect(await world.resource('stays')).toMatchObject({ state: 'active', interrupted: false });
  await expectSound(world);

  await end(world, 'stays', '2026-02-01 00:00');
  expect(await world.ok('DELETE', '/resources/stays')).toMatchObject({ endsAt: null });
  await world.settle();
  expect(await world.state('port-2')).toBe('deleted');
  await expect
    .poll(() => ending.map((id) => world.commands(id).length), { timeout: 30_000 })
    .toEqual([1, 1, 1, 0]);
});

test('an end waits until its notice has reached an address of today', async () => {
  const world = await paidUp();
  await end(world, 'port-1', '2026-01-01 00:01');
  await world.settle();
  const { messageId } = world.mailbox.mails.at(-1);
  await world.post('/bounces', { messageId });
  await world.advance('2026-01-03 00:00');
  expect(await waiting(world)).toEqual(['port-1 notice_undelivered']);
  expect(world.commands()).toEqual([]);

  await world.ok('PATCH', '/contacts/acme-creator', { email: 'new@customer.example' });
  await world.settle();
  expect(world.mailbox.mails.at(-1)).toMatchObject({
    to: ['new@customer.example'],
    subject: expect.stringContaining('set to be deleted at 2026-01-01 00:01'),
  });
  expect(await world.state()).toBe('deleted');
  // One day of 31.
  expect((await world.get('/accounts/acme/forecast')).projectedBill).toBe('161.29');
});

test('an end comes in arrears, held or exempt, and after a destruction that was taken back', async () => {
  const world = await portInArrears();
  for (const id of ['early', 'held', 'exempt', 'isolated']) {
    await world.activate(id, { ...PORT, activatedAt: shanghai('2026-01-01 09:00') });
    await end(world, id, id === 'isolated' ? '2026-01-20 00:00' : ISOLATE_AT);
  }
  await world.override('hold', {}, '/resources/held');
  await world.override('exempt', {}, '/resources/exempt');
  await end(world, 'port-1', '2026-01-31 12:00');
  const stepsOf = (steps, id, name) =>
    steps.filter(({ resourceId }) => resourceId === id).map((step) => step[name]);
  const { steps } = await world.get('/accounts/acme/forecast');
  const upcoming = await world.list('/upcoming?days=60');
  expect(stepsOf(steps, 'early', 'to')).toEqual(['deleted']);
  expect(stepsOf(steps, 'isolated', 'to')).toEqual(['isolated', 'deleted']);
  expect(stepsOf(steps, 'port-1', 'to')).toEqual(['isolated', 'destroying']);
  expect(stepsOf(upcoming, 'early', 'step')).toEqual(['end']);
  expect(stepsOf(upcoming, 'isolated', 'step')).toEqual(['isolation', 'end']);

  await world.advance('2026-01-31 00:00');
  expect(['early', 'held', 'exempt', 'isolated'].map((id) => world.commands(id))).toEqual([
    ['destroy'],
    ['destroy'],
    ['destroy'],
    ['suspend', 'destroy'],
  ]);
  world.provisioner.answer = 503;
  await world.advance(DESTROY_AT);
  await world.pay();
  await world.advance('2026-01-31 13:00');
  await world.override('rescue');
  await world.settle();
  expect(await world.state()).toBe('deleted');
  await expectSound(world);
});
