import 'reflect-metadata';
import {
  Database,
  describeError,
  hasEmbeddedDatabase,
  only,
  openDatabase,
  runningEmbeddedUrl,
  SECOND,
  startEmbeddedPostgres,
  StartupError,
  SYSTEM,
} from '@app/platform';
import { DataSource } from 'typeorm';
import { ACCESS_ENTITIES } from '../access/access.module.js';
import { Keys } from '../access/keys.service.js';
import { AuditLog } from '../audit/audit-log.service.js';
import { type Flags, readSettings } from '../settings.js';
import { say } from './terminal.js';

export async function recoverKey(flags: Pick<Flags, 'dataDir'>): Promise<void> {
  // A fault in a setting that is not needed here must not bar the way back in.
  const { GRACELINE_DATABASE_URL } = process.env;
  const { databaseUrl, dataDir } = readSettings(flags, { GRACELINE_DATABASE_URL });
  const url = databaseUrl ?? (await runningEmbeddedUrl(dataDir));
  if (url) return addAdminKey(url);
  if (!hasEmbeddedDatabase(dataDir)) {
    throw new StartupError(
      `There is no database in ${dataDir}: pass --data-dir, or set GRACELINE_DATABASE_URL`,
    );
  }
  const embedded = await startEmbeddedPostgres(dataDir);
  await addAdminKey(embedded.url).finally(() => embedded.stop());
}

async function addAdminKey(url: string): Promise<void> {
  if (!(await hasBeenServed(url))) {
    throw new StartupError('Graceline has never run on this database, so it has no key to recover');
  }
  const dataSource = await openDatabase(url, ACCESS_ENTITIES);
  try {
    const database = new Database(dataSource);
    const { key, secret } = await database.transaction(SYSTEM, async (tx) => {
      const made = await new Keys(database).makeAdmin(tx, 'recovered');
      await new AuditLog(database).record(tx, {
        actor: SYSTEM,
        action: 'keys.recover',
        resultId: made.key.id,
        request: { name: made.key.name, role: made.key.role },
      });
      return made;
    });
    say(`Made the key "${key.name}". The lost one works until you revoke it: see GET /v1/keys.`);
    say(`Admin key, shown only this once: ${secret}`);
  } finally {
    await dataSource.destroy();
  }
}

/** Asked first, because opening the database would build the schema in a stranger's. */
async function hasBeenServed(url: string): Promise<boolean> {
  const probe = new DataSource({
    type: 'postgres',
    url,
    installExtensions: false,
    connectTimeoutMS: 30 * SECOND,
  });
  try {
    await probe.initialize();
    const rows = await new Database(probe).query<{ served: boolean }>(
      `SELECT to_regclass('api_keys') IS NOT NULL AND to_regclass('open_months') IS NOT NULL
       AS served`,
    );
    return only(rows).served;
  } catch (error) {
    throw new StartupError(`Cannot open the database: ${describeError(error)}`, { cause: error });
  } finally {
    if (probe.isInitialized) await probe.destroy();
  }
}
