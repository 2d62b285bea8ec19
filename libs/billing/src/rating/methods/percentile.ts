import { type BillableDay, dateRanges, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { asDecimal, asTerm, type Fraction } from '../fraction.js';
import type { ResourceMonth } from '../pricing-method.js';
import type { SlotValue } from './day-slots.js';
import {
  checkFigure,
  coverageOf,
  type Measured,
  measuredDays,
  ninetyFifthOf,
  slotsAboveBandwidth,
} from './measuring.js';

export interface PercentileRules {
  slotValue: SlotValue;
  validDayAboveBps: number;
  rankedDays: 'valid' | 'billable';
}

export interface Percentile extends Measured {
  validDays: number;
  valid: readonly BillableDay[];
}

/** The month's 95th percentile, or undefined if no day is valid. It may throw `InDoubt`. */
export function percentileOf(
  resource: ResourceMonth,
  rules: PercentileRules,
): Percentile | undefined {
  const { month, days, usage } = resource;
  if (usage.bandwidth.size === 0) return undefined;
  const billable = measuredDays(resource, rules.slotValue, 'max_by_sample');
  const valid = billable.filter(({ slots }) => slots.hasSlotAbove(rules.validDayAboveBps));
  if (valid.length === 0) return undefined;

  const ranked = rules.rankedDays === 'valid' ? valid : billable;
  const { mbps, basis } = ninetyFifthOf(ranked);
  checkFigure(resource, billable, mbps);
  return {
    mbps,
    validDays: valid.length,
    valid,
    basis: {
      ...daysBasis(month, days),
      ...rules,
      validDays: valid.length,
      validDates: dateRanges(valid),
      ...coverageOf(ranked),
      ...basis,
      measuredMbps: asDecimal(mbps),
      slotsAboveBandwidth: slotsAboveBandwidth(resource, billable),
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
