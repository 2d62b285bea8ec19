import { DateTime } from 'luxon';

const SLOT_MS = 5 * 60_000;
const STEP_MS = 30 * 60_000;

export interface Slot {
  at: number;
  mbps: number;
}

/** The value holds until the next point. Null starts a gap. */
export interface Step {
  at: number;
  mbps: number | null;
}

/** One step for each half hour, at its highest slot. No step spans a slot that has no sample. */
export function stepsOf(slots: Slot[]): Step[] {
  const steps: Step[] = [];
  let step: Slot | null = null;
  for (const [index, { at, mbps }] of slots.entries()) {
    if (step && at % STEP_MS !== 0) step.mbps = Math.max(step.mbps, mbps);
    else steps.push((step = { at, mbps }));
    const end = at + SLOT_MS;
    if (slots[index + 1]?.at === end) continue;
    steps.push({ at: end - 1, mbps: step.mbps }, { at: end, mbps: null });
    step = null;
  }
  return steps;
}

export interface Day {
  date: string;
  start: number;
  end: number;
  slots: Slot[];
}

export function daysOf(period: string, zone: string, slots: Slot[]): Day[] {
  const first = DateTime.fromISO(period, { zone });
  return Array.from({ length: first.daysInMonth ?? 0 }, (_, index) => {
    const day = first.plus({ days: index }).startOf('day');
    const [start, end] = [day.toMillis(), day.endOf('day').toMillis() + 1];
    const date = day.toISODate() ?? '';
    return { date, start, end, slots: slots.filter(({ at }) => start <= at && at < end) };
  });
}

/** Of equal ones, the first. */
export const highestOf = (slots: Slot[]): Slot | undefined =>
  slots.reduce((most, slot) => (most && most.mbps >= slot.mbps ? most : slot), slots[0]);
