import type { Account } from '@app/accounts';
import { readBilledSpans, Resource } from '@app/lifecycle';
import { groupBy, type Month, type Store } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { PriceBooks } from '../price-books/price-books.service.js';
import type { BillLine } from '../rating/bill-line.js';
import { rateResource } from '../rating/rate-resource.js';

export interface AccountMonth {
  account: Account;
  month: Month;
}

export interface RatedMonth {
  priceBook: string;
  lines: BillLine[];
}

/** Gathers what the pure rating needs, for many accounts at once. */
@Injectable()
export class MonthRater {
  constructor(private readonly priceBooks: PriceBooks) {}

  /** One month for each account. The function that it returns throws if it cannot rate one. */
  async prepare(store: Store, months: AccountMonth[]): Promise<(of: AccountMonth) => RatedMonth> {
    const catalogue = await this.priceBooks.catalogue();
    const resources = await store.select(
      Resource,
      `JOIN unnest($1::text[], $2::timestamptz[], $3::timestamptz[]) m (account_id, starts, ends)
         USING (account_id)
       WHERE t.account_id = ANY($1) AND billed_from < m.ends AND (ended_at IS NULL OR ended_at >= m.starts)
       ORDER BY t.id`,
      [
        months.map(({ account }) => account.id),
        months.map(({ month }) => month.start),
        months.map(({ month }) => month.end),
      ],
    );
    const spansOf = await readBilledSpans(store, resources);
    const owned = groupBy(resources, ({ accountId }) => accountId);
    return ({ account, month }) => {
      const book = catalogue.bookFor(account, month.period);
      const lines = (owned.get(account.id) ?? []).flatMap((resource) =>
        rateResource(book, month, { ...resource, spans: spansOf(resource) }),
      );
      return { priceBook: book.id, lines };
    };
  }
}
