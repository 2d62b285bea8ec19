import { Accounts, DueBatches, LARGEST_BALANCE, type LockedAccounts } from '@app/accounts';
import { after, Database, HOUR, monthOf, shiftPeriod } from '@app/platform';
import { Injectable, Logger } from '@nestjs/common';
import { IssueBills } from './issue-bills.js';
import { type AccountMonth, MonthRater, type RatedMonth } from './month-rater.js';
import { OpenMonth, openMonth } from './open-month.entity.js';

const ACCOUNTS_PER_BATCH = 100;
const RETRY_UNRATED = 6 * HOUR;

/** Closes each account's months in order, each exactly once. */
@Injectable()
export class MonthClose extends DueBatches {
  protected readonly queues = [
    { table: 'open_months', column: 'close_at', rowsPerBatch: ACCOUNTS_PER_BATCH, overlaps: true },
  ];
  private readonly logger = new Logger(MonthClose.name);

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly rater: MonthRater,
    private readonly issueBills: IssueBills,
  ) {
    super(database, accounts);
  }

  /** Tries a month that could not be rated again now, since its usage has changed. */
  async retry(locked: LockedAccounts, open: OpenMonth): Promise<void> {
    await locked.tx.update(OpenMonth, [{ ...open, closeAt: locked.now }], ['closeAt']);
    await this.workOn(locked);
  }

  protected async workOn(locked: LockedAccounts): Promise<void> {
    const { tx, now } = locked;
    const due = await tx.select(OpenMonth, 'WHERE account_id = ANY($1) AND close_at <= $2', [
      locked.ids,
      now,
    ]);
    const months = due.map((open): AccountMonth => {
      const account = locked.owner(open);
      return { account, month: monthOf(open.period, account.timeZone) };
    });
    const billed: RatedMonth[] = [];
    const closed: string[] = [];
    const next = (await this.rater.rate(tx, months)).map((rated): OpenMonth => {
      const { account, month } = rated;
      const lastError = rated.fault ?? overflowOf(rated);
      if (lastError) {
        this.logger.error(`Cannot bill ${account.id} for ${month.period}: ${lastError}`);
        const closeAt = after(now, RETRY_UNRATED);
        return {
          accountId: account.id,
          period: month.period,
          closeAt,
          checkBalanceAt: null,
          lastError,
          doubt: rated.inDoubt[0] ?? null,
        };
      }
      closed.push(account.id);
      if (rated.lines.length > 0) billed.push(rated);
      return openMonth(account.id, monthOf(shiftPeriod(month.period, 1), account.timeZone));
    });
    await tx.update(OpenMonth, next, ['period', 'closeAt', 'checkBalanceAt', 'lastError', 'doubt']);
    await tx.query('DELETE FROM late_usage WHERE account_id = ANY($1)', [closed]);
    await this.issueBills.issue(locked, billed);
  }
}

function overflowOf({ account, total }: RatedMonth): string | null {
  const balance = account.balance - total;
  const fits = balance >= -LARGEST_BALANCE && balance <= LARGEST_BALANCE;
  return fits ? null : 'The total would take the balance out of range';
}
