// The sweep and the close, on two replicas beside one.
import { deepEqual, ok } from 'node:assert/strict';
import { isolateAll, warned } from './arrears.bench.js';
import { CLOSE_AT } from './close-baseline.js';
import { monthEnded } from './close.bench.js';
import { compare } from './compare.js';
import { counted, perSecond, secondsFor, timed } from './figures.js';
import { withSilentPeers } from './peers.js';
import { sideBySide } from './rows-written.js';
import { SIZE as RESOURCES } from './settings.js';

const ONCE_EACH = {
  transitions: 'resource_id, "to"',
  notices: 'account_id, type, at',
  deliveries: 'notice_id, contact_id, channel',
  bills: 'account_id',
  ledger_entries: 'account_id, source',
};

async function expectNothingDoubled(database) {
  for (const [table, key] of Object.entries(ONCE_EACH)) {
    const doubled = `SELECT ${key} FROM ${table} GROUP BY ${key} HAVING count(*) > 1 LIMIT 3`;
    deepEqual({ [table]: await database.sql(doubled) }, { [table]: [] });
  }
  const outOfSequence = `
    SELECT number FROM (SELECT number, row_number() OVER (ORDER BY number) AS place FROM bills) b
    WHERE number <> 'INV' || lpad(place::text, 6, '0') LIMIT 3`;
  deepEqual(await database.sql(outOfSequence), []);
}

const withReplicas = (database, count, env, work, started = []) =>
  started.length === count
    ? work(started)
    : database.withService(
        (one) => withReplicas(database, count, env, work, [...started, one]),
        env,
      );

/** The first replica is told to move the clock. Another finds the work at its next tick. */
const onReplicas = (count, work, env) => (database) =>
  withReplicas(database, count, env, async (replicas) => {
    const ticks = () => Promise.all(replicas.map((replica) => replica.cpuTicks()));
    const before = await ticks();
    const seconds = await timed(() => work(replicas[0], database));
    const spent = (await ticks()).map((after, n) => after - before[n]);
    ok(Math.min(...spent) > Math.max(...spent) / 10, 'One replica did nearly all: raise SIZE');
    await expectNothingDoubled(database);
    const peaks = await Promise.all(replicas.map((replica) => replica.peakMegabytes()));
    return { rate: RESOURCES / seconds, megabytes: Math.max(...peaks) };
  });

const closeAll = (service) => service.post('/clock/advance', { to: CLOSE_AT, outage: true });

export default async (rig) => {
  const twoBesideOne = async (name, fill, work, show, env) => {
    const template = await rig.dataSet(fill);
    const [one, two] = [1, 2].map((count) => onReplicas(count, work, env));
    const run = () => sideBySide(rig, template, two, ['the rate of one', one]);
    await compare(rig, `${name} ${counted(RESOURCES)} on two replicas`, run, { show, runs: 1 });
  };
  await withSilentPeers((env) => twoBesideOne('Isolate', warned, isolateAll, perSecond, env));
  await twoBesideOne('Close', monthEnded, closeAll, secondsFor(RESOURCES));
};
