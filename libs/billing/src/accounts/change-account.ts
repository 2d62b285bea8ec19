import { Account, Accounts, Ledger, type LockedAccounts } from '@app/accounts';
import { Lifecycle, OPEN_STATES, Resource } from '@app/lifecycle';
import {
  givenFields,
  invalid,
  monthAt,
  parseMoney,
  shiftPeriod,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { checkPricesResources } from '../ordering/ordering-rules.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { holdSmallDebts, reviewAtNextChange } from '../price-books/small-debts.js';
import type { AccountChange } from './account.schema.js';

@Injectable()
export class ChangeAccount {
  constructor(
    private readonly accounts: Accounts,
    private readonly priceBooks: PriceBooks,
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
  ) {}

  async change(tx: Transaction, id: string, change: AccountChange): Promise<Account> {
    const locked = await this.accounts.lock(tx, [id]);
    const account = locked.named(id);
    const { name, billTo, taxExemption, paymentTermDays } = change;
    Object.assign(account, givenFields({ name, billTo, taxExemption, paymentTermDays }));
    if (change.priceBook !== undefined && change.priceBook !== account.priceBook) {
      await this.switchPriceBook(locked, account, change.priceBook);
    }
    await tx.update(
      Account,
      [account],
      ['name', 'billTo', 'taxExemption', 'paymentTermDays', 'priceBook', 'earlierPriceBooks'],
    );
    if (change.creditLimit !== undefined) {
      const to = { creditLimit: parseMoney(change.creditLimit, account.currency, 'creditLimit') };
      const { changes } = await this.ledger.append(locked, [], [{ accountId: id, to }]);
      await this.lifecycle.followFunds(locked, changes);
    }
    return account;
  }

  /** The new book applies from the next month, and must be able to price all that is ordered. */
  private async switchPriceBook(
    { tx, now }: LockedAccounts,
    account: Account,
    id: string,
  ): Promise<void> {
    await holdSmallDebts(tx);
    const catalogue = await this.priceBooks.catalogue(tx);
    const { currency, timeZone } = catalogue.named(id, now);
    if (currency !== account.currency) {
      throw invalid(
        'priceBook',
        `is in ${currency}, and the account's currency stays ${account.currency}`,
      );
    }
    // Months in two zones would overlap or leave a gap, and bill some hours twice or never.
    if (timeZone !== account.timeZone) {
      throw invalid(
        'priceBook',
        `counts months in ${timeZone}, and the account's stay in ${account.timeZone}`,
      );
    }
    const month = monthAt(now, timeZone);
    const resources = await tx.select(Resource, 'WHERE account_id = $1 AND state = ANY($2)', [
      account.id,
      OPEN_STATES,
    ]);
    for (const book of catalogue.versionsFrom(id, shiftPeriod(month.period, 1))) {
      checkPricesResources(book, resources, month.end, 'priceBook');
    }
    if (account.earlierPriceBooks.at(-1)?.through !== month.period) {
      account.earlierPriceBooks.push({ priceBook: account.priceBook, through: month.period });
    }
    account.priceBook = id;
    await reviewAtNextChange(tx, catalogue, [account], now);
  }
}
