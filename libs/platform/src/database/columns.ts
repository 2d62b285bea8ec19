import { type ColumnOptions, DefaultNamingStrategy, type PrimaryColumnOptions } from 'typeorm';

// These are functions because TypeORM writes each column's type into the options that it is given.

export const nullable = (): ColumnOptions => ({ nullable: true });

/** For a `bigint` column that holds money. */
export const minorUnits = (): ColumnOptions => ({
  transformer: { from: (text: string) => BigInt(text), to: (amount: unknown) => amount },
});

/** For a column that PostgreSQL fills, numbering the rows in the order of their writing. */
export const serial = (): PrimaryColumnOptions => ({ insert: false, update: false });

export class SnakeCaseNaming extends DefaultNamingStrategy {
  override columnName(property: string): string {
    return property.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  }
}
