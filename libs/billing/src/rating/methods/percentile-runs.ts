import { dateRanges, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import type { ResourceMonth } from '../pricing-method.js';
import { runsOf } from '../terms.js';
import { type Percentile, percentileCharge } from './percentile.js';

type Pricing = Omit<Parameters<typeof percentileCharge>[2], 'unitPrice'>;

/** The whole month's percentile, charged for the valid days of each run of terms. */
export function percentileCharges(
  resource: ResourceMonth,
  measured: Percentile,
  pricing: Pricing,
  listPrice: string | undefined,
): Charge[] {
  return runsOf(resource, 'bandwidth_p95', listPrice).flatMap(({ days, unitPrice, terms }) => {
    const valid = days.filter((day) => measured.valid.some(({ date }) => date === day.date));
    if (valid.length === 0) return [];
    const ranked = measured.basis.rankedDays === 'valid' ? measured.valid : resource.days;
    const basis = {
      ...measured.basis,
      ...daysBasis(resource.month, days),
      validDays: valid.length,
      validDates: dateRanges(valid),
      ...(terms.outOfDays && { rankedDates: dateRanges(ranked) }),
    };
    const ofRun = { ...measured, validDays: valid.length, basis };
    return { ...percentileCharge(resource, ofRun, { ...pricing, unitPrice }), terms };
  });
}
