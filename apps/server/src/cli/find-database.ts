import 'reflect-metadata';
import {
  hasEmbeddedDatabase,
  runningEmbeddedUrl,
  startEmbeddedPostgres,
} from '@app/embedded-postgres';
import { StartupError } from '@app/platform';
import { type Flags, readSettings } from '../settings/settings.js';

/** The outside database, or else the embedded one, which is started for `work` if it is down. */
export async function withDatabaseUrl<T>(
  flags: Pick<Flags, 'dataDir'>,
  work: (url: string) => Promise<T>,
): Promise<T> {
  // A fault in a setting that is not needed here must not bar the way in.
  const { GRACELINE_DATABASE_URL, GRACELINE_POSTGRES_BIN } = process.env;
  const { databaseUrl, dataDir, postgresBin } = readSettings(flags, {
    GRACELINE_DATABASE_URL,
    GRACELINE_POSTGRES_BIN,
  });
  const url = databaseUrl ?? (await runningEmbeddedUrl(dataDir));
  if (url) return work(url);
  if (!hasEmbeddedDatabase(dataDir)) {
    throw new StartupError(
      `There is no database in ${dataDir}: pass --data-dir, or set GRACELINE_DATABASE_URL`,
    );
  }
  const embedded = await startEmbeddedPostgres(dataDir, { bin: postgresBin });
  return work(embedded.url).finally(() => embedded.stop());
}
