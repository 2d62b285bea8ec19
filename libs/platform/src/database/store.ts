import type { EntityManager, EntityMetadata, ObjectType, ValueTransformer } from 'typeorm';

type Column = EntityMetadata['columns'][number];

// Bounds the size of one statement, and so the memory that it takes on both sides.
const ROWS_PER_STATEMENT = 5000;

/**
 * Reads and writes entities set-wise: one statement for many rows, built from TypeORM's metadata.
 * Only SQL written in the source may be passed as a clause; values always go in `params`.
 */
export abstract class Store {
  abstract readonly manager: EntityManager;

  abstract query<Row>(sql: string, params?: unknown[]): Promise<Row[]>;

  /** `clause` follows `FROM table t`. */
  async select<E extends object>(
    entity: ObjectType<E>,
    clause: string,
    params: unknown[] = [],
  ): Promise<E[]> {
    const { tableName, columns } = this.metadataOf(entity);
    const list = columns.map((c) => `t."${c.databaseName}" AS "${c.propertyName}"`).join(', ');
    const rows = await this.query<Record<string, unknown>>(
      `SELECT ${list} FROM ${tableName} t ${clause}`,
      params,
    );
    for (const { transformer, propertyName } of columns) {
      if (!transformer) continue;
      const reader = transformer as ValueTransformer;
      for (const row of rows) row[propertyName] = reader.from(row[propertyName]);
    }
    return rows as E[];
  }

  /** `suffix` may be an `ON CONFLICT` or `RETURNING` clause. */
  insert<E extends object, Returned = never>(
    entity: ObjectType<E>,
    rows: readonly Omit<NoInfer<E>, 'serial'>[],
    suffix = '',
  ): Promise<Returned[]> {
    const metadata = this.metadataOf(entity);
    const columns = metadata.columns.filter((column) => column.isInsert);
    const into = `${metadata.tableName} AS t (${namesOf(columns)})`;
    return this.write(
      `INSERT INTO ${into} SELECT * FROM ${unnest(columns)} ${suffix}`,
      columns,
      rows,
    );
  }

  /** Writes the named properties of each row, found by its primary key. */
  async update<E extends object>(
    entity: ObjectType<E>,
    rows: readonly NoInfer<E>[],
    properties: readonly (keyof E & string)[],
  ): Promise<void> {
    const { tableName, primaryColumns, columns: all } = this.metadataOf(entity);
    const changed = all.filter((c) => (properties as readonly string[]).includes(c.propertyName));
    const columns = [...primaryColumns, ...changed];
    const set = changed.map((c) => `"${c.databaseName}" = u."${c.databaseName}"`).join(', ');
    // Repeating the keys as an array keeps the planner on the index.
    const match = primaryColumns
      .map(({ databaseName: key }, i) => `t."${key}" = u."${key}" AND t."${key}" = ANY($${i + 1})`)
      .join(' AND ');
    const source = `${unnest(columns)} AS u (${namesOf(columns)})`;
    await this.write(
      `UPDATE ${tableName} t SET ${set} FROM ${source} WHERE ${match}`,
      columns,
      rows,
    );
  }

  private async write<Returned>(
    sql: string,
    columns: Column[],
    rows: readonly object[],
  ): Promise<Returned[]> {
    const returned: Returned[] = [];
    for (let first = 0; first < rows.length; first += ROWS_PER_STATEMENT) {
      const chunk = rows.slice(first, first + ROWS_PER_STATEMENT) as Record<string, unknown>[];
      const arrays = columns.map((c) => chunk.map((row) => encode(c, row[c.propertyName])));
      returned.push(...(await this.query<Returned>(sql, arrays)));
    }
    return returned;
  }

  private metadataOf(entity: ObjectType<object>): EntityMetadata {
    return this.manager.dataSource.getMetadata(entity);
  }
}

const namesOf = (columns: Column[]): string => columns.map((c) => `"${c.databaseName}"`).join(', ');

const unnest = (columns: Column[]): string =>
  `unnest(${columns.map((c, i) => `$${i + 1}::${String(c.type)}[]`).join(', ')})`;

function encode(column: Column, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (column.type === 'jsonb' || column.type === 'json') return JSON.stringify(value);
  return value instanceof Date ? value.toISOString() : value;
}
