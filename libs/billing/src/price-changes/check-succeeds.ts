import { invalid, monthAt, type Store } from '@app/platform';
import { checkPricesResources, type PricedResource } from '../ordering/ordering-rules.js';
import type { PriceBook } from '../price-books/price-book.js';

/** Refuses a new version that would reach into closed months, or leave a resource unbillable. */
export async function checkSucceeds(
  store: Store,
  book: PriceBook,
  first: PriceBook,
  now: Date,
): Promise<void> {
  for (const field of ['currency', 'timeZone'] as const) {
    if (book[field] !== first[field]) {
      throw invalid(field, `must stay ${first[field]} in every version of "${book.id}"`);
    }
  }
  const month = monthAt(now, book.timeZone);
  if (!book.from || book.from < month.period) {
    const message = `must name the first month of this new version of "${book.id}": ${month.period} or later`;
    throw invalid('from', message);
  }
  // All that it will have to bill: what is still there, and what ran earlier in its first month.
  const resources = await store.query<PricedResource>(
    `SELECT min(r.id) AS id, r.kind, s.spec FROM resources r JOIN accounts a ON a.id = r.account_id,
       LATERAL (SELECT r.spec UNION ALL
                SELECT before FROM spec_changes WHERE resource_id = r.id AND at >= $3) s
     WHERE (a.price_book = $1 OR a.earlier_price_books -> -1 @> $2)
       AND (r.ended_at IS NULL OR r.ended_at >= $3 AND r.billed_from IS NOT NULL)
     GROUP BY r.kind, s.spec`,
    [
      book.id,
      JSON.stringify({ priceBook: book.id, through: book.from }),
      book.from === month.period ? month.start : 'infinity',
    ],
  );
  const isService = ({ kind }: PricedResource): boolean => kind === 'service';
  checkPricesResources(book, resources.filter(isService), now, 'products');
  checkPricesResources(
    book,
    resources.filter((each) => !isService(each)),
    now,
    'tariffs',
  );
}
