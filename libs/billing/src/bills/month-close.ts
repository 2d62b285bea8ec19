import { Accounts, LARGEST_BALANCE, type LockedAccounts } from '@app/accounts';
import {
  after,
  Database,
  describeError,
  type DueWork,
  formatMoney,
  HOUR,
  monthOf,
  only,
  shiftPeriod,
  SYSTEM,
} from '@app/platform';
import { Injectable, Logger } from '@nestjs/common';
import type { Bill } from './bill.entity.js';
import { IssueBills } from './issue-bills.js';
import { type AccountMonth, MonthRater, type RatedMonth } from './month-rater.js';
import { OpenMonth, openMonth } from './open-month.entity.js';

const ACCOUNTS_PER_BATCH = 200;
const RETRY_UNRATED = 6 * HOUR;

/** Closes each account's months in order, each exactly once. */
@Injectable()
export class MonthClose implements DueWork {
  private readonly logger = new Logger(MonthClose.name);

  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly rater: MonthRater,
    private readonly issueBills: IssueBills,
  ) {}

  async nextDueAt(): Promise<Date | null> {
    const sql = 'SELECT min(close_at) AS at FROM open_months';
    return only(await this.database.query<{ at: Date | null }>(sql)).at;
  }

  runBatch(): Promise<boolean> {
    return this.database.transaction(SYSTEM, async (tx) => {
      const due = { table: 'open_months', column: 'close_at' };
      const locked = await this.accounts.claimDue(tx, due, ACCOUNTS_PER_BATCH);
      if (locked) await this.close(locked);
      return locked !== null;
    });
  }

  private async close(locked: LockedAccounts): Promise<void> {
    const { tx, now } = locked;
    const due = await tx.select(OpenMonth, 'WHERE account_id = ANY($1) AND close_at <= $2', [
      locked.ids,
      now,
    ]);
    const months = due.map((open): AccountMonth => {
      const account = locked.owner(open);
      return { account, month: monthOf(open.period, account.timeZone) };
    });
    const rate = await this.rater.prepare(tx, months);
    const bills: Bill[] = [];
    const next = months.map(({ account, month }): OpenMonth => {
      try {
        const rated = rate({ account, month });
        if (rated.lines.length > 0) bills.push(billOf({ account, month }, rated, now));
        return openMonth(account.id, monthOf(shiftPeriod(month.period, 1), account.timeZone));
      } catch (error) {
        const lastError = describeError(error);
        this.logger.error(`Cannot bill ${account.id} for ${month.period}: ${lastError}`);
        return { ...openMonth(account.id, month), closeAt: after(now, RETRY_UNRATED), lastError };
      }
    });
    await tx.update(OpenMonth, next, ['period', 'closeAt', 'lastError']);
    await this.issueBills.issue(locked, bills);
  }
}

function billOf(
  { account, month }: AccountMonth,
  { priceBook, lines }: RatedMonth,
  issuedAt: Date,
): Bill {
  const { currency } = account;
  const total = lines.reduce((sum, { amount }) => sum + amount, 0n);
  const balance = account.balance - total;
  if (balance < -LARGEST_BALANCE || balance > LARGEST_BALANCE) {
    throw new Error(`A total of ${formatMoney(total, currency)} takes the balance out of range`);
  }
  return {
    accountId: account.id,
    period: month.period,
    priceBook,
    currency,
    total,
    lines: lines.map((line) => ({ ...line, amount: formatMoney(line.amount, currency) })),
    issuedAt,
  };
}
