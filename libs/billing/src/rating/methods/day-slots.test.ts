import { expect, test } from 'vitest';
import { asDecimal } from '../fraction.js';
import { DaySlots } from './day-slots.js';

const day = { start: new Date('2026-01-05T00:00Z'), end: new Date('2026-01-06T00:00Z') };
// It measures two slots, and in each its directions take turns.
const first = {
  offsets: [0, 60_000, 300_000, 360_000],
  inBps: [600, 0, 600, 0],
  outBps: [0, 800, 0, 800],
};
const second = { offsets: [310_000], inBps: [350], outBps: [10] };

test.each([
  // Alone, (600 + 800) / 2. Together, 300 + 350 in is above 400 + 10 out.
  ['mean', [700, 650, 0]],
  // Together, 600 + 350 in is above 800 + 10 out.
  ['peak', [800, 950, 0]],
])('the published tariffs’ %s of a slot with one source, two and none', (slotValue, values) => {
  const slots = new DaySlots(day, slotValue, 'max_by_sample', [first, second]);
  expect([...slots.values.slice(0, 3)]).toEqual(values);
  expect([0, 1, 2].map((slot) => Number(asDecimal(slots.exactBps(slot))))).toEqual(values);
  expect([slots.sampled, slots.countWithSampleAbove(900)]).toEqual([2, 1]);
});
