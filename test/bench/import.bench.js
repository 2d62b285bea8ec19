import { setTimeout as sleep } from 'node:timers/promises';
import { accountsFile, portsFile } from './customers.js';
import { timed } from './figures.js';

/** The longest that a request for the clock takes while `work` runs. */
async function slowestReply(service, work) {
  let slowest = 0;
  let running = true;
  const done = work.finally(() => (running = false));
  while (running) {
    slowest = Math.max(slowest, await timed(() => service.call('GET', '/clock')));
    await Promise.race([sleep(100), done]);
  }
  return slowest;
}

const load = (rig, count) =>
  rig.withDatabase(async (database) => {
    await database.withService((service) =>
      service.post('/imports/accounts', accountsFile(count / 10)),
    );
    const file = portsFile(count);
    return database.withService(async (service) => {
      const loading = timed(async () => {
        const { created } = await service.post('/imports/resources', file);
        if (created !== count) throw new Error(`Only ${created} of ${count} were created`);
      });
      const slowest = await slowestReply(service, loading);
      return {
        work: `Import ${count.toLocaleString('en')} resources in one request`,
        figure: `${(await loading).toFixed(1)} s`,
        beside: `slowest other reply meanwhile: ${slowest.toFixed(2)} s`,
        megabytes: await service.peakMegabytes(),
      };
    });
  });

export default async (rig) => [await load(rig, 100_000)];

export const large = async (rig) => [await load(rig, 500_000)];
