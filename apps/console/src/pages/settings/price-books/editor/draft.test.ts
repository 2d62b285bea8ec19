import { expect, test } from 'vitest';
import { withValue } from './draft';

const book = { id: 'own', taxes: [{ name: 'a' }, { name: 'b', from: '2026-01' }] };

test.each([
  [['taxes', 0, 'name'], 'c', [{ name: 'c' }, { name: 'b', from: '2026-01' }]],
  [['taxes', 1, 'from'], undefined, [{ name: 'a' }, { name: 'b' }]],
  [['taxes', 0], undefined, [{ name: 'b', from: '2026-01' }]],
])('%j is set to %s, and nothing else changes', (path, value, taxes) => {
  expect(withValue(book, path, value)).toStrictEqual({ id: 'own', taxes });
});
