import type { Account } from '@app/accounts';
import { byId, invalid, present } from '@app/platform';
import type { PriceBook } from './price-book.js';

type Subscriber = Pick<Account, 'priceBook' | 'earlierPriceBooks'>;

/** All the price books, as one transaction sees them. */
export class Catalogue {
  private readonly books: Map<string, PriceBook>;

  constructor(books: readonly PriceBook[]) {
    this.books = byId(books);
  }

  /** For an id that a caller named. */
  named(id: string): PriceBook {
    const book = this.books.get(id);
    if (!book) throw invalid('priceBook', `must be one of ${[...this.books.keys()].join(', ')}`);
    return book;
  }

  /** The book that prices this account's month. */
  bookFor({ priceBook, earlierPriceBooks }: Subscriber, period: string): PriceBook {
    const id = earlierPriceBooks.find(({ through }) => period <= through)?.priceBook ?? priceBook;
    return present(this.books.get(id), `the price book ${id}`);
  }
}
