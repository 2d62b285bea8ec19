import pg, { type Client } from 'pg';
import { type QueryRunner, QueryRunnerAlreadyReleasedError } from 'typeorm';

export async function runQuery<Row>(
  runner: QueryRunner,
  sql: string,
  params?: unknown[],
): Promise<Row[]> {
  return (await runner.query(sql, params, true)).records as Row[];
}

const statementNames = new Map<string, string>();

/**
 * TypeORM cannot name a statement, so this goes to the driver's connection beneath it. Statements
 * that are started together go out in one write, and PostgreSQL runs them in that order.
 */
export async function runPrepared<Row>(
  runner: QueryRunner,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  if (runner.isReleased) throw new QueryRunnerAlreadyReleasedError();
  let name = statementNames.get(text);
  if (!name) statementNames.set(text, (name = `graceline_${statementNames.size}`));
  const client = (await runner.connect()) as Client;
  const { stream } = client.connection;
  stream.cork();
  process.nextTick(() => {
    stream.uncork();
  });
  return new Promise((resolve, reject) => {
    const query = new pg.Query(text, values, (error, result) => {
      if (error) reject(error);
      else resolve(result.rows as Row[]);
    });
    // Given as an option, the name would have the driver copy the options at some cost.
    client.query(Object.assign(query, { name }));
  });
}
