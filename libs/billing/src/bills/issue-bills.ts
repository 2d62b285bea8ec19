import { type EntryDraft, Ledger, type LockedAccounts } from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import { Notifier } from '@app/notifications';
import { Events, formatMoney, type PublishedEvent } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Bill } from './bill.entity.js';

@Injectable()
export class IssueBills {
  constructor(
    private readonly ledger: Ledger,
    private readonly notifier: Notifier,
    private readonly lifecycle: Lifecycle,
    private readonly events: Events,
  ) {}

  /** Stores the bills, debits each as one entry, tells the payers, and starts any arrears. */
  async issue(locked: LockedAccounts, bills: Bill[]): Promise<void> {
    await locked.tx.insert(Bill, bills);
    await this.events.publish(locked.tx, bills.map(eventFor));
    const entries = bills.filter(({ total }) => total !== 0n).map(entryFor);
    const { turned } = await this.ledger.append(locked, entries);
    await this.notifier.issue(
      locked,
      bills.map((bill) => ({
        account: locked.owner(bill),
        type: 'bill_issued',
        facts: {
          resources: [],
          bill: { period: bill.period, total: formatMoney(bill.total, bill.currency) },
        },
      })),
    );
    await this.lifecycle.followArrears(locked, turned);
  }
}

function eventFor(bill: Bill): PublishedEvent {
  const { accountId, period, priceBook, currency, issuedAt: at, lines } = bill;
  const total = formatMoney(bill.total, currency);
  const data = { accountId, period, priceBook, currency, total, issuedAt: at.toISOString(), lines };
  return { type: 'bill.issued', accountId, at, data };
}

const entryFor = ({ accountId, period, total }: Bill): EntryDraft => ({
  accountId,
  type: total > 0n ? 'charge' : 'credit',
  amount: total > 0n ? total : -total,
  source: 'bill',
  reference: `bill:${period}`,
  note: null,
});
