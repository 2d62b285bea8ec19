import pg, { type Client } from 'pg';
import type { QueryRunner } from 'typeorm';

export async function runQuery<Row>(
  runner: QueryRunner,
  sql: string,
  params?: unknown[],
): Promise<Row[]> {
  return (await runner.query(sql, params, true)).records as Row[];
}

const statementNames = new Map<string, string>();

function nameOf(text: string): string {
  let name = statementNames.get(text);
  if (!name) statementNames.set(text, (name = `graceline_${statementNames.size}`));
  return name;
}

/** TypeORM cannot name a statement, so this goes to the driver's connection beneath it. */
export function runPrepared<Row>(client: Client, text: string, values: unknown[]): Promise<Row[]> {
  return send(client, text, values, nameOf(text));
}

/** For `BEGIN` and `COMMIT`: one message, where a prepared statement is four. */
export function runCommand(client: Client, text: string): Promise<unknown> {
  return send(client, text, []);
}

/** Statements that are started together go out in one write, and PostgreSQL runs them in order. */
function send<Row>(client: Client, text: string, values: unknown[], name?: string): Promise<Row[]> {
  const { stream } = client.connection;
  if (!stream.writableCorked) {
    stream.cork();
    process.nextTick(() => {
      stream.uncork();
    });
  }
  return new Promise((resolve, reject) => {
    const query = new pg.Query(text, values, (error, result) => {
      if (error) reject(error);
      else resolve(result.rows as Row[]);
    });
    // Given as an option, the name would have the driver copy the options at some cost.
    client.query(Object.assign(query, { name }));
  });
}
