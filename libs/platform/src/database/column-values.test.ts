import { expect, test } from 'vitest';
import { asArray, asCheapest } from './column-values.js';

const arrayOf = (type, values) => asArray('$1', type, values).param;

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

test.each([
  ['timestamptz', [new Date(1), new Date(1)], '$1::timestamptz', '1970-01-01T00:00:00.001Z'],
  ['text', [null, null], '$1::text', null],
  ['text', ['a', null], 'unnest($1::text[])', '{"a",NULL}'],
  ['jsonb', [['a'], 'b'], 'jsonb_array_elements($1::jsonb)', '[["a"],"b"]'],
  ['jsonb', [['a'], null], 'unnest($1::jsonb[])', String.raw`{"[\"a\"]",NULL}`],
])('a %s column of %j is sent as %s', (type, values, sql, param) => {
  expect(asCheapest('$1', type, values)).toEqual({ sql, param });
});
