import { Account } from '@app/accounts';
import { Clock, Database, invalid, monthAt, monthOf, present, shiftPeriod } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { MonthRater } from '../bills/month-rater.js';
import { Catalogue } from '../price-books/catalogue.js';
import type { PriceBook } from '../price-books/price-book.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { AddPriceBook } from './add-price-book.js';
import { BillComparison } from './bill-comparison.js';
import { movedTo, priceMonths } from './price-months.js';

const ACCOUNTS_PER_BATCH = 200;

export interface PreviewOptions {
  /** The book whose accounts are compared, if not the draft's own. */
  compareWith?: string;
  /** The month whose prices are taken from the draft, if not the last in which any changes. */
  pricesOf?: string;
}

export interface Preview {
  period: string;
  pricesOf: string;
  priceMonths: string[];
  bills: BillComparison;
}

/** How a draft would have changed last month's bills. It writes nothing and locks nothing. */
@Injectable()
export class PreviewPriceBook {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly priceBooks: PriceBooks,
    private readonly addPriceBook: AddPriceBook,
    private readonly rater: MonthRater,
  ) {}

  async preview(draft: PriceBook, options: PreviewOptions): Promise<Preview> {
    await this.addPriceBook.check(this.database, draft);
    const catalogue = await this.priceBooks.catalogue(this.database);
    const id = options.compareWith ?? draft.id;
    const [known] = catalogue.versionsOf(id);
    if (options.compareWith && known?.currency !== draft.currency) {
      throw invalid('compareWith', `must be the id of a price book in ${draft.currency}`);
    }
    const current = monthAt(await this.clock.now(this.database), (known ?? draft).timeZone).period;
    const period = shiftPeriod(current, -1);
    const months = priceMonths(draft, current);
    const pricesOf = options.pricesOf ?? present(months.at(-1), 'a month');
    const drafted = new Catalogue([{ ...movedTo(draft, pricesOf, period), id }]);

    const bills = new BillComparison();
    for await (const accounts of this.accountsEverOn(id)) {
      const asked = accounts
        .filter((account) => catalogue.bookFor(account, period).id === id)
        .map((account) => ({
          account,
          month: monthOf(period, account.timeZone),
          withoutCorrections: true,
        }));
      // Both sides are rated, from the same facts, so that only prices can make them differ.
      const [before, after] = await this.database.snapshot(async (store) => [
        await this.rater.rate(store, asked, catalogue),
        await this.rater.rate(store, asked, drafted),
      ]);
      for (const [at, month] of before.entries()) bills.add(month, present(after[at], 'a month'));
    }
    return { period, pricesOf, priceMonths: months, bills };
  }

  private async *accountsEverOn(priceBook: string): AsyncIterable<Account[]> {
    for (let last: Pick<Account, 'id'> | undefined = { id: '' }; last;) {
      const accounts: Account[] = await this.database.select(
        Account,
        'WHERE id > $1 AND (price_book = $2 OR earlier_price_books @> $3) ORDER BY id LIMIT $4',
        [last.id, priceBook, JSON.stringify([{ priceBook }]), ACCOUNTS_PER_BATCH],
      );
      last = accounts.at(-1);
      if (last) yield accounts;
    }
  }
}
