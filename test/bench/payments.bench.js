import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { compare } from './compare.js';
import { accountId, accountsFile } from './customers.js';
import { KEY } from './rig.js';

const CLIENTS = 16;
const ACCOUNTS = 10_000;
const SECONDS = 10;
// Node takes this long to compile the hot paths.
const WARM_UP_SECONDS = 10;

/** Debian keeps it off the PATH. */
function findPgbench() {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  return (
    versions.map((version) => `/usr/lib/postgresql/${version}/bin/pgbench`).find(existsSync) ??
    'pgbench'
  );
}

const pgbench = (database, ...args) => promisify(execFile)(findPgbench(), [...args, database.url]);

const branches = (database) => pgbench(database, '--initialize', `--scale=${CLIENTS}`, '--quiet');

async function tpcB(database) {
  const { stdout } = await pgbench(
    database,
    `--client=${CLIENTS}`,
    '--jobs=2',
    `--time=${SECONDS}`,
  );
  return Number(/tps = ([\d.]+)/.exec(stdout)[1]);
}

/**
 * One client on a bare socket. Node's HTTP client would take a quarter of a core from the service,
 * which pgbench's does not take from the baseline. Returns how many payments were acknowledged.
 */
async function client(service, nextNumber, end) {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1').setEncoding('latin1');
  const pay = (number) => {
    const body = JSON.stringify({
      type: 'payment',
      amount: '100.00',
      reference: `transfer-${number}`,
    });
    const headers = `host: bench\r\nauthorization: Bearer ${KEY}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
    socket.write(
      `POST /v1/accounts/${accountId((number * 7919) % ACCOUNTS)}/entries HTTP/1.1\r\n${headers}\r\n\r\n${body}`,
    );
  };
  let paid = 0;
  let reply = '';
  socket.on('data', (chunk) => {
    if (!(reply += chunk).endsWith('}')) return;
    if (!reply.startsWith('HTTP/1.1 201')) return socket.destroy(new Error(reply));
    reply = '';
    paid += 1;
    if (performance.now() < end) pay(nextNumber());
    else socket.destroy();
  });
  pay(nextNumber());
  await once(socket, 'close');
  return paid;
}

async function payments(database) {
  let sent = 0;
  const payFor = async (service, seconds) => {
    const end = performance.now() + seconds * 1000;
    const paid = await Promise.all(
      Array.from({ length: CLIENTS }, () => client(service, () => sent++, end)),
    );
    return paid.reduce((sum, each) => sum + each) / seconds;
  };
  const measure = async (service) => {
    await payFor(service, WARM_UP_SECONDS);
    await database.sql('ANALYZE');
    return { rate: await payFor(service, SECONDS), megabytes: await service.peakMegabytes() };
  };
  return database.withService(measure, {}, 'live');
}

const accounts = (database) =>
  database.withService(
    (service) => service.post('/imports/accounts', accountsFile(ACCOUNTS)),
    {},
    'live',
  );

export default async (rig) => {
  const [bank, customers] = [await rig.dataSet(branches), await rig.dataSet(accounts)];
  await compare(rig, `Payments over HTTP, ${CLIENTS} clients`, async () => ({
    baselines: { 'pgbench TPC-B': await rig.withDatabase(tpcB, bank) },
    ...(await rig.withDatabase(payments, customers)),
  }));
};
