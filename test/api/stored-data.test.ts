import { openDatabase } from '@app/platform';
import { expect, onTestFinished, test } from 'vitest';
import { ENTITIES } from '../../apps/server/src/app.module.js';
import { portInArrears } from '../support/stories.js';

test('the database itself refuses to rewrite the ledger, the history or a bill', async () => {
  const world = await portInArrears();
  for (const table of ['ledger_entries', 'transitions', 'spec_changes', 'terms_changes', 'bills']) {
    for (const sql of [
      `UPDATE ${table} SET account_id = 'x'`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ]) {
      await expect(world.sql(sql)).rejects.toThrow(`${table} is append-only`);
    }
  }
  await expect(world.sql('UPDATE accounts SET balance = 0')).rejects.toThrow(
    'arrears_follow_the_balance',
  );
});

test('every column of an entity is as the migrations made it', async () => {
  const world = await portInArrears();
  const dataSource = await openDatabase(world.databaseUrl, ENTITIES);
  onTestFinished(() => dataSource.destroy());
  const stored = await world.sql(
    `SELECT concat_ws(' ', table_name, column_name, replace(data_type, 'timestamp with time zone', 'timestamptz'), is_nullable) AS line
     FROM information_schema.columns WHERE table_schema = 'public'`,
  );
  const declared = dataSource.entityMetadatas.flatMap(({ tableName, columns }) =>
    columns.map((c) => [tableName, c.databaseName, c.type, c.isNullable ? 'YES' : 'NO'].join(' ')),
  );
  expect(declared.length).toBeGreaterThan(100);
  expect(declared.filter((column) => !stored.some(({ line }) => line === column))).toEqual([]);
});
