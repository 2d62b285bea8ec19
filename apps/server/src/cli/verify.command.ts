import { MIGRATIONS, StartupError, type Store, unknownMigration } from '@app/platform';
import type { Flags } from '../settings.js';
import { checkInvariants, type Finding } from '../verify/check-invariants.js';
import { hasBeenServed, readAsItIs, withDatabaseUrl } from './find-database.js';
import { say } from './terminal.js';

export async function verify(flags: Pick<Flags, 'dataDir'>): Promise<void> {
  const findings = await withDatabaseUrl(flags, (url) =>
    readAsItIs(url, async (store) => {
      await checkSchema(store);
      return checkInvariants(store);
    }),
  );
  for (const finding of findings) say(lineFor(finding));
  const broken = findings.filter(({ count }) => count > 0).length;
  say(broken ? `${broken} of ${findings.length} invariants are broken.` : 'All invariants hold.');
  if (broken) process.exitCode = 1;
}

function lineFor({ name, count, firstIds }: Finding): string {
  if (count === 0) return `ok      ${name}`;
  const ids = count > firstIds.length ? [...firstIds, '…'] : firstIds;
  return `BROKEN  ${name}: ${count} (${ids.join(', ')})`;
}

/** The invariants are this version's, and would misjudge the tables of another. */
async function checkSchema(store: Store): Promise<void> {
  if (!(await hasBeenServed(store))) {
    throw new StartupError(
      'Graceline has never run on this database, so there is nothing to verify',
    );
  }
  if (await unknownMigration(store)) {
    throw new StartupError('A newer Graceline wrote this database: verify it with that version');
  }
  if ((await store.query('SELECT FROM migrations')).length < MIGRATIONS.length) {
    throw new StartupError(
      'An older Graceline wrote this database, and verify never migrates: serve it once first',
    );
  }
}
