import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../../libs/platform/src/embedded/embedded-postgres.js';

declare module 'vitest' {
  export interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One server for the whole run. Tests take a database each from `createDatabase`. */
export default async function setUp(project: TestProject) {
  const outside = process.env.GRACELINE_TEST_DATABASE_URL;
  if (outside) {
    project.provide('postgresUrl', outside);
    return;
  }

  const dataDir = await mkdtemp(join(tmpdir(), 'graceline-test-'));
  const remove = () => rm(dataDir, { recursive: true, force: true });
  try {
    const server = await startEmbeddedPostgres(dataDir, { maxConnections: 400 });
    project.provide('postgresUrl', server.url);
    return () => server.stop().finally(remove);
  } catch (error) {
    await remove();
    throw error;
  }
}
