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

const isJson = (type: unknown): boolean => type === 'jsonb' || type === 'json';

/** A value as PostgreSQL reads it for a column of that type. */
export function columnText(type: unknown, value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (isJson(type)) return JSON.stringify(value);
  if (value instanceof Date) return isoOf(value.getTime());
  if (Buffer.isBuffer(value)) return `\\x${value.toString('hex')}`;
  return (value as string | number | bigint | boolean).toString();
}

/** A column of many rows as one parameter, and the item of a select list that gives it back. */
interface SentColumn {
  sql: string;
  param: string | null;
}

/** The driver's own array literal is several times slower. */
export function asArray(placeholder: string, type: string, values: unknown[]): SentColumn {
  let last: unknown;
  let element = 'NULL';
  const elements = values.map((value) => {
    if (value !== last) {
      const text = columnText(type, (last = value));
      element =
        text === null ? 'NULL' : `"${/["\\]/.test(text) ? text.replace(/["\\]/g, '\\$&') : text}"`;
    }
    return element;
  });
  return { sql: `unnest(${placeholder}::${type}[])`, param: `{${elements.join(',')}}` };
}

/** A value that all rows share goes once, and JSON goes without an escape for each of its quotes. */
export function asCheapest(placeholder: string, type: string, values: unknown[]): SentColumn {
  const [first] = values;
  if (values.every((value) => isSame(value, first)))
    return { sql: `${placeholder}::${type}`, param: columnText(type, first) };
  // In a JSON array, SQL's NULL would turn into JSON's null.
  if (isJson(type) && values.every((value) => value !== null && value !== undefined))
    return {
      sql: `${type}_array_elements(${placeholder}::${type})`,
      param: JSON.stringify(values),
    };
  return asArray(placeholder, type, values);
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime());
