import {
  Accounts,
  DueBatches,
  fundsAt,
  type LockedAccounts,
  readComingBills,
  shortfallAfter,
  type ComingBill,
} from '@app/accounts';
import { type NoticeDraft, Notifier } from '@app/notifications';
import { Database, formatMoney, monthOf } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { MonthRater, type RatedMonth } from '../bills/month-rater.js';
import { OpenMonth } from '../bills/open-month.entity.js';
import type { Catalogue } from '../price-books/catalogue.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { smallDebtAt } from '../price-books/small-debts.js';

const ACCOUNTS_PER_BATCH = 200;

/** Once a month, warns the accounts whose projected bill would start arrears. */
@Injectable()
export class LowBalanceWatch extends DueBatches {
  protected readonly queues = [
    { table: 'open_months', column: 'check_balance_at', rowsPerBatch: ACCOUNTS_PER_BATCH },
  ];

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly rater: MonthRater,
    private readonly notifier: Notifier,
    private readonly priceBooks: PriceBooks,
  ) {
    super(database, accounts);
  }

  protected async workOn(locked: LockedAccounts): Promise<void> {
    const { tx, now, ids } = locked;
    const due = await tx.select(
      OpenMonth,
      'WHERE account_id = ANY($1) AND check_balance_at <= $2',
      [ids, now],
    );
    await tx.update(
      OpenMonth,
      due.map((open) => ({ ...open, checkBalanceAt: null })),
      ['checkBalanceAt'],
    );
    const months = due
      .map((open) => ({
        account: locked.owner(open),
        month: monthOf(open.period, locked.owner(open).timeZone),
        withoutDoubtful: true,
      }))
      // On terms, the bill and its reminder leave time enough.
      .filter(({ account }) => account.paymentTermDays === 0)
      // After an outage the bill itself may be due, and then it speaks for itself.
      .filter(({ account, month }) => !account.arrearsSince && month.closesAt > now);
    const rated = await this.rater.rate(tx, months);
    const comingOf = await readComingBills(tx, locked.all);
    const catalogue = await this.priceBooks.catalogue(tx);
    await this.notifier.issue(
      locked,
      rated.flatMap((each) => warningFor(each, comingOf(each.account), catalogue)),
    );
  }
}

function warningFor(
  { account, month, total, fault }: RatedMonth,
  coming: ComingBill[],
  catalogue: Catalogue,
): NoticeDraft[] {
  const smallDebt = smallDebtAt(catalogue, account, month.closesAt);
  const funds = { ...fundsAt(month.closesAt, account, coming), smallDebt };
  const shortfall = shortfallAfter(funds, total);
  if (fault || shortfall === 0n) return [];
  const projection = {
    period: month.period,
    total: formatMoney(total, account.currency),
    shortfall: formatMoney(shortfall, account.currency),
    closesAt: month.closesAt.toISOString(),
  };
  return [{ account, type: 'low_balance', facts: { resources: [], projection } }];
}
