import {
  type Account,
  type AdjustmentDraft,
  ComingBill,
  dueAtOf,
  type EntryDraft,
  Ledger,
  type LockedAccounts,
  Operator,
  type OperatorDetails,
  sellerIn,
} from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import { Events, type PublishedEvent } from '@app/outbox';
import { positive } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { billFacts, reminderAt } from './bill-notices.js';
import { Bill, entryReferenceOf } from './bill.entity.js';
import { billAsJson, statusOf } from './bills.service.js';
import { issuedLines, issuedTo } from './issued.js';
import type { RatedMonth } from './month-rater.js';
import { withNumbers } from './number-series.js';

@Injectable()
export class IssueBills {
  constructor(
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
    private readonly events: Events,
    private readonly operator: Operator,
  ) {}

  /** Stores the bills, debits each as one entry, tells the payers, and starts any arrears. */
  async issue(locked: LockedAccounts, months: RatedMonth[]): Promise<void> {
    if (months.length === 0) return;
    const { tx, now } = locked;
    const operator = await this.operator.details(tx);
    const drafts = months.map((month) => billOf(month, operator, now));
    const bills = await withNumbers(locked, 'bill', drafts);
    await tx.insert(Bill, bills);
    await this.events.publish(
      tx,
      bills.map((bill) => eventFor(bill, locked.owner(bill))),
    );
    const { changes } = await this.ledger.append(
      locked,
      bills.filter(({ total }) => total !== 0n).map(entryFor),
      months.map(adjustmentFor),
    );
    await tx.insert(
      ComingBill,
      months.flatMap((month) => comingBillOf(month, now)),
    );
    const factsOf = await billFacts(locked, bills);
    await this.lifecycle.followFunds(
      locked,
      changes,
      bills.map((bill) => ({
        account: locked.owner(bill),
        type: 'bill_issued',
        facts: factsOf(bill),
      })),
    );
  }
}

type Draft = Omit<Bill, 'number'>;

function billOf(rated: RatedMonth, operator: OperatorDetails, now: Date): Draft {
  const { account, month, priceBook, lines, resourceNames } = rated;
  return {
    ...issuedTo(account, rated, now),
    accountId: account.id,
    period: month.period,
    seller: sellerIn(account.currency, operator),
    priceBook,
    lines: issuedLines(lines, account.currency),
    resourceNames,
    dueAt: dueAtOf(account, now),
  };
}

/** The entry is net of the corrections that were pending, but all that the bill charges is new debt. */
function adjustmentFor({ account, total, charged }: RatedMonth): AdjustmentDraft {
  const beyondEntry = charged - positive(total);
  const [debit, later] = account.paymentTermDays > 0 ? [0n, beyondEntry] : [beyondEntry, 0n];
  const to = { pendingCredit: 0n, notYetDue: account.notYetDue + later };
  return { accountId: account.id, to, debit };
}

function comingBillOf({ account, month, charged }: RatedMonth, now: Date): ComingBill[] {
  if (account.paymentTermDays === 0 || charged === 0n) return [];
  const dueAt = dueAtOf(account, now);
  const { period } = month;
  return [
    { accountId: account.id, period, amount: charged, dueAt, remindAt: reminderAt(dueAt, now) },
  ];
}

/** Before its debit. As the newest debt, it is paid only by what the balance has to spare. */
function eventFor(bill: Bill, { balance }: Account): PublishedEvent {
  const unpaid = positive(bill.total - positive(balance));
  const data = billAsJson({ ...bill, unpaid, credited: 0n, status: statusOf(bill.total, unpaid) });
  return { type: 'bill.issued', accountId: bill.accountId, at: bill.issuedAt, data };
}

const entryFor = ({ accountId, period, total, dueAt, issuedAt }: Draft): EntryDraft => ({
  accountId,
  type: total > 0n ? 'charge' : 'credit',
  amount: total > 0n ? total : -total,
  source: 'bill',
  reference: entryReferenceOf({ period }),
  note: null,
  dueAt: total > 0n && dueAt > issuedAt ? dueAt : null,
});
