import { type EntryDraft, Ledger, type LockedAccounts } from '@app/accounts';
import type { Resource } from '@app/lifecycle';
import { checkEach, conflict, monthAt, present } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { issuedTo } from '../bills/issued.js';
import { dateAt, readContracts } from '../contracts/read-contracts.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { taxedSetupFee } from '../rating/quote.js';
import { termsOn } from '../rating/terms.js';
import { Vouchers } from '../vouchers/vouchers.service.js';
import { describeShortfall, shortOf } from './fee-cover.js';

@Injectable()
export class SetupFees {
  constructor(
    private readonly priceBooks: PriceBooks,
    private readonly ledger: Ledger,
    private readonly vouchers: Vouchers,
  ) {}

  /**
   * Debits and invoices the fees of resources that are being approved; a null keeps an order's place in its
   * batch. A fee must be covered, so it never starts arrears.
   */
  async debit(locked: LockedAccounts, approved: (Resource | null)[]): Promise<void> {
    const catalogue = await this.priceBooks.catalogue(locked.tx);
    const contractOf = await readContracts(
      locked.tx,
      approved.filter((each) => each !== null),
    );
    const spent = new Map<string, bigint>();
    const fees = checkEach(approved, (resource) => {
      if (!resource) return [];
      const account = locked.owner(resource);
      const { id: accountId, currency } = account;
      const { period } = monthAt(locked.now, account.timeZone);
      const terms = termsOn(contractOf(resource), dateAt(locked.now, account.timeZone));
      const order = {
        ...resource,
        ...terms,
        at: locked.now,
        exempt: account.taxExemption !== null,
      };
      const sums = taxedSetupFee(catalogue.bookFor(account, period), order);
      const amount = sums.total;
      if (amount === 0n) return [];
      const before = spent.get(accountId) ?? 0n;
      const short = shortOf(account, before + amount);
      if (short > 0n) {
        throw conflict('insufficient_balance', describeShortfall(amount, short, currency));
      }
      spent.set(accountId, before + amount);
      const reference = `setup:${resource.id}`;
      const draft: EntryDraft = {
        accountId,
        type: 'charge',
        amount,
        source: 'setup_fee',
        reference,
        note: null,
      };
      const about = { period, corrects: null, subject: resource.name ?? resource.id };
      return [{ draft, invoice: { ...issuedTo(account, sums, locked.now), ...about } }];
    }).flat();
    if (fees.length === 0) return;
    const { postings } = await this.ledger.append(
      locked,
      fees.map(({ draft }) => draft),
    );
    await this.vouchers.issue(
      locked,
      'setup_fee',
      fees.map(({ invoice }, i) => ({
        ...invoice,
        entry: present(postings[i], 'a posting').entry,
      })),
    );
  }
}
