import { MIGRATIONS } from '../migrations/migrations.js';
import type { Store } from './store.js';

const KNOWN = MIGRATIONS.map(({ name }) => name);

/** The latest migration that the database has had and this version does not know, if any. */
export async function unknownMigration(store: Store): Promise<string | undefined> {
  const [unknown] = await store.query<{ name: string }>(
    'SELECT name FROM migrations WHERE name <> ALL($1) ORDER BY id DESC LIMIT 1',
    [KNOWN],
  );
  return unknown?.name;
}

export async function refuseNewerSchema(store: Store): Promise<void> {
  const tables = await store.query(`SELECT WHERE to_regclass('migrations') IS NOT NULL`);
  const name = tables.length > 0 && (await unknownMigration(store));
  if (name) {
    throw new Error(
      `it was written by a newer version of Graceline (migration ${name}): run that version, or restore a backup from before the upgrade`,
    );
  }
}
