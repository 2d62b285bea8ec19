import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { startEmbeddedPostgres } from '../../../libs/embedded-postgres/src/embedded-postgres.js';
import { layoutOf } from '../../../libs/embedded-postgres/src/files.js';
import { readPidFile } from '../../../libs/embedded-postgres/src/orphan.js';
import { ADMIN_KEY, Api, PORT } from '../../support/api.js';
import { startMailbox } from '../../support/mailbox.js';
import { scratchDirectory, serve } from '../../support/process.js';
import { startReceiver } from '../../support/receiver.js';
import { shanghai } from '../../support/times.js';
import { World } from '../../support/world.js';

export const START = '2026-01-24 09:00';
export const PATIENCE = { timeout: 60_000, interval: 100 };

export const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

export async function signalPostgres(dataDir: string, signal: NodeJS.Signals | 0) {
  const { pid } = await readPidFile(layoutOf(dataDir));
  process.kill(pid, signal);
}

/** A PostgreSQL of the test's own, and peers, for real service processes to run on. */
export async function startRig(env = {}) {
  const dataDir = await scratchDirectory();
  let postgres = await startEmbeddedPostgres(dataDir, { bin: process.env.GRACELINE_POSTGRES_BIN });
  onTestFinished(() => postgres.stop());
  const [mailbox, provisioner] = await Promise.all([startMailbox(), startReceiver()]);
  onTestFinished(async () => {
    await Promise.all([mailbox.close(), provisioner.close()]);
  });
  const world = new World(postgres.url, mailbox, provisioner, { env });

  return Object.assign(world, {
    /** The world's own calls go to the process that was started last. */
    async startProcess(settings = {}) {
      const process = serve(['--sandbox', shanghai(START)], { ...world.env, ...settings });
      const api = new Api(await process.listening(), ADMIN_KEY);
      world.url = api.url;
      return Object.assign(process, { api });
    },
    /** An immediate stop writes no checkpoint, so the next start recovers as from a crash. */
    async stopPostgres(mode: 'fast' | 'immediate') {
      if (mode === 'immediate') await signalPostgres(dataDir, 'SIGQUIT');
      await postgres.stop();
    },
    async startPostgres() {
      postgres = await startEmbeddedPostgres(dataDir, { bin: process.env.GRACELINE_POSTGRES_BIN });
      if (postgres.url !== world.databaseUrl) throw new Error('Another program took the port');
    },
  });
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** For what may or may not happen: gives up quietly. */
export async function waitAtMost(ms: number, isDone: () => boolean) {
  for (let waited = 0; waited < ms && !isDone(); waited += 20) await sleep(20);
}

/** Leaves an account 100.00 short, and its port suspended. */
export async function isolatePort(rig: Rig, accountId = 'acme', id = 'port-1') {
  await rig.openAccount(accountId);
  await rig.activate(id, PORT, accountId);
  await rig.charge('100.00', accountId);
  await rig.override('isolate', {}, `/resources/${id}`);
  await rig.settle();
}

/** Tries again on a 503, and on nothing else, as a gateway would. */
export async function payUntilTaken(api: Api, accountId, amount, reference = 'transfer') {
  const payment = { type: 'payment', amount, reference };
  const send = async () =>
    (await api.request('POST', `/accounts/${accountId}/entries`, payment)).status;
  let status = await send();
  for (let tries = 0; status === 503 && tries < 300; tries++) status = await sleep(200).then(send);
  expect([200, 201]).toContain(status);
}
