import { expect, test } from 'vitest';
import { unbilledTime } from './unbilled-time.js';

const endsAt = new Date('2026-01-20T04:00:00Z');
const until = (to) => [{ from: new Date('2026-01-01T00:00:00Z'), to, spec: {} }];

test.each([
  ['deleted', endsAt],
  ['deleted', new Date('2026-01-23T00:00:00Z')],
  ['active', null],
])('the day of a set end counts whole for what is %s at %s', (state, endedAt) => {
  expect(unbilledTime({ spans: until(endsAt), state, endedAt, endsAt })).toEqual([]);
});

test('an isolation before a set end is still a cut', () => {
  const cut = new Date('2026-01-20T01:00:00Z');
  expect(unbilledTime({ spans: until(cut), state: 'isolated', endsAt })).toEqual([
    { from: cut.getTime(), to: Infinity },
  ]);
});
