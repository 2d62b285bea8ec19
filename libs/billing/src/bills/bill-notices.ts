import { type Account, type Debt, type LockedAccounts, readDebts } from '@app/accounts';
import type { BillTerms, NoticeParticulars } from '@app/notifications';
import { after, DAY, formatMoney, groupBy, parseMoney, positive, sumOf } from '@app/platform';
import { type Bill, entryReferenceOf } from './bill.entity.js';

const REMINDER_LEAD = 3 * DAY;

/** On shorter terms, the bill's own mail is the reminder. */
export function reminderAt(dueAt: Date, issuedAt: Date): Date | null {
  const at = after(dueAt, -REMINDER_LEAD);
  return at > issuedAt ? at : null;
}

/** A bill that is paid, or paid but for a small debt, needs none. */
export function needsReminder(account: Account, terms: BillTerms | undefined): boolean {
  if (!terms) return false;
  const sum = ({ toPay }: { toPay: string }): bigint =>
    parseMoney(toPay, account.currency, 'toPay');
  const tolerated = account.arrearsSince ? 0n : account.smallDebt;
  return sum(terms) > 0n && sumOf([terms, ...terms.earlier].map(sum)) > tolerated;
}

/** Returns what tells what a notice says of one of these bills, by the debts as they are now. */
export async function billFacts(
  locked: LockedAccounts,
  bills: Bill[],
): Promise<(bill: Bill) => Required<Pick<NoticeParticulars, 'bill'>>> {
  const { tx, now } = locked;
  const onTerms = bills.filter(({ dueAt }) => dueAt > now).map(({ accountId }) => accountId);
  const debts = onTerms.length > 0 ? await readDebts(tx, onTerms, 'd.unpaid > 0') : [];
  const debtsOf = groupBy(debts, ({ accountId }) => accountId);
  return (bill) => {
    const { accountId, period, number, total, currency, dueAt } = bill;
    const terms =
      dueAt > now && termsOf(bill, locked.owner(bill), debtsOf.get(accountId) ?? [], now);
    return {
      bill: {
        period,
        total: formatMoney(total, currency),
        ...(number && { number }),
        ...(terms && { terms }),
      },
    };
  };
}

/** Each sum has its own date, since an earlier bill may start arrears before this one is due. */
function termsOf(bill: Bill, account: Account, debts: Debt[], now: Date): BillTerms {
  const overdue = sumOf(debts.filter(({ dueAt }) => dueAt <= now).map(({ unpaid }) => unpaid));
  // Arrears have an ask of their own. What is tolerated, by a limit too, goes with the first sum.
  let carried = account.arrearsSince ? 0n : overdue - account.pendingCredit;
  const terms: BillTerms = {
    dueAt: bill.dueAt.toISOString(),
    toPay: formatMoney(0n, bill.currency),
    earlier: [],
  };
  for (const { reference, dueAt, unpaid } of debts) {
    if (dueAt <= now || dueAt > bill.dueAt) continue;
    const sum = positive(unpaid + carried);
    carried += unpaid - sum;
    const toPay = formatMoney(sum, bill.currency);
    if (reference === entryReferenceOf(bill)) terms.toPay = toPay;
    else if (sum > 0n) terms.earlier.push({ dueAt: dueAt.toISOString(), toPay });
  }
  return terms;
}
