import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import * as exported from './bandwidth-exports.js';
import { accountId, accountsFile, channelId, channelsFile } from './customers.js';
import { slowest, timed } from './figures.js';
import { KEY } from './rig.js';

const CASES = [
  { name: 'CSV', make: exported.table },
  { name: 'Cacti, over those samples, as a dry run', make: exported.cacti, query: 'dryRun=true' },
  { name: 'CSV, refused for its last row', make: () => exported.table('?'), status: 422 },
  { name: 'xlsx', make: exported.workbook },
  { name: 'rrdtool XML', make: exported.rrdtoolXml },
  { name: 'rrdtool JSON', make: exported.rrdtoolJson },
  { name: 'Prometheus', make: exported.prometheus },
];

async function send(service, file, { query = '', status = 200 }) {
  const path = `/v1/resources/${channelId(0)}/bandwidth?unit=bps&timeZone=UTC&${query}`;
  const headers = { authorization: `Bearer ${KEY}` };
  // fetch would copy the file, and that pause of this process would count as the service's.
  const sending = request(service.url + path, { method: 'POST', headers }).end(file);
  const [response] = await once(sending, 'response');
  const { accepted, detail, errors } = await json(response);
  const rows = accepted ?? errors[0].row - 1;
  if (response.statusCode !== status || rows !== exported.ROWS) {
    throw new Error(`Got ${response.statusCode} after ${rows} rows: ${detail}`);
  }
}

async function measure(service, { name, make, ...how }) {
  const file = make();
  const readClock = () => service.call('GET', '/clock');
  const pay = () =>
    service.post(`/accounts/${accountId(0)}/entries`, {
      type: 'payment',
      amount: '1.00',
      reference: randomUUID(),
    });
  await readClock();
  await pay();
  const sending = timed(() => send(service, file, how));
  const [clock, payment] = await Promise.all([
    slowest(readClock, 20, sending),
    slowest(pay, 100, sending),
  ]);
  return {
    work: `A bandwidth file of ${exported.ROWS.toLocaleString('en')} rows, ${Math.round(file.length / 2 ** 20)} MiB: ${name}`,
    figure: `${(await sending).toFixed(1)} s`,
    beside: `slowest other reply meanwhile: ${clock} s; payment to the same account: ${payment} s`,
    megabytes: await service.peakMegabytes(),
  };
}

/** All go to one channel, each through a fresh service. `FILES=xlsx` runs those so named. */
export default (rig) =>
  rig.withDatabase(async (database) => {
    await database.withService(async (service) => {
      await service.post('/imports/accounts', accountsFile(1));
      await service.post('/imports/resources', channelsFile(1));
    });
    for (const each of CASES.filter(({ name }) => name.match(process.env.FILES ?? ''))) {
      rig.report(await database.withService((service) => measure(service, each)));
    }
  });
