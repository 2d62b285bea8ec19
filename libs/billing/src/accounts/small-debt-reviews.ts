import { Accounts, DueBatches, Ledger, type LockedAccounts } from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import { Database } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { Catalogue } from '../price-books/catalogue.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { reviewAtNextChange, smallDebtAt } from '../price-books/small-debts.js';

const ACCOUNTS_PER_BATCH = 200;

/** Keeps each account's `smallDebt` equal to that of the price book in force for it. */
@Injectable()
export class SmallDebtReviews extends DueBatches {
  protected readonly queues = [
    { table: 'small_debt_reviews', column: 'at', rowsPerBatch: ACCOUNTS_PER_BATCH },
  ];

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly priceBooks: PriceBooks,
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
  ) {
    super(database, accounts);
    // A bill or a deadline may reach an account before its review does.
    accounts.beforeDueWork.push((locked) => this.follow(locked));
  }

  /** The books are read after the rows are taken, so that no later version is lost. */
  protected async workOn(locked: LockedAccounts): Promise<void> {
    const { tx, now, ids, all } = locked;
    await tx.query('DELETE FROM small_debt_reviews WHERE account_id = ANY($1) AND at <= $2', [
      ids,
      now,
    ]);
    await reviewAtNextChange(tx, await this.follow(locked), all, now);
  }

  /** A change counts from now, however late it is found. */
  private async follow(locked: LockedAccounts): Promise<Catalogue> {
    const catalogue = await this.priceBooks.catalogue(locked.tx);
    const adjustments = locked.all.flatMap((account) => {
      const smallDebt = smallDebtAt(catalogue, account, locked.now);
      return smallDebt === account.smallDebt ? [] : { accountId: account.id, to: { smallDebt } };
    });
    if (adjustments.length > 0) {
      const { changes } = await this.ledger.append(locked, [], adjustments);
      await this.lifecycle.followFunds(locked, changes);
    }
    return catalogue;
  }
}
