import type { Month } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import type { BillLine } from './bill-line.js';
import { billableDays } from './billable-days.js';
import { lineFor } from './charge.js';
import { type Doubt, InDoubt } from './doubt.js';
import { methodsFor } from './methods/all-methods.js';
import { type MonthUsage, NO_USAGE, type RatedResource } from './rated-resource.js';
import { unbilledTime } from './unbilled-time.js';

/**
 * The resource's lines for a month in the book's time zone. A free item gives no line.
 * It throws a `not_priced` problem if the book has no price for a billable day.
 * A line in doubt is left out and reported to `onDoubt`, or else thrown as `InDoubt`.
 */
export function rateResource(
  book: PriceBook,
  month: Month,
  resource: RatedResource,
  usage: MonthUsage = NO_USAGE,
  onDoubt?: (doubt: Doubt) => void,
): BillLine[] {
  const { id: resourceId, kind, spans } = resource;
  const days = billableDays(month, spans);
  const spec = days.at(-1)?.spec;
  if (!spec) return [];
  const unbilled = unbilledTime(resource);
  const contract = resource;
  const rated = { book, month, resourceId, contract, kind, spec, spans, unbilled, days, usage };
  return methodsFor(rated).flatMap((method) => {
    try {
      return method.charges(rated).map((charge) => lineFor(charge, resourceId, book.currency));
    } catch (error) {
      if (!(error instanceof InDoubt && onDoubt)) throw error;
      onDoubt(error.doubt);
      return [];
    }
  });
}
