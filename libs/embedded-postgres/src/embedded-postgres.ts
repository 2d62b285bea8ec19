import { existsSync } from 'node:fs';
import { chmod, mkdir } from 'node:fs/promises';
import { describeError, StartupError } from '@app/platform';
import { readUrl } from './address.js';
import { type Binaries, ownBinaries, prepareBinaries } from './binaries.js';
import { ensureCluster } from './cluster.js';
import { isLocked, lockDirectory } from './directory-lock.js';
import { type Layout, layoutOf } from './files.js';
import { keepRunning } from './keep-running.js';
import { clearOrphan, isServerOf, readPidFile } from './orphan.js';
import { startServer } from './server-process.js';
import { chooseServerUser } from './server-user.js';

export interface EmbeddedPostgres {
  /** For a superuser, on loopback. A restart keeps it, unless another program took the port. */
  url: string;
  /** Shuts the server down and frees the directory. A second call does no harm. */
  stop(): Promise<void>;
}

interface Options {
  maxConnections?: number;
  /** A folder whose programs are used in place of those from npm. */
  bin?: string;
}

/**
 * Runs a real PostgreSQL on `dataDir`, creating, recovering or restarting it as needed. No signal
 * to the service reaches it: call `stop` after draining. Every failure is a `StartupError`.
 */
export async function startEmbeddedPostgres(
  dataDir: string,
  options: Options = {},
): Promise<EmbeddedPostgres> {
  const layout = layoutOf(dataDir);
  try {
    return await start(layout, options);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(
      `The embedded PostgreSQL cannot start in ${layout.dataDir}: ${describeError(error)}`,
      { cause: error },
    );
  }
}

export const hasEmbeddedDatabase = (dataDir: string): boolean =>
  existsSync(layoutOf(dataDir).cluster);

/** The URL of the server that a running service holds on `dataDir`. An orphan does not count. */
export async function runningEmbeddedUrl(dataDir: string): Promise<string | null> {
  const layout = layoutOf(dataDir);
  const status = await readPidFile(layout);
  const isUp = status?.isReady && isLocked(layout) && (await isServerOf(layout, status.pid));
  return isUp ? readUrl(layout) : null;
}

async function start(
  layout: Layout,
  { maxConnections = 100, bin }: Options,
): Promise<EmbeddedPostgres> {
  await makeHome(layout);
  const unlock = await lockDirectory(layout);
  let binaries: Binaries | undefined;
  const release = (): void => {
    binaries?.discard();
    unlock();
  };
  try {
    await clearOrphan(layout);
    const user = await chooseServerUser(layout);
    binaries = await (bin ? ownBinaries(bin, user) : prepareBinaries(layout.home, user));
    await ensureCluster(layout, binaries.initdb, user);
    // A lost password is found now, before there is a server to stop again.
    await readUrl(layout);
    const plan = { layout, postgres: binaries.postgres, user, maxConnections };
    const first = await startServer(plan);
    const url = await readUrl(layout);
    const server = keepRunning(first, { ...plan, port: Number(new URL(url).port) });

    // A service that ends without `stop`, as on an uncaught error, takes its server along.
    const abandon = (): void => {
      server.abandon();
      release();
    };
    process.once('exit', abandon);

    let stopped: Promise<void> | undefined;
    const stop = async (): Promise<void> => {
      await server.stop();
      process.off('exit', abandon);
      release();
    };
    return { url, stop: () => (stopped ??= stop()) };
  } catch (error) {
    release();
    throw error;
  }
}

async function makeHome({ home }: Layout): Promise<void> {
  await mkdir(home, { recursive: true });
  // Outside Linux, the user that root borrows has to walk through this folder.
  const isWalked = process.platform !== 'linux' && process.geteuid?.() === 0;
  await chmod(home, isWalked ? 0o711 : 0o700);
}
