import { RecordPolled } from '@app/billing';
import { Poller, Readings } from '@app/metering';
import { DeviceVisits } from '@app/provisioning';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startPretendSwitch } from '../../apps/server/src/demo/pretend-switch.js';
import { DEDICATED, PORT, SHARED } from '../support/api.js';
import { whileLocked } from '../support/locks.js';
import { checkOnlyOnRequest } from '../support/switches.js';
import { shanghai } from '../support/times.js';
import { GB, trafficAt } from '../support/usage.js';
import { openWorld } from '../support/world.js';

const GATEWAY = { kind: 'gateway', spec: { region: 'beijing' } };
const PATIENCE = { timeout: 40_000, interval: 50 };
/** The bytes of a minute at 1 Mbps. */
const MBPS = 7_500_000;

// The tests share one world, each on a later day, and start each poll themselves.
let world, replica, bootstrap;
const pollers = [];

const setDate = (time) => vi.setSystemTime(shanghai(time));

beforeAll(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(shanghai('2026-01-05 09:00')) });
  bootstrap = vi.spyOn(Poller.prototype, 'onApplicationBootstrap').mockImplementation(function () {
    pollers.push(this);
  });
  world = await openWorld({ start: null });
  replica = await world.startReplica();
  await checkOnlyOnRequest(world);
  await world.openAccount('acme', { creditLimit: '100000000.00' });
});

