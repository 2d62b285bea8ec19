import { type Account, type Entry, type LockedAccounts, Operator, sellerIn } from '@app/accounts';
import {
  Database,
  formatMoney,
  notFound,
  only,
  type Page,
  type PageRequest,
  readPage,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type Issued, issuedTo, sumsOf } from '../bills/issued.js';
import { withNumbers } from '../bills/number-series.js';
import { partOf } from '../rating/tax.js';
import { type IssuedVoucher, Voucher } from './voucher.entity.js';

export type VoucherDraft = Issued &
  Pick<Voucher, 'period' | 'corrects' | 'subject'> & { entry: Entry };

type Invoice = Issued & { period: string; number: string | null };

@Injectable()
export class Vouchers {
  constructor(
    private readonly database: Database,
    private readonly operator: Operator,
  ) {}

  async issue(
    locked: LockedAccounts,
    kind: Voucher['kind'],
    drafts: VoucherDraft[],
  ): Promise<IssuedVoucher[]> {
    const { tx } = locked;
    const operator = await this.operator.details(tx);
    const unnumbered = drafts.map(({ entry: { id: entryId, accountId, reference }, ...draft }) => {
      const seller = sellerIn(draft.currency, operator);
      return { ...draft, kind, accountId, entryId, reference, seller };
    });
    const vouchers = await withNumbers(locked, kind, unnumbered);
    await tx.insert(Voucher, vouchers);
    return vouchers;
  }

  /** For an entry that gives back a part of an invoice, of which `before` was given back already. */
  async issueCreditNote(
    locked: LockedAccounts,
    invoice: Invoice,
    before: bigint,
    entry: Entry,
  ): Promise<IssuedVoucher> {
    // It is taxed as the invoice was.
    const buyer: Account = { ...locked.owner(entry), taxExemption: invoice.buyer.taxExemption };
    const issued = issuedTo(buyer, partOf(sumsOf(invoice), before, entry.amount), locked.now);
    const about = { period: invoice.period, corrects: invoice.number, subject: entry.note ?? '' };
    return only(await this.issue(locked, 'credit_note', [{ ...issued, ...about, entry }]));
  }

  async get(accountId: string, number: string): Promise<Voucher> {
    const voucher = await this.database.manager.findOneBy(Voucher, { accountId, number });
    if (!voucher) throw notFound('voucher', number);
    return voucher;
  }

  /** With an invoice, only its credit notes. */
  list(accountId: string, page: PageRequest, invoice?: Invoice): Promise<Page<Voucher>> {
    const query = this.database.manager.createQueryBuilder(Voucher, 'v').where({ accountId });
    if (invoice) {
      const corrects = `v.kind = 'credit_note' AND v.period = :period AND v.corrects IS NOT DISTINCT FROM :number`;
      query.andWhere(corrects, { period: invoice.period, number: invoice.number });
    }
    return readPage(query, 'serial', page);
  }
}

/** What tells the customer of a credit note. */
export function creditNoteNotice(account: Account, note: IssuedVoucher) {
  const { number, period, corrects, subject: reason, total, currency } = note;
  const creditNote = { number, period, corrects, reason, total: formatMoney(total, currency) };
  return { account, type: 'credit_note_issued' as const, facts: { creditNote } };
}
