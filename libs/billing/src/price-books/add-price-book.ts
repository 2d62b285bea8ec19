import { isDeepStrictEqual } from 'node:util';
import { Clock, Database, invalid, monthAt, SYSTEM, type Transaction } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { checkPricesResources, type PricedResource } from '../ordering/ordering-rules.js';
import { PriceBookVersion } from './price-book-version.entity.js';
import type { PriceBook } from './price-book.js';
import { PriceBooks } from './price-books.service.js';
import { SHIPPED_PRICE_BOOKS } from './shipped.js';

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
    const versions = (await this.priceBooks.catalogue(tx)).versionsOf(book.id);
    if (
      isDeepStrictEqual(
        book,
        versions.findLast(({ from }) => from === book.from),
      )
    )
      return false;
    if (versions[0]) await this.checkSucceeds(tx, book, versions[0]);
    await this.store(tx, [book]);
    return true;
  }

  /** For a file that is read at every start: it must not undo a version that has replaced it. */
  async addOnce(tx: Transaction, book: PriceBook): Promise<void> {
    await takeTurn(tx);
    const versions = (await this.priceBooks.catalogue(tx)).versionsOf(book.id);
    if (!versions.some((version) => isDeepStrictEqual(version, book))) await this.add(tx, book);
  }

  private async checkSucceeds(tx: Transaction, book: PriceBook, first: PriceBook): Promise<void> {
    const now = await this.clock.now(tx);
    for (const field of ['currency', 'timeZone'] as const) {
      if (book[field] !== first[field])
        throw invalid(field, `must stay ${first[field]} in every version of "${book.id}"`);
    }
    const month = monthAt(now, book.timeZone);
    if (!book.from || book.from < month.period) {
      throw invalid(
        'from',
        `must name the first month of this new version of "${book.id}": ${month.period} or later`,
      );
    }
    // Those that it will have to bill: still there, or billed earlier in its first month.
    const resources = await tx.query<PricedResource>(
      `SELECT min(r.id) AS id, r.kind, r.spec FROM resources r JOIN accounts a ON a.id = r.account_id
       WHERE (a.price_book = $1 OR a.earlier_price_books -> -1 @> $2)
         AND (r.ended_at IS NULL OR r.ended_at >= $3 AND r.billed_from IS NOT NULL)
       GROUP BY r.kind, r.spec`,
      [
        book.id,
        JSON.stringify({ priceBook: book.id, through: book.from }),
        book.from === month.period ? month.start : 'infinity',
      ],
    );
    checkPricesResources(book, resources, now, 'tariffs');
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
