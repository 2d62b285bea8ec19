import { priceBookIn, type Subscriber } from '@app/accounts';
import { groupBy, invalid, monthAt, only, present, unique } from '@app/platform';
import type { PriceBook } from './price-book.js';

const firstMonth = (book: PriceBook): string => book.from ?? '';

/** Every version of every price book, as one transaction sees them. */
export class Catalogue {
  private readonly versions: Map<string, PriceBook[]>;

  /** In the order of their adding. */
  constructor(versions: readonly PriceBook[]) {
    this.versions = groupBy(versions, ({ id }) => id);
  }

  get ids(): string[] {
    return [...this.versions.keys()].sort();
  }

  versionsOf(id: string): readonly PriceBook[] {
    return this.versions.get(id) ?? [];
  }

  /** The version in force at that time, of a book that a caller named. */
  named(id: string, at: Date): PriceBook {
    const [first] = this.versionsOf(id);
    if (!first) throw invalid('priceBook', `must be one of ${this.ids.join(', ')}`);
    return this.versionFor(id, monthAt(at, first.timeZone).period);
  }

  /** Of two versions from one month the later applies. The first also serves all earlier months. */
  versionFor(id: string, period: string): PriceBook {
    const versions = present(this.versions.get(id), `the price book ${id}`);
    const begun = versions.filter((book) => firstMonth(book) <= period);
    return (
      begun.sort((a, b) => firstMonth(a).localeCompare(firstMonth(b))).at(-1) ?? only(versions)
    );
  }

  /** The version that prices this account's month. */
  bookFor(account: Subscriber, period: string): PriceBook {
    return this.versionFor(priceBookIn(account, period), period);
  }

  /** Each version of a book that applies in this month or a later one. */
  versionsFrom(id: string, period: string): PriceBook[] {
    const later = this.versionsOf(id)
      .map(firstMonth)
      .filter((from) => from > period);
    return unique([period, ...later].map((month) => this.versionFor(id, month)));
  }
}
