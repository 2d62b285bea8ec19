import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { checkInvariants } from '../../libs/operations/src/verify/check-invariants.js';
import { DEDICATED, SHARED } from '../support/api.js';
import { deadlines, ISOLATE_AT, portInArrears } from '../support/stories.js';
import { inShanghai, shanghai } from '../support/times.js';
import { startWorld } from '../support/world.js';

const WHY = { reason: 'Trying it' };
const NO_MAIL = { GRACELINE_SMTP_URL: '', GRACELINE_MAIL_FROM: '' };

async function expectSound(world) {
  const results = await checkInvariants({ query: (sql) => world.sql(sql) });
  expect(results.filter(({ count }) => count > 0)).toEqual([]);
}

const inbox = async (world, id = 'acme') =>
  (await world.list(`/contacts/${id}-creator/inbox`)).map(({ type }) => type);

const preview = async (world) =>
  (await world.list('/trial/preview')).map(({ accountId, amountToClear, reachable, resources }) => [
    `${accountId} ${amountToClear}${reachable ? '' : ' unreachable'}`,
    ...resources.map(({ id, isolateAt, destroyAt }) =>
      [id, inShanghai(isolateAt), destroyAt && inShanghai(destroyAt)].join(' / '),
    ),
  ]);

/** `acme` has `port-1`, at 5000.00 a month, and brought a debt of 100.00 on 1 January. */
async function inTrial() {
  const world = await startWorld({ start: '2026-01-01 00:00' });
  await world.post('/trial/start');
  await world.openAccount();
  await world.activate();
  await world.charge();
  return world;
}

test('the trial bills, but sends and cuts nothing, and its end starts whole windows', async () => {
  const world = await inTrial();
  await world.advance('2026-03-10 12:00');
  expect(await world.resource()).toMatchObject({ state: 'active', isolateAt: null });
  expect((await world.bill('2026-02')).number).toBe('TRIAL000002');
  expect((await world.get('/accounts/acme/forecast')).steps).toEqual([]);
  expect(await world.list('/attention')).toEqual([]);
  expect([world.mailbox.mails, world.provisioner.requests, await inbox(world)]).toEqual([
    [],
    [],
    [],
  ]);
  const [{ deliveries }] = await world.notices('bill_issued');
  expect(deliveries.map(({ status }) => status)).toEqual(['skipped', 'skipped', 'skipped']);
  const mail = deliveries.find(({ channel }) => channel === 'email');
  expect(await world.refusal('POST', `/deliveries/${mail.id}/resend`)).toEqual([
    409,
    'in_trial',
    null,
  ]);
  expect(await world.refusal('POST', '/accounts/acme/bills/2026-02/send')).toEqual([
    409,
    'in_trial',
    null,
  ]);
  for (const cut of [
    { type: 'isolate' },
    { type: 'suspend' },
    { type: 'destroy', confirm: 'port-1' },
  ]) {
    const refusal = await world.refusal('POST', '/resources/port-1/overrides', { ...cut, ...WHY });
    expect(refusal).toEqual([409, 'in_trial', null]);
  }
  expect(await preview(world)).toEqual([
    ['acme 10100.00', 'port-1 / 2026-03-25 12:00 / 2026-04-09 12:00'],
  ]);
  await expectSound(world);

  expect(await world.post('/trial/end')).toEqual({
    running: false,
    startedAt: shanghai('2026-01-01 00:00'),
    endedAt: shanghai('2026-03-10 12:00'),
    canStart: false,
  });
  await world.settle();
  expect(await deadlines(world)).toEqual(['2026-03-25 12:00', '2026-04-09 12:00']);
  expect(await inbox(world)).toEqual(['arrears_started']);
  expect(world.mailbox.mails).toHaveLength(1);
  expect(world.mailbox.mails[0].text).toMatch(/10,100\.00/);
  await expectSound(world);

  await world.advance('2026-03-25 11:59');
  expect(world.commands()).toEqual([]);
  await world.advance('2026-04-09 12:00');
  expect(world.commands()).toEqual(['suspend', 'destroy']);
  expect((await world.bill('2026-03')).number).toBe('INV000001');
  for (const [period, title] of [
    ['2026-02', /^Trial record, not an invoice/],
    ['2026-03', /^Invoice/],
  ]) {
    const { bytes } = await world.request('GET', `/accounts/acme/bills/${period}/pdf`);
    expect((await extractText(new Uint8Array(bytes))).text[0]).toMatch(title);
  }
  for (const [method, path] of [
    ['POST', 'start'],
    ['POST', 'end'],
    ['GET', 'preview'],
  ])
    expect(await world.refusal(method, `/trial/${path}`)).toEqual([409, 'invalid_state', null]);
});

