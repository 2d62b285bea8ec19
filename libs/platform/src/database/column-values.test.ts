import { expect, test } from 'vitest';
import { columnArray } from './column-values.js';

const arrayOf = (type, values) =>
  columnArray(
    type,
    values.map((value) => ({ value })),
    'value',
  );

test('text that looks like array syntax, or like NULL, stays text', () => {
  expect(arrayOf('text', [undefined, 'a","b', 'a","b', '\\', 'NULL', null, '{}', ''])).toBe(
    String.raw`{NULL,"a\",\"b","a\",\"b","\\","NULL",NULL,"{}",""}`,
  );
});

test('each type is written as PostgreSQL reads it', () => {
  expect(arrayOf('jsonb', [['a'], 'b'])).toBe(String.raw`{"[\"a\"]","\"b\""}`);
  expect(arrayOf('bytea', [Buffer.from([0, 255])])).toBe(String.raw`{"\\x00ff"}`);
  expect(arrayOf('bigint', [-(2n ** 60n), 0n])).toBe('{"-1152921504606846976","0"}');
  expect(arrayOf('timestamptz', [new Date(1)])).toBe('{"1970-01-01T00:00:00.001Z"}');
});
