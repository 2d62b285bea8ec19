import { expect, test } from 'vitest';
import { asLiteralText, withoutFormulas } from './spreadsheet-text.js';

test.each([
  '=1+1',
  '+1',
  '-1',
  '@A1',
  '  =1',
  '\t=1',
  '\u3000＝1',
  '\u200b=1',
  '＋1',
  '－1',
  '＠A1',
])('%j gets one apostrophe, in both files', (text) => {
  expect(withoutFormulas(text)).toBe(`'${text}`);
  expect(asLiteralText(text)).toBe(`'${text}`);
});

test('no formula starts after a semicolon either', () => {
  expect(withoutFormulas('a;=1+1; @A1;"=2"; b')).toBe(`a;'=1+1;' @A1;'"=2"; b`);
});

test.each([
  ...['001', '1E5', '1e-5', '1.50', '123456789012', '５０％', '$5', 'TRUE'],
  ...['2026-01', '22/31', '3-4', 'MARCH1', '1-dec', '2026年1月', '9:30 am'],
])('%j is kept from being rewritten, for people only', (text) => {
  expect(asLiteralText(text)).toBe(`'${text}`);
  expect(withoutFormulas(text)).toBe(text);
});

test.each([
  'port-1',
  '42',
  'e1',
  '10GE',
  'May',
  'market-1',
  '北京 1',
  '10.0.0.0/24',
  '22/31 × 5000',
])('%j is left alone', (text) => {
  expect(asLiteralText(text)).toBe(text);
});
