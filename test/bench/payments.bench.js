import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { promisify } from 'node:util';
import { accountId, accountsFile } from './customers.js';
import { perSecond, ratio } from './figures.js';
import { KEY } from './rig.js';

const CLIENTS = 16;
const ACCOUNTS = 10_000;
const SECONDS = 10;

/** Debian keeps it off the PATH. */
function findPgbench() {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  return (
    versions.map((version) => `/usr/lib/postgresql/${version}/bin/pgbench`).find(existsSync) ??
    'pgbench'
  );
}

async function tpcB(database) {
  const pgbench = (...args) => promisify(execFile)(findPgbench(), [...args, database.url]);
  await pgbench('--initialize', `--scale=${CLIENTS}`, '--quiet');
  const { stdout } = await pgbench(`--client=${CLIENTS}`, '--jobs=2', `--time=${SECONDS}`);
  return Number(/tps = ([\d.]+)/.exec(stdout)[1]);
}

// Not fetch, which would take more of the processor than the service does.
function pay(service, agent, number) {
  const headers = { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' };
  const url = `${service.url}/v1/accounts/${accountId((number * 7919) % ACCOUNTS)}/entries`;
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', agent, headers }, (reply) => {
      reply
        .resume()
        .on(
          'end',
          reply.statusCode === 201 ? resolve : () => reject(new Error(`HTTP ${reply.statusCode}`)),
        );
    })
      .on('error', reject)
      .end(JSON.stringify({ type: 'payment', amount: '100.00', reference: `transfer-${number}` }));
  });
}

async function payments(database) {
  const agent = new Agent({ keepAlive: true });
  let sent = 0;
  const payFor = async (service, seconds) => {
    const [before, end] = [sent, performance.now() + seconds * 1000];
    const client = async () => {
      while (performance.now() < end) await pay(service, agent, sent++);
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
    return (sent - before) / seconds;
  };
  return database.withService(
    async (service) => {
      await service.post('/imports/accounts', accountsFile(ACCOUNTS));
      await payFor(service, 5);
      await database.sql('ANALYZE');
      return { rate: await payFor(service, SECONDS), megabytes: await service.peakMegabytes() };
    },
    {},
    'live',
  );
}

export default async (rig) => {
  const baseline = await rig.withDatabase(tpcB);
  const { rate, megabytes } = await rig.withDatabase(payments);
  const beside = `${ratio(rate, baseline)} pgbench TPC-B (${perSecond(baseline)})`;
  return [{ work: 'Payments over HTTP, 16 clients', figure: perSecond(rate), beside, megabytes }];
};
