// What an operator waits for, with 1,000,000 resources beside 10,000.
import { ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { portId } from './customers.js';
import { estateOf, FIRST_ISOLATION } from './estate.js';
import { counted, median, percentile, ratio, timed } from './figures.js';
import { withProvisioner } from './peers.js';
import { FSYNC_MODES, SIZE } from './settings.js';

const [SMALL, LARGE] = [10_000, 10 * SIZE];
const TRIES = 100;
const WARM_UP = 5;

const searches = [
  'Customer 420007',
  `0007-${portId(421)}`,
  '0003-a17@',
  'INV000042',
  'nobody',
  'Cu',
  'port',
];
const filters = ['state=isolated', 'state=destroying', 'blocked=true'];

/** Each view's variants are asked for in turn. The calls of one are made at once, as the console does. */
const VIEWS = {
  'The overview page': [['/overview', '/upcoming?days=7&limit=6', '/attention?limit=5', '/brake']],
  'A search of accounts': searches.map((text) => [`/accounts?limit=25&search=${text}`]),
  'A filter of resources': filters.map((filter) => [`/resources?limit=25&${filter}`]),
  'The ageing report': [['/reports/ageing?limit=25']],
};

async function waitsFor(service, variants) {
  const waits = [];
  for (let n = 0; n < WARM_UP + TRIES; n += 1) {
    const paths = variants[n % variants.length];
    waits.push(await timed(() => Promise.all(paths.map((path) => service.call('GET', path)))));
  }
  return waits.slice(WARM_UP);
}

/**
 * From a deadline until the provisioner has its suspend. The clock is moved behind the service's
 * back, so that its own schedule must notice, as on the live clock.
 */
async function stepDelays(database, suspended) {
  const steps = await database.sql(
    `SELECT id, isolate_at AS at FROM resources WHERE due_at > $1 AND state = 'protection'
     ORDER BY due_at LIMIT $2`,
    [FIRST_ISOLATION, TRIES],
  );
  const dueAt = new Map();
  await database.withClient(async (client) => {
    for (const { id, at } of steps) {
      dueAt.set(id, performance.now());
      await client.query('UPDATE clock SET sandbox_time = $1', [at]);
      await sleep(71);
    }
  });
  const isDone = () => steps.every(({ id }) => suspended.has(id));
  for (let waited = 0; waited < 600 && !isDone(); waited += 1) await sleep(100);
  ok(steps.length === TRIES && isDone(), 'Some steps were not taken');
  return steps.map(({ id }) => (suspended.get(id) - dueAt.get(id)) / 1000);
}

async function measure(rig, resources) {
  const database = await rig.dataSet(estateOf(resources));
  const suspended = new Map();
  const waits = {};
  const work = async (service) => {
    for (const [view, variants] of Object.entries(VIEWS))
      waits[view] = await waitsFor(service, variants);
    for (const mode of FSYNC_MODES) {
      await rig.setFsync(mode);
      waits[`A due step's delay, fsync ${mode}`] = await stepDelays(database, suspended);
    }
    return { waits, megabytes: await service.peakMegabytes() };
  };
  return withProvisioner(
    ({ data }) => suspended.set(data.resourceId, performance.now()),
    (env) => database.withService(work, env),
  );
}

const ms = (seconds) => `${(seconds * 1000).toFixed(0)} ms`;

export default async (rig) => {
  const small = await measure(rig, SMALL);
  const { waits, megabytes } = await measure(rig, LARGE);
  for (const [work, seconds] of Object.entries(waits)) {
    const [p99, smallP99] = [seconds, small.waits[work]].map((each) => percentile(0.99, each));
    rig.report({
      work: `${work}, with ${counted(LARGE)} resources`,
      figure: `p99 ${ms(p99)}, median ${ms(median(seconds))}`,
      beside: `${ratio(p99, smallP99)} the p99 with ${counted(SMALL)} (${ms(smallP99)})`,
      megabytes,
    });
  }
};