test('the preview allows for policies, closed days and overrides, and comes true', async () => {
  const world = await inTrial();
  await world.ok('PUT', '/calendar', { closedDates: ['2026-01-27'], closedWeekdays: [] });
  await world.openAccount('mute', {
    contacts: [{ id: 'mute-creator', name: 'M', role: 'creator' }],
  });
  await world.activate('channel', SHARED, 'mute');
  await world.charge('7.00', 'mute');
  for (const id of ['paid', 'spared']) {
    await world.openAccount(id);
    await world.activate(`${id}-port`, undefined, id);
    await world.charge('1.00', id);
  }
  await world.pay('1.00', 'paid');
  await world.override('exempt', {}, '/accounts/spared');
  await world.advance('2026-01-20 10:00');

  expect((await world.get('/trial/preview?limit=1')).total).toBe(3);
  expect(await preview(world)).toEqual([
    ['acme 100.00', 'port-1 / 2026-02-04 10:00 / 2026-02-19 10:00'],
    ['mute 7.00 unreachable', 'channel / 2026-01-28 10:00 / 2026-02-04 10:00'],
    ['spared 1.00'],
  ]);
  await world.post('/trial/end');
  expect(await deadlines(world)).toEqual(['2026-02-04 10:00', '2026-02-19 10:00']);
  expect(await deadlines(world, 'channel')).toEqual(['2026-01-28 10:00', '2026-02-04 10:00']);
  expect(await deadlines(world, 'spared-port')).toEqual([null, null]);
  expect([await inbox(world, 'paid'), await inbox(world, 'spared')]).toEqual([
    [],
    ['arrears_started'],
  ]);
});

test('the preview names a tenant who owes nothing, and would be cut with the port', async () => {
  const world = await inTrial();
  await world.activate('own', { ...DEDICATED, parentId: 'port-1' });
  await world.openAccount('guest');
  await world.activate('channel', { ...SHARED, parentId: 'port-1' }, 'guest');
  const [debtor, ...others] = await world.list('/trial/preview');
  expect([debtor.resources.map(({ id, tenants }) => [id, tenants]), others]).toEqual([
    [
      ['own', []],
      ['port-1', ['guest']],
    ],
    [],
  ]);
});

test('reversing a payment of the trial dates no arrears from before its end', async () => {
  const world = await inTrial();
  const payment = await world.pay();
  await world.advance('2026-01-20 10:00');
  await world.post('/trial/end');
  await world.advance('2026-01-21 10:00');
  await world.post(`/accounts/acme/entries/${payment.id}/reverse`, WHY);
  expect((await world.account()).arrearsSince).toBe(shanghai('2026-01-20 10:00'));
  expect(await deadlines(world)).toEqual(['2026-02-04 10:00', '2026-02-19 10:00']);
});

test('a receipt that the trial left unmatched still holds a destruction', async () => {
  const world = await inTrial();
  await world.advance('2026-01-10 10:00');
  await world.post(
    '/bank-statements',
    'Date,Amount,Currency,Payer,Reference\n2026-01-05,100.00,CNY,Somebody,B-1\n',
  );
  await world.post('/trial/end');
  await world.advance('2026-02-10 10:00');
  expect(await world.resource()).toMatchObject({
    state: 'isolated',
    blockedBy: 'unmatched_receipt',
  });
});

test('what the old system ends or enlarges is mirrored with no command, and later ends are told', async () => {
  const world = await inTrial();
  for (const id of ['deleted', 'ends', 'ends-later']) await world.activate(id);
  await world.ok('PATCH', '/resources/port-1', { spec: { size: '100GE' } });
  await world.ok('DELETE', '/resources/deleted');
  await world.ok('PATCH', '/resources/ends', { endsAt: shanghai('2026-01-05 00:00') });
  await world.ok('PATCH', '/resources/ends-later', { endsAt: shanghai('2026-01-11 00:00') });
  await world.advance('2026-01-10 10:00');
  expect([await world.state('deleted'), await world.state('ends')]).toEqual(['deleted', 'deleted']);
  await expectSound(world);

  await world.post('/trial/end');
  await world.restart();
  await world.advance('2026-01-11 00:00');
  expect(await inbox(world)).toEqual(expect.arrayContaining(['arrears_started', 'end_scheduled']));
  expect(world.provisioner.requests.map(({ data }) => data.resourceId)).toEqual(['ends-later']);
});

test('a trial that starts after the customers are loaded drops their countdowns', async () => {
  const world = await portInArrears({ env: NO_MAIL });
  expect(await world.get('/trial')).toMatchObject({ running: false, canStart: true });
  await world.post('/trial/start');
  await world.advance(ISOLATE_AT);
  expect((await world.list('/resources/port-1/history')).at(-1)).toMatchObject({
    from: 'protection',
    to: 'active',
    cause: 'trial',
  });
  expect(await inbox(world)).toEqual([]);
  await expectSound(world);
});

test.each([
  ['a customer has had a mail', {}, '2026-01-02 09:00'],
  ['a resource is isolated', NO_MAIL, ISOLATE_AT],
])('no trial starts once %s', async (_, env, at) => {
  const world = await portInArrears({ env });
  await world.advance(at);
  expect((await world.get('/trial')).canStart).toBe(false);
  expect(await world.refusal('POST', '/trial/start')).toEqual([409, 'invalid_state', null]);
  expect((await world.get('/trial')).startedAt).toBeNull();
});

test('accounts that are opened and charged while the trial ends all get their windows', async () => {
  const world = await inTrial();
  const join = async (id) => {
    await world.openAccount(id);
    await world.activate(`${id}-port`, undefined, id);
    await world.charge('1.00', id);
  };
  const ids = Array.from({ length: 12 }, (_, n) => `c${n}`);
  await Promise.all([
    ...ids.slice(0, 6).map(join),
    world.post('/trial/end'),
    ...ids.slice(6).map(join),
  ]);
  for (const id of ids) expect(await inbox(world, id)).toEqual(['arrears_started']);
  await expectSound(world);
});
