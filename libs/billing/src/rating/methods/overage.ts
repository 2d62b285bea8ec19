import { serviceTerms } from '@app/kinds';
import { groupBy, present } from '@app/platform';
import type { Burstable } from '../../price-books/products.js';
import { dateRanges, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { asDecimal, asTerm, compare, isAbove, meanOf, plus, whole } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { productFor, unlessFree } from '../tariff-for.js';
import { hasOwnPrice, runsOf } from '../terms.js';
import {
  checkFigure,
  coverageOf,
  type Measured,
  type MeasuredDay,
  measuredDays,
  ninetyFifthOf,
  slotAtRank,
} from './measuring.js';

const TOP = 5;

/** What a service's measured figure exceeds its commitment by, prorated by day. */
export const overage: PricingMethod = {
  check: productFor,
  charges,
  usagePrice(query) {
    const terms = termsOf(query);
    return terms && { item: 'overage', unit: 'Mbps', unitPrice: terms.overagePerMbps };
  },
};

/** Undefined if nothing is charged beyond the commitment. */
function termsOf(query: PriceQuery): Burstable | undefined {
  const { bandwidth } = productFor(query);
  return unlessFree(bandwidth?.overagePerMbps) ? bandwidth : undefined;
}

/**
 * One charge for each commitment and run of terms, against the figure of the whole month. Within
 * the commitment the charge is for nothing, and tells the customer what was measured.
 */
function charges(resource: ResourceMonth): Charge[] {
  const listed = hasOwnPrice(resource, 'overage')
    ? productFor(resource).bandwidth
    : termsOf(resource);
  const measured = listed && measure(resource, listed);
  if (!measured) return [];
  const { mbps, basis } = measured;
  const { month } = resource;
  const daysInMonth = month.days.length;
  const commitments = groupBy(resource.days, ({ spec }) => serviceTerms(spec).commitMbps);
  return [...commitments].flatMap(([commitMbps, held]) => {
    const isBeyond = isAbove(mbps, commitMbps);
    const excess = isBeyond ? plus(mbps, whole(-commitMbps)) : whole(0);
    const term = isBeyond ? `(${asTerm(mbps)} − ${commitMbps})` : '0';
    const runs = runsOf(resource, 'overage', listed.overagePerMbps, held);
    return runs.map(({ days, unitPrice, terms }) => ({
      item: 'overage',
      numerator: excess.numerator.times(unitPrice).times(days.length),
      denominator: excess.denominator * daysInMonth,
      formula: `${days.length}/${daysInMonth} × ${term} × ${unitPrice}`,
      basis: {
        ...daysBasis(month, days),
        productName: productFor(resource).name,
        ...basis,
        commitMbps,
        quantity: asDecimal(excess),
        unit: 'Mbps',
        unitPrice,
        spec: present(days.at(-1), 'a billable day').spec,
      },
      terms,
    }));
  });
}

/** Undefined if no billed time has a sample. It may throw `InDoubt`. */
function measure(resource: ResourceMonth, { method, direction }: Burstable): Measured | undefined {
  if (resource.usage.bandwidth.size === 0) return undefined;
  const days = measuredDays(resource, 'mean', direction);
  const coverage = coverageOf(days);
  if (coverage.sampledSlots === 0) return undefined;
  const { mbps, basis } = method === 'p95' ? ninetyFifthOf(days) : topFiveOf(days);
  checkFigure(resource, days, mbps);
  const found = { measuredDates: dateRanges(days), ...coverage, ...basis };
  return { mbps, basis: { method, direction, ...found, measuredMbps: asDecimal(mbps) } };
}

/** The mean of the five highest days, or of all if there are fewer, each at its fifth-highest slot. */
function topFiveOf(days: readonly MeasuredDay[]): Measured {
  const top = days
    .map((day) => ({ date: day.date, ...slotAtRank([day], day.slots.values.length - TOP + 1) }))
    .sort((a, b) => compare(b.mbps, a.mbps))
    .slice(0, TOP);
  const topDays = top.map(({ date, mbps, startsAt }) => ({
    date,
    mbps: asDecimal(mbps),
    slotAt: startsAt.toISOString(),
  }));
  return { mbps: meanOf(top.map(({ mbps }) => mbps)), basis: { topDays } };
}
