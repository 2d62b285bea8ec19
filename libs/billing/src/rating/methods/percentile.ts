import { widthMbps } from '@app/kinds';
import { type JsonObject, present } from '@app/platform';
import { type BillableDay, dateRanges, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { checkPlausible } from '../doubt.js';
import { asDecimal, asTerm, type Fraction } from '../fraction.js';
import type { ResourceMonth } from '../pricing-method.js';
import { partSamples } from '../unbilled-time.js';
import { DaySlots, SLOT_MS, type SlotValue } from './day-slots.js';

const BPS_PER_MBPS = 1_000_000;

export interface PercentileRules {
  slotValue: SlotValue;
  validDayAboveBps: number;
  rankedDays: 'valid' | 'billable';
}

export interface Percentile {
  mbps: Fraction;
  validDays: number;
  valid: readonly BillableDay[];
  basis: JsonObject;
}

interface MeasuredDay extends BillableDay {
  slots: DaySlots;
}

/** The month's 95th percentile, or undefined if no day is valid. It may throw `InDoubt`. */
export function percentileOf(
  resource: ResourceMonth,
  rules: PercentileRules,
): Percentile | undefined {
  const { resourceId, month, days, unbilled, usage } = resource;
  if (usage.bandwidth.size === 0) return undefined;
  const billable = days.map((day): MeasuredDay => {
    const hours = present(month.days[day.dayOfMonth - 1], 'a day of the month');
    const stored = usage.bandwidth.get(day.date);
    const samples = stored && partSamples(stored, hours, unbilled).billed;
    return { ...day, slots: new DaySlots(hours.start, hours.end, rules.slotValue, samples) };
  });
  const valid = billable.filter(({ slots }) => slots.hasSlotAbove(rules.validDayAboveBps));
  if (valid.length === 0) return undefined;

  const ranked = (rules.rankedDays === 'valid' ? valid : billable).map(({ slots }) => slots);
  const slots = sumOf(ranked, ({ values }) => values.length);
  const sampledSlots = sumOf(ranked, ({ sampled }) => sampled);
  const rank = Math.floor((slots * 95) / 100);
  const { bps, startsAt } = slotAtRank(ranked, slots, rank);
  const mbps = { ...bps, numerator: bps.numerator.dividedBy(BPS_PER_MBPS) };
  const bandwidthMbps = Math.max(...days.map((day) => widestMbps(resource, day)));
  checkPlausible(mbps, { resourceId, period: month.period, bandwidthMbps }, usage.acceptedMbps);
  return {
    mbps,
    validDays: valid.length,
    valid,
    basis: {
      ...daysBasis(month, days),
      ...rules,
      validDays: valid.length,
      validDates: dateRanges(valid),
      slots,
      sampledSlots,
      coveragePercent: String(Math.floor((sampledSlots * 10_000) / slots) / 100),
      rank,
      rankedSlotAt: startsAt.toISOString(),
      measuredMbps: asDecimal(mbps),
      slotsAboveBandwidth: sumOf(billable, (day) => slotsAboveBandwidth(resource, day)),
    },
  };
}

/** Valid days / days in the month × Mbps × price, whichever method found the last two. */
export function percentileCharge(
  { month, spec }: ResourceMonth,
  { validDays, basis }: Percentile,
  { mbps, unitPrice, ...terms }: { mbps: Fraction; unitPrice: string } & PriceTerms,
): Omit<Charge, 'terms'> {
  return {
    item: 'bandwidth_p95',
    numerator: mbps.numerator.times(unitPrice).times(validDays),
    denominator: mbps.denominator * month.days.length,
    formula: `${validDays}/${month.days.length} × ${asTerm(mbps)} × ${unitPrice}`,
    basis: { ...terms, ...basis, quantity: asDecimal(mbps), unit: 'Mbps', unitPrice, spec },
  };
}

interface PriceTerms {
  method: 'cross_region' | 'internet';
  floorMbps: number;
  tier?: { fromMbps: number; belowMbps: number };
}

/** Of slots with equal values, it is the earliest. */
function slotAtRank(
  days: DaySlots[],
  slots: number,
  rank: number,
): { bps: Fraction; startsAt: Date } {
  const values = new Float64Array(slots);
  let filled = 0;
  for (const day of days) {
    values.set(day.values, filled);
    filled += day.values.length;
  }
  const value = present(values.sort()[rank - 1], 'the ranked value');
  const day = present(
    days.find((each) => each.values.includes(value)),
    'the ranked slot',
  );
  const slot = day.values.indexOf(value);
  return { bps: day.exactBps(slot), startsAt: new Date(day.start.getTime() + slot * SLOT_MS) };
}

/** On the day of a resize the wider size holds, since it really could carry that much. */
const widestMbps = ({ kind }: ResourceMonth, { specs }: BillableDay): number =>
  Math.max(...specs.map((spec) => widthMbps(kind, spec)));

const slotsAboveBandwidth = (resource: ResourceMonth, day: MeasuredDay): number =>
  day.slots.countWithSampleAbove(widestMbps(resource, day) * BPS_PER_MBPS);

const sumOf = <T>(items: readonly T[], count: (item: T) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0);
