import type { ClientBase } from 'pg';
import { type QueryRunner, QueryRunnerAlreadyReleasedError } from 'typeorm';

export async function runQuery<Row>(
  runner: QueryRunner,
  sql: string,
  params?: unknown[],
): Promise<Row[]> {
  return (await runner.query(sql, params, true)).records as Row[];
}

const statementNames = new Map<string, string>();

/** TypeORM cannot name a statement, so this goes to the driver's connection beneath it. */
export async function runPrepared<Row>(
  runner: QueryRunner,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  if (runner.isReleased) throw new QueryRunnerAlreadyReleasedError();
  let name = statementNames.get(text);
  if (!name) statementNames.set(text, (name = `graceline_${statementNames.size}`));
  const connection = (await runner.connect()) as ClientBase;
  return (await connection.query({ name, text, values })).rows as Row[];
}
