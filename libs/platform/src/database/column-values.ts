import pg from 'pg';
import { remembering } from '../remembering.js';

// The rows of a batch mostly share their times, and converting a time costs more than the rest of
// a row. So each is converted once. Nothing in the service changes a Date in place.

const isoOf = remembering((time: number) => new Date(time).toISOString());

const { TIMESTAMPTZ } = pg.types.builtins;

export const typeParsers = new pg.TypeOverrides();
typeParsers.setTypeParser(
  TIMESTAMPTZ,
  remembering(pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date),
);

/** A value as PostgreSQL reads it for a column of that type. */
export function columnText(type: unknown, value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (type === 'jsonb' || type === 'json') return JSON.stringify(value);
  if (value instanceof Date) return isoOf(value.getTime());
  if (Buffer.isBuffer(value)) return `\\x${value.toString('hex')}`;
  return (value as string | number | bigint | boolean).toString();
}

/** One property of many rows, as an array literal. The driver's own is several times slower. */
export function columnArray(
  type: unknown,
  rows: readonly Record<string, unknown>[],
  property: string,
): string {
  let last: unknown;
  let element = 'NULL';
  const elements = rows.map((row) => {
    const value = row[property];
    if (value !== last) {
      const text = columnText(type, (last = value));
      element =
        text === null ? 'NULL' : `"${/["\\]/.test(text) ? text.replace(/["\\]/g, '\\$&') : text}"`;
    }
    return element;
  });
  return `{${elements.join(',')}}`;
}
