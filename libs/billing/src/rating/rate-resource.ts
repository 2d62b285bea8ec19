import type { Month } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';
import type { BillLine } from './bill-line.js';
import { billableDays } from './billable-days.js';
import { lineFor } from './charge.js';
import { occupancyCharges } from './occupancy.js';
import type { RatedResource } from './rated-resource.js';

/**
 * The resource's lines for a month in the book's time zone. A free item gives no line.
 * It throws a `not_priced` problem if the book has no price for a billable day.
 */
export function rateResource(book: PriceBook, month: Month, resource: RatedResource): BillLine[] {
  const days = billableDays(month, resource.spans);
  const charges = occupancyCharges(book, month, resource.kind, days);
  return charges.map((charge) => lineFor(charge, resource, book.currency));
}
