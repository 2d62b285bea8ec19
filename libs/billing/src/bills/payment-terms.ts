import {
  Accounts,
  type AdjustmentDraft,
  ComingBill,
  DueBatches,
  Ledger,
  type LockedAccounts,
} from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import { Database } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { billFacts, needsReminder } from './bill-notices.js';
import { Bill } from './bill.entity.js';

const BILLS_PER_BATCH = 200;

/** Reminds of the bills on terms that are still unpaid, and lets each fall due at its time. */
@Injectable()
export class PaymentTerms extends DueBatches {
  protected readonly queues = [
    { table: 'coming_bills', column: 'due_at', rowsPerBatch: BILLS_PER_BATCH },
    { table: 'coming_bills', column: 'remind_at', rowsPerBatch: BILLS_PER_BATCH },
  ];

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
  ) {
    super(database, accounts);
  }

  /** Falling due comes first: after an outage, a reminder of a past date would mislead. */
  protected async workOn(locked: LockedAccounts): Promise<void> {
    await this.fallDue(locked);
    await this.remind(locked);
  }

  /** Whatever changes a coming bill calls this first, since the schedule may lag a little. */
  async fallDue(locked: LockedAccounts): Promise<void> {
    const { tx, now, ids } = locked;
    const isDue = 'WHERE account_id = ANY($1) AND due_at <= $2';
    const due = await tx.select(ComingBill, `${isDue} ORDER BY due_at`, [ids, now]);
    if (due.length === 0) return;
    await tx.query(`DELETE FROM coming_bills ${isDue}`, [ids, now]);
    const left = new Map<string, bigint>();
    const adjustments = due.map(({ accountId, amount, dueAt }): AdjustmentDraft => {
      const notYetDue = (left.get(accountId) ?? locked.named(accountId).notYetDue) - amount;
      left.set(accountId, notYetDue);
      return { accountId, to: { notYetDue }, at: dueAt };
    });
    const { changes } = await this.ledger.append(locked, [], adjustments);
    await this.lifecycle.followFunds(locked, changes);
  }

  /** One bill for each account at a time, since a notice tells of one. */
  private async remind(locked: LockedAccounts): Promise<void> {
    const { tx, now, ids } = locked;
    const keys = await tx.query<{ accountId: string; period: string }>(
      `UPDATE coming_bills SET remind_at = NULL WHERE (account_id, period) IN (
         SELECT account_id, min(period) FROM coming_bills
         WHERE account_id = ANY($1) AND remind_at <= $2 GROUP BY account_id)
       RETURNING account_id AS "accountId", period`,
      [ids, now],
    );
    if (keys.length === 0) return;
    const bills = await tx.select(
      Bill,
      'WHERE (account_id, period) IN (SELECT * FROM unnest($1::text[], $2::text[]))',
      [keys.map(({ accountId }) => accountId), keys.map(({ period }) => period)],
    );
    const factsOf = await billFacts(locked, bills);
    const reminders = bills
      .map((bill) => ({
        account: locked.owner(bill),
        type: 'payment_reminder' as const,
        facts: factsOf(bill),
      }))
      .filter(({ account, facts }) => needsReminder(account, facts.bill.terms));
    await this.lifecycle.followFunds(locked, [], reminders);
  }
}
