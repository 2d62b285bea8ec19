import type { Month } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import type { BillLine } from './bill-line.js';
import { billableDays } from './billable-days.js';
import { lineFor } from './charge.js';
import { PRICING_METHODS } from './methods/all-methods.js';
import { type MonthUsage, NO_USAGE, type RatedResource } from './rated-resource.js';

/**
 * The resource's lines for a month in the book's time zone. A free item gives no line.
 * It throws a `not_priced` problem if the book has no price for a billable day.
 */
export function rateResource(
  book: PriceBook,
  month: Month,
  resource: RatedResource,
  usage: MonthUsage = NO_USAGE,
): BillLine[] {
  const { kind, spans } = resource;
  const days = billableDays(month, spans);
  const spec = days.at(-1)?.spec;
  if (!spec) return [];
  const rated = { book, month, kind, spec, spans, days, usage };
  return PRICING_METHODS.flatMap((method) => method.charges(rated)).map((charge) =>
    lineFor(charge, resource, book.currency),
  );
}
