import 'reflect-metadata';
import { secureAfterRestore } from '@app/lifecycle';
import { Database, only, openDatabase, StartupError, type Store, SYSTEM } from '@app/platform';
import { AuditLog } from '../audit/audit-log.service.js';
import type { Flags } from '../settings.js';
import { hasBeenServed, readAsItIs, withDatabaseUrl } from './find-database.js';
import { say } from './terminal.js';

export function restored(flags: Pick<Flags, 'dataDir'>): Promise<void> {
  return withDatabaseUrl(flags, async (url) => {
    await readAsItIs(url, demandIdle);
    const dataSource = await openDatabase(url, []);
    try {
      const database = new Database(dataSource);
      await database.transaction(SYSTEM, async (tx) => {
        const sql = 'SELECT coalesce((SELECT sandbox_time FROM clock), now()) AS now';
        await secureAfterRestore(tx, only(await tx.query<{ now: Date }>(sql)).now);
        await new AuditLog(database).record(tx, { actor: SYSTEM, action: 'database.restored' });
      });
    } finally {
      await dataSource.destroy();
    }
    say('The brake is pulled, suspensions are held, and command sequences are raised.');
    say('Start the service, post the payments made since the backup, and then release the brake.');
  });
}

async function demandIdle(store: Store): Promise<void> {
  if (!(await hasBeenServed(store))) {
    throw new StartupError('Graceline has never run on this database: restore the backup first');
  }
  const services = await store.query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database()
       AND application_name = 'graceline' AND pid <> pg_backend_pid()`,
  );
  if (services.length > 0) {
    throw new StartupError('A service is running on this database: stop every replica first');
  }
}
