import { regionOf, sizeOf, sizingOf } from '@app/kinds';
import { Decimal, groupBy, present, unique } from '@app/platform';
import { rowInForce } from '../../price-books/price-rows.js';
import { daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { notPriced, rowsForRegion, tariffFor, unlessFree } from '../tariff-for.js';
import { runsOf } from '../terms.js';

/** A monthly fee by size, prorated by day: one charge for each size that is not free. */
export const occupancy: PricingMethod = { check: monthlyPrice, charges };

function charges(resource: ResourceMonth): Charge[] {
  const { month, kind } = resource;
  const daysInMonth = month.days.length;
  // Regions never change, so the size alone tells one specification from another.
  const daysBySize = groupBy(resource.days, (day) => sizeOf(kind, day.spec).size);
  return [...daysBySize.values()].flatMap((ofSize) => {
    const { spec } = present(ofSize.at(-1), 'a billable day');
    const listPrice = monthlyPrice({ ...resource, spec });
    const { unit } = sizingOf(kind);
    return runsOf(resource, 'occupancy', listPrice, ofSize).map(({ days, unitPrice, terms }) => ({
      item: 'occupancy',
      numerator: new Decimal(unitPrice).times(days.length),
      denominator: daysInMonth,
      formula: `${days.length}/${daysInMonth} × ${unitPrice}`,
      basis: { ...daysBasis(month, days), quantity: '1', unit, unitPrice, spec },
      terms,
    }));
  });
}

function monthlyPrice(query: PriceQuery): string | undefined {
  const { book, month, kind, spec } = query;
  const rows = tariffFor(query).occupancy;
  if (!rows) return undefined;

  const inRegion = rowsForRegion(query, rows);
  const { field, size } = sizeOf(kind, spec);
  const ofSize = inRegion.filter((row) => row.monthlyBySize[size] !== undefined);
  if (ofSize.length === 0) {
    const sizes = unique(inRegion.flatMap((row) => Object.keys(row.monthlyBySize)));
    throw notPriced(book, `spec.${field}`, `a ${kind} of ${size} in ${regionOf(spec)}`, sizes);
  }
  return unlessFree(rowInForce(ofSize, month.period)?.monthlyBySize[size]);
}