afterAll(async () => {
  await replica.stop();
  await world.close();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

async function addSwitch(id, interfaces = ['eth0']) {
  const pretend = await startPretendSwitch({ community: 'secret', interfaces });
  onTestFinished(() => pretend.close());
  const access = { host: '127.0.0.1', port: pretend.port, version: '2c', community: 'secret' };
  await world.ok('PUT', `/devices/${id}`, { driver: 'snmp', ...access });
  return pretend;
}

const on = (deviceId, name = 'eth0', out?) => ({ deviceId, interface: name, out });
const attach = (id, ...attachments) =>
  world.ok('PUT', `/resources/${id}/attachments`, { attachments });

async function addResource(id, order, ...attachments) {
  await world.activate(id, order);
  await attach(id, ...attachments);
}

const makeDue = (...ids) =>
  world.sql(
    `UPDATE devices SET poll_at = CASE WHEN id = ANY($1) THEN now() ELSE now() + '1 day' END`,
    [ids],
  );

async function startPoll(time, ids, by = pollers) {
  setDate(time);
  await makeDue(...ids);
  await Promise.all(by.map((poller) => poller.startDue()));
}

/** By default both replicas go for the devices. */
async function poll(time, ids, by = pollers) {
  await startPoll(time, ids, by);
  await Promise.all(by.map((poller) => poller.finished()));
}

/** The first replica reads the device, and stores that only when the result is called. */
async function stalledPoll(time, id) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  onTestFinished(() => release());
  const spy = vi.spyOn(Readings.prototype, 'store');
  const answered = new Promise((resolve) =>
    spy.mockImplementationOnce(async function (...args) {
      spy.mockRestore();
      resolve();
      await released;
      await this.store(...args);
    }),
  );
  await startPoll(time, [id], [pollers[0]]);
  await answered;
  return () => (release(), pollers[0].finished());
}

const readings = async (id) =>
  (await world.get(`/resources/${id}/attachments`)).attachments.map((each) => each.lastReading);
/** Each slot's mean and peak, in Mbps. */
const slots = async (id) =>
  (await world.get(`/resources/${id}/bandwidth/2026-01`)).slots.map((slot) => [
    slot.meanBps / 1e6,
    slot.peakBps / 1e6,
  ]);
const polledBytes = async (id) =>
  (
    await world.sql('SELECT out_bytes FROM polled_traffic WHERE resource_id = $1 ORDER BY date', [
      id,
    ])
  ).map((row) => Number(row.out_bytes));
const pollError = async (id) =>
  (await world.sql('SELECT poll_error FROM devices WHERE id = $1', [id]))[0].poll_error;

test('interfaces are summed across devices and replicas, and a gap in one only lowers the sum', async () => {
  const [a, b] = [await addSwitch('a', ['eth0', 'eth1', 'eth2']), await addSwitch('b')];
  await addResource('sum', SHARED, on('a'), on('a', 'eth1'), on('b', 'eth0', 'sent'));
  await addResource('port', PORT, on('a', 'eth2'));
  expect(await readings('sum')).toEqual([null, null, null]);
  await poll('2026-01-05 09:03:01', ['a']);
  await poll('2026-01-05 09:03:09', ['b']);
  expect(await readings('port')).toEqual([null]);
  expect(await slots('sum')).toEqual([]);

  const carry = () => {
    a.count('eth0', { received: 10 * MBPS, sent: 1 * MBPS });
    a.count('eth1', { received: 20 * MBPS });
    b.count('eth0', { received: 2 * MBPS, sent: 40 * MBPS });
  };
  carry();
  await poll('2026-01-05 09:04:01', ['a'], [pollers[0]]);
  await poll('2026-01-05 09:04:09', ['b'], [pollers[1]]);
  expect(await slots('sum')).toEqual([[70, 70]]);
  expect(await readings('sum')).toEqual([
    { at: shanghai('2026-01-05 09:04:01'), inBps: 1e6, outBps: 10e6, gap: null },
    { at: shanghai('2026-01-05 09:04:01'), inBps: 0, outBps: 20e6, gap: null },
    { at: shanghai('2026-01-05 09:04:09'), inBps: 2e6, outBps: 40e6, gap: null },
  ]);

  // The 40 Mbps that "b" had a minute ago are not added to this one.
  carry();
  await poll('2026-01-05 09:05:01', ['a']);
  expect(await slots('sum')).toEqual([[50, 70]]);
  carry();
  await poll('2026-01-05 09:06:01', ['a', 'b']);
  expect((await readings('sum'))[2].gap).toBe('missed_poll');
  carry();
  await poll('2026-01-05 09:07:01', ['a', 'b']);
  expect(await slots('sum')).toEqual([
    [50, 70],
    [50, 70],
  ]);
  expect(await polledBytes('sum')).toEqual([(70 + 30 + 30 + 70) * MBPS]);
});

test('a gap stores nothing, and turning or moving an interface makes no spike', async () => {
  const device = await addSwitch('c');
  await addResource('first', SHARED, on('c'));
  let minute = 10;
  const next = async (id = 'first', received = 5 * MBPS) => {
    if (received) device.count('eth0', { received, sent: MBPS });
    await poll(`2026-01-06 09:${minute++}`, ['c']);
    const [{ gap, outBps }] = await readings(id);
    return gap ?? outBps / 1e6;
  };
  expect([await next(), await next()]).toEqual(['first_reading', 5]);
  device.restart();
  expect(await next()).toBe('reset');
  device.remake('eth0');
  expect(await next()).toBe('new_index');
  expect(await next('first', 11_000 * MBPS)).toBe('impossible_rate');
  await attach('first', on('c', 'eth0', 'sent'));
  expect(await next()).toBe(1);

  await attach('first');
  await addResource('second', SHARED, on('c'));
  expect(await readings('second')).toEqual([null]);
  expect([await next('second'), await next('second')]).toEqual(['first_reading', 5]);
  device.remove('eth0');
  expect(await next('second', 0)).toBe('no_counters');
  expect(await slots('first')).toEqual([[5, 5]]);
  expect([await polledBytes('first'), await polledBytes('second')]).toEqual([
    [6 * MBPS],
    [5 * MBPS],
  ]);
});

test('a poll that is overtaken, fails half-way or comes twice counts no byte twice', async () => {
  const device = await addSwitch('d');
  await addResource('once', SHARED, on('d'));
  const carry = () => device.count('eth0', { received: 1000 });
  await poll('2026-01-07 09:00', ['d']);
  carry();
  const finish = await stalledPoll('2026-01-07 09:00:30', 'd');
  carry();
  await poll('2026-01-07 09:01', ['d'], [pollers[1]]);
  await finish();
  expect(await readings('once')).toMatchObject([{ at: shanghai('2026-01-07 09:01'), gap: null }]);

  carry();
  const spy = vi.spyOn(RecordPolled.prototype, 'record');
  spy.mockImplementationOnce(async function (tx, minutes) {
    spy.mockRestore();
    await this.record(tx, minutes);
    throw new Error('A crash that this test has planned');
  });
  await poll('2026-01-07 09:01:30', ['d']);
  expect(await polledBytes('once')).toEqual([2000]);
  expect(await pollError('d')).toContain('A crash');
  await poll('2026-01-07 09:02', ['d']);
  carry();
  await poll('2026-01-07 09:02:05', ['d']);
  expect(await polledBytes('once')).toEqual([3000]);
  await poll('2026-01-07 09:03', ['d']);
  expect(await polledBytes('once')).toEqual([4000]);
});

test('a locked account, a channel that takes a file and a silent device hold up nothing', async () => {
  const [device, silent] = [await addSwitch('e', ['eth0', 'eth1']), await addSwitch('f')];
  await addResource('locked', SHARED, on('e'));
  await addResource('busy', SHARED, on('e', 'eth1'));
  await addResource('unheard', GATEWAY, on('f'));
  await poll('2026-01-08 09:00', ['e']);
  for (const name of ['eth0', 'eth1']) device.count(name, { received: 3 * MBPS });
  silent.silent = true;
  const locks = `SELECT FROM accounts FOR UPDATE;
    SELECT pg_advisory_xact_lock(hashtextextended('samples busy', 0))`;
  // The silent one's visit ends only after the other has been stored.
  const { reach } = DeviceVisits.prototype;
  const spy = vi.spyOn(DeviceVisits.prototype, 'reach');
  onTestFinished(() => spy.mockRestore());
  const stored = () => vi.waitUntil(async () => (await polledBytes('locked')).length, PATIENCE);
  spy.mockImplementation(function (visited, work) {
    return reach.call(this, visited, work).finally(() => visited.id === 'f' && stored());
  });
  await whileLocked(world, locks, async () => {
    await startPoll('2026-01-08 09:01', ['f'], [pollers[0]]);
    await poll('2026-01-08 09:01', ['e'], [pollers[0]]);
  });
  expect([await slots('locked'), await slots('busy')]).toEqual([[[3, 3]], []]);
  expect([await polledBytes('locked'), await polledBytes('busy')]).toEqual([
    [3 * MBPS],
    [3 * MBPS],
  ]);
  expect(await pollError('f')).toContain('Device "f": ');

  silent.silent = false;
  await poll('2026-01-08 09:02', ['f']);
  expect(await pollError('f')).toBeNull();
  silent.silent = true;
  await world.sql(`UPDATE devices SET poll_error = 'Silent' WHERE id = 'f'`);
  await attach('unheard');
  await poll('2026-01-08 09:03', ['f']);
  expect(await pollError('f')).toBeNull();
});

test('the old collector’s samples and the polled ones replace each other, unless they name a source', async () => {
  const device = await addSwitch('g');
  await addResource('both', DEDICATED, on('g'));
  const post = (time, mbps) =>
    world.post('/resources/both/bandwidth', {
      intervalSeconds: 300,
      samples: [{ at: shanghai(time), outBps: mbps * 1e6 }],
    });
  const pollAfter = (mbps, time) => {
    device.count('eth0', { received: mbps * MBPS });
    return poll(time, ['g']);
  };
  await poll('2026-01-09 09:03', ['g']);
  await pollAfter(30, '2026-01-09 09:04');
  await post('2026-01-09 09:00', 20);
  await post('2026-01-09 09:05', 90);
  expect(await slots('both')).toEqual([
    [20, 20],
    [90, 90],
  ]);
  await pollAfter(10, '2026-01-09 09:05');
  await pollAfter(40, '2026-01-09 09:06');
  expect(await slots('both')).toEqual([
    [15, 20],
    [40, 40],
  ]);
  expect(await polledBytes('both')).toEqual([]);

  // A named source is another link, which a poll leaves alone.
  const samples = [{ at: shanghai('2026-01-09 09:06'), outBps: 7e6 }];
  await world.post('/resources/both/bandwidth', { source: 'spare', intervalSeconds: 60, samples });
  await pollAfter(20, '2026-01-09 09:07');
  expect((await slots('both'))[1]).toEqual([37, 47]);
});

test('the bill has the larger of polled and posted traffic, and a poll held past the close is late', async () => {
  const ids = ['more-polled', 'more-posted', 'amended'];
  const device = await addSwitch('h', ids);
  for (const id of ids) await addResource(id, GATEWAY, on('h', id));
  const post = async (id, time, gigabytes) =>
    (await world.post(`/resources/${id}/traffic`, trafficAt(time, gigabytes * GB))).warnings;
  const carry = () => ids.forEach((id) => device.count(id, { received: 10 * GB, sent: GB }));
  expect(await post('more-polled', '2026-01-09 12:00', 100)).toEqual([]);
  await poll('2026-01-30 23:59', ['h']);
  for (const time of ['2026-01-31 00:00', '2026-01-31 00:01']) {
    carry();
    await poll(time, ['h']);
  }
  expect(await polledBytes('amended')).toEqual([10 * GB, 10 * GB]);
  expect(await post('more-polled', '2026-01-31 00:01', 19)).toEqual([
    expect.stringContaining('traffic of 2026-01 is also polled'),
  ]);
  await post('more-posted', '2026-01-31 00:01', 35);
  await world.ok('DELETE', '/resources/amended/traffic/polled:2026-01-30');

  carry();
  const finish = await stalledPoll('2026-01-31 00:02', 'h');
  setDate('2026-02-01 08:00');
  await expect.poll(() => world.bill('2026-01'), PATIENCE).toBeDefined();
  await finish();
  const { lines } = await world.bill('2026-01');
  const billed = ids.map((id) => lines.find((line) => line.resourceId === id).basis.quantity);
  expect(billed).toEqual(['120', '35', '10']);
  expect(await world.sql(`SELECT FROM late_usage WHERE period = '2026-01'`)).toHaveLength(3);
  expect(await polledBytes('amended')).toEqual([20 * GB]);
});

test('a live service polls by itself, and puts the next poll on a whole minute', async () => {
  await addSwitch('i');
  await addResource('unprompted', GATEWAY, on('i'));
  await makeDue('i');
  bootstrap.mockRestore();
  await world.restart();
  await expect
    .poll(() => readings('unprompted'), PATIENCE)
    .toMatchObject([{ gap: 'first_reading' }]);
  const [{ poll_at }] = await world.sql(`SELECT poll_at FROM devices WHERE id = 'i'`);
  expect(poll_at.getTime() % 60_000).toBe(0);
});
