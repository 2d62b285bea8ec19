import { expect, test } from 'vitest';
import { daysOf, stepsOf } from './bandwidth-series';

const MINUTE = 60_000;
const slotsOf = (rates) =>
  rates.flatMap((mbps, index) => (mbps === null ? [] : { at: index * 5 * MINUTE, mbps }));

test('a month shrinks to a sixth, and keeps a peak of one slot', () => {
  const steps = stepsOf(slotsOf(Array.from({ length: 8928 }, (_, i) => (i === 4001 ? 900 : 1))));
  expect(steps).toHaveLength(1488 + 2);
  expect(steps.filter(({ mbps }) => mbps === 900)).toEqual([{ at: 19_980 * MINUTE, mbps: 900 }]);
});

test('one missing slot is a gap, and a slot on its own has a width', () => {
  expect(stepsOf(slotsOf([1, 2, null, 7]))).toEqual([
    { at: 0, mbps: 2 },
    { at: 10 * MINUTE - 1, mbps: 2 },
    { at: 10 * MINUTE, mbps: null },
    { at: 15 * MINUTE, mbps: 7 },
    { at: 20 * MINUTE - 1, mbps: 7 },
    { at: 20 * MINUTE, mbps: null },
  ]);
});

test('days are those of the bill’s zone, also when its clocks change', () => {
  const slot = { at: Date.parse('2026-03-29T22:00Z'), mbps: 1 };
  const [short, next] = daysOf('2026-03', 'Europe/Berlin', [slot]).slice(28);
  expect(short.end - short.start).toBe(23 * 60 * MINUTE);
  expect(next).toMatchObject({ date: '2026-03-30', slots: [slot] });
});
