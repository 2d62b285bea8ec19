import { shiftPeriod, unique } from '@app/platform';
import type { PriceBook } from '../price-books/price-book.js';

/** Rewrites every month at which a price, a tax or a free pair begins or ends. */
const mapMonths = (book: PriceBook, map: (period: string) => string): PriceBook =>
  JSON.parse(JSON.stringify(book), (key, value: unknown) =>
    (key === 'from' || key === 'before') && typeof value === 'string' ? map(value) : value,
  ) as PriceBook;

/** The book's first month, or else the current one, and each later one in which a price changes. */
export function priceMonths(book: PriceBook, current: string): string[] {
  const first = book.from && book.from > current ? book.from : current;
  const months = [first];
  mapMonths(book, (period) => {
    if (period > first) months.push(period);
    return period;
  });
  return unique(months).sort();
}

const ordinal = (period: string): number =>
  Number(period.slice(0, 4)) * 12 + Number(period.slice(5));

/** The book that charges in `period` what this one charges in `pricesOf`. */
export const movedTo = (book: PriceBook, pricesOf: string, period: string): PriceBook =>
  mapMonths(book, (month) => shiftPeriod(month, ordinal(period) - ordinal(pricesOf)));
