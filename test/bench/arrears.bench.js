// 100,000 ports of 10,000 accounts reach their isolation at one instant.
import { setTimeout as sleep } from 'node:timers/promises';
import { compare } from './compare.js';
import { accountId, accountsFile, entriesFile, portsFile } from './customers.js';
import { oneByOne, setWise } from './isolation-baselines.js';
import { withProvisioner, withSilentPeers } from './peers.js';
import { counted, percentile, ratio, timed } from './figures.js';
import { SIZE as RESOURCES } from './settings.js';

const ACCOUNTS = RESOURCES / 10;
const SAMPLE = Math.min(2000, RESOURCES);
const PAYMENTS = 200;
const LAST_WARNING = '2026-01-15T01:00:00.000Z';
const ISOLATE_AT = '2026-01-16T01:00:00.000Z';

export async function warned(database) {
  await database.withService(async (service) => {
    await service.post('/imports/accounts', accountsFile(ACCOUNTS));
    await service.post('/imports/resources', portsFile(RESOURCES));
    await service.post('/imports/entries', entriesFile(ACCOUNTS, 'charge'));
    await service.post('/clock/advance', { to: LAST_WARNING, outage: true });
  });
}

export async function isolation(rig) {
  const template = await rig.dataSet(warned);
  const onCopy = (work) => rig.withDatabase(work, template);
  const work = `Isolate ${counted(RESOURCES)} resources of ${counted(ACCOUNTS)} accounts`;
  await compare(rig, work, async () => ({
    baselines: { 'set-wise SQL': await onCopy(bare), 'a transaction each': await onCopy(single) },
    ...(await onCopy(sweep)),
  }));
}

export const resume = async (rig) =>
  rig.report(await rig.withDatabase(resumes, await rig.dataSet(warned)));

async function single(database) {
  const sample = await database.sql('SELECT id, account_id FROM resources ORDER BY id LIMIT $1', [
    SAMPLE,
  ]);
  return SAMPLE / (await database.withClient((client) => timed(() => oneByOne(client, sample))));
}

const bare = async (database) =>
  RESOURCES / (await database.withClient((client) => timed(() => setWise(client))));

const sweep = (database) =>
  withSilentPeers((env) =>
    database.withService(async (service) => {
      const seconds = await timed(() => isolateAll(service, database));
      const [{ queued }] = await database.sql(
        `SELECT count(*)::int AS queued FROM enforcements WHERE desired = 'suspended' AND confirmed IS DISTINCT FROM desired`,
      );
      if (queued !== RESOURCES) throw new Error(`Only ${queued} commands are queued`);
      return { rate: RESOURCES / seconds, megabytes: await service.peakMegabytes() };
    }, env),
  );

/** Returns when all is stored and queued. The advance itself goes on until all is sent. */
export function isolateAll(service, database) {
  service.post('/clock/advance', { to: ISOLATE_AT, outage: true }).catch(() => {});
  return database.withClient(async (client) => {
    const sql = 'SELECT min(due_at) > $1 AS done FROM resources';
    while (!(await client.query(sql, [ISOLATE_AT])).rows[0].done) await sleep(50);
  });
}

function resumes(database) {
  let suspends = 0;
  const awaited = new Map();
  const onCommand = ({ type, data }) => {
    if (type === 'resource.suspend') suspends += 1;
    else awaited.get(data.accountId)?.();
  };
  /** From sending a payment to the first resume for it, for accounts whose suspends have gone out. */
  async function p99(service, first) {
    const latencies = [];
    for (let n = first; n < first + PAYMENTS; n += 1) {
      const resumed = new Promise((resolve) => awaited.set(accountId(n), resolve));
      const entry = { type: 'payment', amount: '100.00', reference: 'paid' };
      latencies.push(
        await timed(() =>
          Promise.all([service.post(`/accounts/${accountId(n)}/entries`, entry), resumed]),
        ),
      );
      await sleep(10);
    }
    return percentile(0.99, latencies) * 1000;
  }
  return withProvisioner(onCommand, (env) =>
    database.withService(async (service) => {
      await isolateAll(service, database);
      while (suspends < 30 * PAYMENTS) await sleep(50);
      const draining = await p99(service, 0);
      if (suspends >= RESOURCES)
        throw new Error('The suspends had drained before the last payment');
      await service.post('/clock/advance', { to: ISOLATE_AT });
      const idle = await p99(service, PAYMENTS);
      return {
        work: `From a payment to its resume, while ${counted(RESOURCES)} suspends drain`,
        figure: `p99 ${draining.toFixed(0)} ms`,
        beside: `${ratio(draining, idle)} the same when idle (${idle.toFixed(0)} ms)`,
        megabytes: await service.peakMegabytes(),
      };
    }, env),
  );
}
