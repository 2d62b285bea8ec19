// Which rows some work wrote, to show that two ways of doing it did the same.
import { deepEqual } from 'node:assert/strict';

/** What a request writes, whatever it asks for. */
const OF_THE_REQUEST = ['audit_log', 'clock', 'api_keys'];

/** Adds to the result of `work` how many rows of each table it inserted or changed. */
const countingRows = (work) => async (database) => {
  const [{ before }] = await database.sql('SELECT pg_current_xact_id() AS before');
  const result = await work(database);
  const tables = await database.sql(
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL($1)`,
    [OF_THE_REQUEST],
  );
  const counts = tables.map(
    ({ name }) => `(SELECT count(*)::int FROM ${name} WHERE xmin::text::bigint > $1) AS ${name}`,
  );
  const [rows] = await database.sql(`SELECT ${counts.join(', ')}`, [before]);
  return { ...result, rows };
};

/** One run of a comparison, each side on its own copy. It fails unless both wrote as many rows. */
export async function sideBySide(rig, template, work, [name, baseline]) {
  const beside = await rig.withDatabase(countingRows(baseline), template);
  const { rows, ...result } = await rig.withDatabase(countingRows(work), template);
  deepEqual(rows, beside.rows);
  return { ...result, baselines: { [name]: beside.rate } };
}
