import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { accountsFile, portsFile } from './customers.js';
import { slowest, timed } from './figures.js';
import { csv, TABLES, xlsx } from './large-files.js';
import { KEY } from './rig.js';

const slowestReply = (service, work) => slowest(() => service.call('GET', '/clock'), 100, work);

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
      const seconds = await slowestReply(service, loading);
      return {
        work: `Import ${count.toLocaleString('en')} resources in one request`,
        figure: `${(await loading).toFixed(1)} s`,
        beside: `slowest other reply meanwhile: ${seconds} s`,
        megabytes: await service.peakMegabytes(),
      };
    });
  });

export default async (rig) => rig.report(await load(rig, 100_000));

/** Not by `fetch`, which gives up on a reply after five minutes. The reply is stored for a retry. */
async function send(service, path, file) {
  const headers = { authorization: `Bearer ${KEY}`, 'idempotency-key': randomUUID() };
  const sending = request(`${service.url}/v1/imports/${path}`, { method: 'POST', headers });
  const [response] = await once(sending.end(file), 'response');
  return buffer(response);
}

const ROWS = Number(process.env.IMPORT_ROWS ?? 999_999);

/** Every thousandth row has an amount that only the ledger refuses, so the whole file is tried. */
const FAULTY = [
  TABLES.entries[0],
  (n) => TABLES.entries[1](n).with(2, n % 1000 === 500 ? '0.0001' : '100.00'),
];

const allCreated = ({ created }) => created === ROWS;
const allListed = (list) => (reply) => allCreated(reply) && reply[list].length >= ROWS / 2;
const allRefused = ({ errors }) => errors?.length === Math.round(ROWS / 1000);

/** In order, on one database: what is imported, where to, the file, and the check of the reply. */
const AT_THE_LIMITS = [
  ['accounts, CSV', 'accounts', csv, TABLES.accounts, allListed('arrearsStarted')],
  ['faulty entries, CSV', 'entries', csv, FAULTY, allRefused],
  [
    'entries, xlsx, dry run',
    'entries?dryRun=true',
    xlsx,
    TABLES.entries,
    allListed('arrearsCleared'),
  ],
  ['contacts with no ids, xlsx', 'contacts', xlsx, TABLES.contacts, allCreated],
  ['resources, CSV', 'resources', csv, TABLES.resources, allCreated],
];

async function atTheLimits(database, [name, path, write, table, isRight]) {
  const file = write(table, ROWS);
  return database.withService(async (service) => {
    let reply;
    const loading = timed(async () => (reply = await send(service, path, file)));
    const seconds = await slowestReply(service, loading);
    if (!isRight(JSON.parse(reply))) throw new Error(`${name}: ${reply.subarray(0, 500)}`);
    return {
      work: `Import ${ROWS.toLocaleString('en')} ${name} (${Math.round(file.length / 2 ** 20)} MiB)`,
      figure: `${(await loading).toFixed(0)} s`,
      beside: `slowest other reply meanwhile: ${seconds} s`,
      megabytes: await service.peakMegabytes(),
    };
  });
}

export const large = (rig) =>
  rig.withDatabase(async (database) => {
    for (const each of AT_THE_LIMITS) rig.report(await atTheLimits(database, each));
  });
