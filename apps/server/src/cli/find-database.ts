import 'reflect-metadata';
import {
  Database,
  describeError,
  hasEmbeddedDatabase,
  only,
  runningEmbeddedUrl,
  SECOND,
  startEmbeddedPostgres,
  StartupError,
  type Store,
} from '@app/platform';
import { DataSource } from 'typeorm';
import { type Flags, readSettings } from '../settings.js';

/** The outside database, or else the embedded one, which is started for `work` if it is down. */
export async function withDatabaseUrl<T>(
  flags: Pick<Flags, 'dataDir'>,
  work: (url: string) => Promise<T>,
): Promise<T> {
  // A fault in a setting that is not needed here must not bar the way in.
  const { GRACELINE_DATABASE_URL } = process.env;
  const { databaseUrl, dataDir } = readSettings(flags, { GRACELINE_DATABASE_URL });
  const url = databaseUrl ?? (await runningEmbeddedUrl(dataDir));
  if (url) return work(url);
  if (!hasEmbeddedDatabase(dataDir)) {
    throw new StartupError(
      `There is no database in ${dataDir}: pass --data-dir, or set GRACELINE_DATABASE_URL`,
    );
  }
  const embedded = await startEmbeddedPostgres(dataDir);
  return work(embedded.url).finally(() => embedded.stop());
}

/** Reads one snapshot, without migrating: opening would build the schema in a stranger's database. */
export async function readAsItIs<T>(url: string, work: (store: Store) => Promise<T>): Promise<T> {
  const source = new DataSource({
    type: 'postgres',
    url,
    installExtensions: false,
    connectTimeoutMS: 30 * SECOND,
  });
  try {
    await source.initialize();
    return await new Database(source).snapshot(work);
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const verb = source.isInitialized ? 'read' : 'open';
    throw new StartupError(`Cannot ${verb} the database: ${describeError(error)}`, {
      cause: error,
    });
  } finally {
    if (source.isInitialized) await source.destroy();
  }
}

export async function hasBeenServed(store: Store): Promise<boolean> {
  const rows = await store.query<{ served: boolean }>(
    `SELECT to_regclass('api_keys') IS NOT NULL AND to_regclass('open_months') IS NOT NULL AS served`,
  );
  return only(rows).served;
}
