import { type Catalogue, DEFAULT_PRICE_BOOK, SHIPPED_PRICE_BOOKS } from '@app/billing';
import type { Store } from '@app/platform';

export interface BookInUse {
  id: string;
  name: string;
  currency: string;
  /** The version in force is the one that came with Graceline. */
  shipped: boolean;
}

/** The books of the open accounts. Before there is one: the operator's own, or else the default. */
export async function booksInUse(
  store: Store,
  catalogue: Catalogue,
  now: Date,
): Promise<BookInUse[]> {
  const describe = (id: string): BookInUse => {
    const book = catalogue.named(id, now);
    const isFirst = book === catalogue.versionsOf(id)[0];
    const shipped = isFirst && SHIPPED_PRICE_BOOKS.some((each) => each.id === id);
    return { id, name: book.name, currency: book.currency, shipped };
  };
  // The order holds it to the index, where an EXISTS would scan all accounts for an unused book.
  const used = await store.query<{ book: string }>(
    `SELECT book FROM unnest($1::text[]) book WHERE book = (
       SELECT price_book FROM accounts WHERE price_book >= book AND closed_at IS NULL
       ORDER BY price_book LIMIT 1)`,
    [catalogue.ids],
  );
  if (used.length > 0) return used.map(({ book }) => describe(book));
  const own = catalogue.ids.map(describe).filter(({ shipped }) => !shipped);
  return own.length > 0 ? own : [describe(DEFAULT_PRICE_BOOK)];
}
