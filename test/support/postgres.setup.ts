import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../../libs/embedded-postgres/src/embedded-postgres.js';
import { openDatabase } from '../../libs/platform/src/database/open-database.js';
import { createDatabaseOn, onServer } from './server.js';

declare module 'vitest' {
  export interface ProvidedContext {
    postgresUrl: string;
    migratedTemplate: string;
  }
}

// Nothing on this server has to outlive a crash: the tests of crashes bring their own. And each
// dropped database is searched for in all of the buffers.
const THROWAWAY = [
  'fsync = off',
  'synchronous_commit = off',
  'full_page_writes = off',
  'autovacuum = off',
  'wal_level = minimal',
  'max_wal_senders = 0',
  `shared_buffers = '32MB'`,
];

/** One server for the whole run. Tests take a database each from `createDatabase`. */
export default async function setUp(project: TestProject) {
  const undo = [];
  const tearDown = async () => {
    for (const step of undo.reverse()) await step();
  };
  try {
    const url = process.env.GRACELINE_TEST_DATABASE_URL ?? (await startServer(undo));
    const template = await createDatabaseOn(url, 'template0');
    undo.push(template.drop);
    await (await openDatabase(template.url, [])).destroy();
    project.provide('postgresUrl', url);
    project.provide('migratedTemplate', template.name);
    return tearDown;
  } catch (error) {
    await tearDown();
    throw error;
  }
}

async function startServer(undo) {
  const dataDir = await mkdtemp(join(tmpdir(), 'graceline-test-'));
  undo.push(() => rm(dataDir, { recursive: true, force: true }));
  const bin = process.env.GRACELINE_POSTGRES_BIN;
  const start = () => startEmbeddedPostgres(dataDir, { maxConnections: 400, bin });
  const first = await start();
  try {
    for (const setting of THROWAWAY) await onServer(first.url, `ALTER SYSTEM SET ${setting}`);
  } finally {
    await first.stop();
  }
  const server = await start();
  undo.push(() => server.stop());
  return server.url;
}
