import type { EntityManager, EntityMetadata, ObjectType, ValueTransformer } from 'typeorm';
import { asArray, asCheapest, columnText } from './column-values.js';

type Column = EntityMetadata['columns'][number];
type Row = Record<string, unknown>;

// Bounds the size of one statement, and so the memory that it takes on both sides.
const ROWS_PER_STATEMENT = 5000;

/**
 * Reads and writes entities set-wise: one statement for many rows, built from TypeORM's metadata.
 * Only SQL written in the source may be passed as a clause; values always go in `params`.
 */
export abstract class Store {
  abstract readonly manager: EntityManager;

  abstract query<Result>(sql: string, params?: unknown[]): Promise<Result[]>;

  /**
   * Plans the statement once for each connection. Only for a hot one whose best plan does not
   * depend on its values, such as a look-up of one key.
   */
  abstract prepared<Result>(sql: string, params: unknown[]): Promise<Result[]>;

  /** `clause` follows `FROM table t`. */
  async select<E extends object>(
    entity: ObjectType<E>,
    clause: string,
    params: unknown[] = [],
    how: 'query' | 'prepared' = 'query',
  ): Promise<E[]> {
    const { tableName, columns } = this.metadataOf(entity);
    const list = columns.map((c) => `t."${c.databaseName}" AS "${c.propertyName}"`).join(', ');
    const rows = await this[how]<Row>(`SELECT ${list} FROM ${tableName} t ${clause}`, params);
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
      columns,
      rows,
      1,
      (source) => `INSERT INTO ${into} SELECT * FROM ${source} ${suffix}`,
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
    const set = changed.map((c) => `"${c.databaseName}" = u."${c.databaseName}"`).join(', ');
    // Repeating the keys as an array keeps the planner on the index.
    const onIndex = (key: string, i: number): string =>
      rows.length === 1 ? '' : ` AND t."${key}" = ANY($${i + 1})`;
    const match = primaryColumns
      .map(({ databaseName: key }, i) => `t."${key}" = u."${key}"${onIndex(key, i)}`)
      .join(' AND ');
    await this.write(
      [...primaryColumns, ...changed],
      rows,
      primaryColumns.length,
      (source) => `UPDATE ${tableName} t SET ${set} FROM ${source} WHERE ${match}`,
    );
  }

  /** `statement` is given the rows as a table `u`. Of several rows, the first `keys` columns are arrays. */
  private async write<Returned>(
    columns: Column[],
    rows: readonly object[],
    keys: number,
    statement: (source: string) => string,
  ): Promise<Returned[]> {
    const [first, second] = rows as Row[];
    if (!first) return [];
    const alias = `AS u (${namesOf(columns)})`;
    if (!second) {
      const placeholders = columns.map((c, i) => `$${i + 1}::${String(c.type)}`).join(', ');
      const values = columns.map((c) => columnText(c.type, first[c.propertyName]));
      return this.prepared(statement(`(VALUES (${placeholders})) ${alias}`), values);
    }
    const returned: Returned[] = [];
    for (let from = 0; from < rows.length; from += ROWS_PER_STATEMENT) {
      const chunk = rows.slice(from, from + ROWS_PER_STATEMENT) as Row[];
      const sent = columns.map(({ type, propertyName }, i) => {
        const values = chunk.map((row) => row[propertyName]);
        return (i < keys ? asArray : asCheapest)(`$${i + 1}`, String(type), values);
      });
      // In a select list, the functions that return sets advance together, a row at a time.
      const source = `(SELECT ${sent.map(({ sql }) => sql).join(', ')}) ${alias}`;
      const params = sent.map(({ param }) => param);
      returned.push(...(await this.query<Returned>(statement(source), params)));
    }
    return returned;
  }

  private metadataOf(entity: ObjectType<object>): EntityMetadata {
    return this.manager.dataSource.getMetadata(entity);
  }
}

const namesOf = (columns: Column[]): string => columns.map((c) => `"${c.databaseName}"`).join(', ');
