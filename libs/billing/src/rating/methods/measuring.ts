import { widthMbps } from '@app/kinds';
import { type JsonObject, present } from '@app/platform';
import { type BillableDay, billableDays } from '../billable-days.js';
import { checkPlausible } from '../doubt.js';
import type { Fraction } from '../fraction.js';
import type { ResourceMonth } from '../pricing-method.js';
import { partSamples } from '../unbilled-time.js';
import { DaySlots, type Direction, type SlotValue } from './day-slots.js';

const BPS_PER_MBPS = 1_000_000;

export interface MeasuredDay extends BillableDay {
  slots: DaySlots;
}

/** A month's figure, and how it was found. */
export interface Measured {
  mbps: Fraction;
  basis: JsonObject;
}

/** Every billable day of the month, without the samples of time that was cut off. */
export function measuredDays(
  { month, spans, unbilled, usage }: ResourceMonth,
  slotValue: SlotValue,
  direction: Direction,
): MeasuredDay[] {
  return billableDays(month, spans).map((day) => {
    const hours = present(month.days[day.dayOfMonth - 1], 'a day of the month');
    const stored = usage.bandwidth.get(day.date) ?? [];
    const sources = stored.map((samples) => partSamples(samples, hours, unbilled).billed);
    return { ...day, slots: new DaySlots(hours, slotValue, direction, sources) };
  });
}

/** Of slots with equal values, it is the earliest. The lowest has the rank 1. */
export function slotAtRank(
  days: readonly MeasuredDay[],
  rank: number,
): { mbps: Fraction; startsAt: Date } {
  const values = new Float64Array(slotCount(days));
  let filled = 0;
  for (const { slots } of days) {
    values.set(slots.values, filled);
    filled += slots.values.length;
  }
  const value = present(values.sort()[rank - 1], 'the ranked value');
  const { slots } = present(
    days.find((each) => each.slots.values.includes(value)),
    'the ranked slot',
  );
  const slot = slots.values.indexOf(value);
  const bps = slots.exactBps(slot);
  const mbps = { ...bps, numerator: bps.numerator.dividedBy(BPS_PER_MBPS) };
  return { mbps, startsAt: slots.startOf(slot) };
}

export function ninetyFifthOf(days: readonly MeasuredDay[]): Measured {
  const rank = Math.floor((slotCount(days) * 95) / 100);
  const { mbps, startsAt } = slotAtRank(days, rank);
  return { mbps, basis: { rank, rankedSlotAt: startsAt.toISOString() } };
}

/** The part of a basis that says how much of these days was measured. */
export function coverageOf(days: readonly MeasuredDay[]) {
  const slots = slotCount(days);
  const sampledSlots = sumOf(days, (day) => day.slots.sampled);
  const coveragePercent = String(Math.floor((sampledSlots * 10_000) / slots) / 100);
  return { slots, sampledSlots, coveragePercent };
}

/** Throws `InDoubt` for a figure that the resource cannot have carried on any of these days. */
export function checkFigure(
  resource: ResourceMonth,
  days: readonly MeasuredDay[],
  mbps: Fraction,
): void {
  const { resourceId, month, kind, usage } = resource;
  const bandwidthMbps = Math.max(...days.map((day) => widestMbps(resource, day)));
  const limit = { bandwidthMbps, ...(kind === 'service' && { assumed: true as const }) };
  checkPlausible(mbps, { resourceId, period: month.period, ...limit }, usage.acceptedMbps);
}

export const slotsAboveBandwidth = (
  resource: ResourceMonth,
  days: readonly MeasuredDay[],
): number =>
  sumOf(days, (day) => day.slots.countWithSampleAbove(widestMbps(resource, day) * BPS_PER_MBPS));

/** On the day of a resize the wider size holds, since it really could carry that much. */
const widestMbps = ({ kind }: ResourceMonth, { specs }: BillableDay): number =>
  Math.max(...specs.map((spec) => widthMbps(kind, spec)));

const slotCount = (days: readonly MeasuredDay[]): number =>
  sumOf(days, ({ slots }) => slots.values.length);

const sumOf = (days: readonly MeasuredDay[], count: (day: MeasuredDay) => number): number =>
  days.reduce((sum, day) => sum + count(day), 0);
