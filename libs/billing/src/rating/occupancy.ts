import type { ResourceKind } from '@app/lifecycle';
import { Decimal, groupBy, type JsonObject, type Month, present, unique } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import { covers, regionsIn } from '../price-books/regions.js';
import type { OccupancyRow } from '../price-books/tariffs.js';
import { regionOf, sizeOf } from '../specs/specs.js';
import { type BillableDay, dateRanges } from './billable-days.js';
import type { Charge } from './charge.js';
import { notPriced, tariffFor } from './tariff-for.js';

/** A monthly fee by size, prorated by day: one charge for each size that is not free. */
export function occupancyCharges(
  book: PriceBook,
  month: Month,
  kind: ResourceKind,
  billable: readonly BillableDay[],
): Charge[] {
  const daysInMonth = month.days.length;
  // Regions never change, so the size alone tells one specification from another.
  const daysBySize = groupBy(billable, (day) => sizeOf(kind, day.spec).size);
  return [...daysBySize.values()].flatMap((days) => {
    const { spec } = present(days.at(-1), 'a billable day');
    const unitPrice = occupancyPrice(book, month, kind, spec);
    const price = new Decimal(unitPrice);
    if (price.isZero()) return [];
    return {
      item: 'occupancy',
      numerator: price.times(days.length),
      denominator: daysInMonth,
      formula: `${days.length}/${daysInMonth} × ${unitPrice}`,
      basis: { days: days.length, daysInMonth, dates: dateRanges(days), unitPrice, spec },
    };
  });
}

/** The price of a whole month, "0" if it is free. It throws if the book has none. */
export function occupancyPrice(
  book: PriceBook,
  month: Month,
  kind: ResourceKind,
  spec: JsonObject,
): string {
  const rows = tariffFor(book, kind, spec).occupancy;
  if (!rows) return '0';

  const region = regionOf(spec);
  const inRegion = rows.filter((row) => covers(book.regions, row.regions, region));
  if (inRegion.length === 0) {
    const places = rows.flatMap((row) => row.regions);
    throw notPriced(book, 'spec.region', `a ${kind} in ${region}`, regionsIn(book.regions, places));
  }

  const { field, size } = sizeOf(kind, spec);
  const ofSize = inRegion.filter((row) => row.monthlyBySize[size] !== undefined);
  if (ofSize.length === 0) {
    const sizes = unique(inRegion.flatMap((row) => Object.keys(row.monthlyBySize)));
    throw notPriced(book, `spec.${field}`, `a ${kind} of ${size} in ${region}`, sizes);
  }

  return rowInForce(ofSize, month)?.monthlyBySize[size] ?? '0';
}

/** Of the rows that have begun by the month, the one that began last. */
function rowInForce(rows: readonly OccupancyRow[], month: Month): OccupancyRow | undefined {
  const firstMonth = (row: OccupancyRow): string => row.from ?? '';
  return rows
    .filter((row) => firstMonth(row) <= month.period)
    .sort((a, b) => (firstMonth(a) < firstMonth(b) ? -1 : 1))
    .at(-1);
}
