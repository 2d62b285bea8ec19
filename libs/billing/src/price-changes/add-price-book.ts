import { isDeepStrictEqual } from 'node:util';
import { Clock, Database, monthAt, type Store, SYSTEM, type Transaction } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PriceBookVersion } from '../price-books/price-book-version.entity.js';
import type { PriceBook } from '../price-books/price-book.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { reviewSubscribers } from '../price-books/small-debts.js';
import { checkSucceeds } from './check-succeeds.js';
import { publishPolicies } from './publish-policies.js';

@Injectable()
export class AddPriceBook implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly priceBooks: PriceBooks,
  ) {}

  /** A shipped book is copied once, so that no upgrade changes an operator's prices. */
  async onModuleInit(): Promise<void> {
    await this.database.transaction(SYSTEM, async (tx) => {
      await takeTurn(tx);
      const { ids } = await this.priceBooks.catalogue(tx);
      await this.store(
        tx,
        SHIPPED_PRICE_BOOKS.filter(({ id }) => !ids.includes(id)),
      );
    });
  }

  /** A known id makes it a new version of that book. False if it is in force as it stands. */
  async add(tx: Transaction, book: PriceBook): Promise<boolean> {
    await takeTurn(tx);
    if (!(await this.check(tx, book))) return false;
    const now = await this.clock.now(tx);
    await reviewSubscribers(tx, await this.priceBooks.catalogue(tx), book, now);
    await this.store(tx, [book]);
    await publishPolicies(tx, await this.priceBooks.catalogue(tx), book.id, now);
    return true;
  }

  /** Refuses a book that cannot be added. False if it is in force as it stands. */
  async check(store: Store, book: PriceBook): Promise<boolean> {
    const catalogue = await this.priceBooks.catalogue(store);
    const [first] = catalogue.versionsOf(book.id);
    if (first) {
      const now = await this.clock.now(store);
      const { period } = monthAt(now, first.timeZone);
      const inForce = catalogue.versionFor(
        book.id,
        book.from && book.from > period ? book.from : period,
      );
      if (isDeepStrictEqual(book, inForce)) return false;
      await checkSucceeds(store, book, first, now);
    }
    return true;
  }

  /** For a file that is read at every start: it must not undo a version that has replaced it. */
  async addOnce(tx: Transaction, book: PriceBook): Promise<void> {
    await takeTurn(tx);
    const versions = (await this.priceBooks.catalogue(tx)).versionsOf(book.id);
    if (!versions.some((version) => isDeepStrictEqual(version, book))) await this.add(tx, book);
  }

  private async store(tx: Transaction, books: PriceBook[]): Promise<void> {
    const addedAt = await this.clock.now(tx);
    await tx.insert(
      PriceBookVersion,
      books.map((book) => ({ book, addedAt, actor: tx.actor })),
    );
  }
}

// Readers are not held up: only another writer waits.
const takeTurn = (tx: Transaction): Promise<unknown> =>
  tx.query('LOCK price_book_versions IN EXCLUSIVE MODE');
