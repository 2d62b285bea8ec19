import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { accountId, accountsFile } from './customers.js';
import { perSecond, ratio } from './figures.js';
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

async function tpcB(database) {
  const pgbench = (...args) => promisify(execFile)(findPgbench(), [...args, database.url]);
  await pgbench('--initialize', `--scale=${CLIENTS}`, '--quiet');
  const { stdout } = await pgbench(`--client=${CLIENTS}`, '--jobs=2', `--time=${SECONDS}`);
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
    await service.post('/imports/accounts', accountsFile(ACCOUNTS));
    await payFor(service, WARM_UP_SECONDS);
    await database.sql('ANALYZE');
    return { rate: await payFor(service, SECONDS), megabytes: await service.peakMegabytes() };
  };
  return database.withService(measure, {}, 'live');
}

export default async (rig) => {
  const baseline = await rig.withDatabase(tpcB);
  const { rate, megabytes } = await rig.withDatabase(payments);
  const beside = `${ratio(rate, baseline)} pgbench TPC-B (${perSecond(baseline)})`;
  return [{ work: 'Payments over HTTP, 16 clients', figure: perSecond(rate), beside, megabytes }];
};
