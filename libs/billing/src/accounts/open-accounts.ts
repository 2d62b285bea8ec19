import { randomUUID } from 'node:crypto';
import { Account, Contact, Contacts, newPaymentReferences, readTrial } from '@app/accounts';
import {
  checkEach,
  Clock,
  insertNew,
  monthAt,
  parseMoney,
  present,
  Problem,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { firstMonth, OpenMonth } from '../bills/open-month.entity.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { DEFAULT_PRICE_BOOK } from '../price-books/shipped.js';
import { holdSmallDebts, reviewAtNextChange, smallDebtOf } from '../price-books/small-debts.js';
import type { AccountDraft } from './account.schema.js';

@Injectable()
export class OpenAccounts {
  constructor(
    private readonly priceBooks: PriceBooks,
    private readonly contacts: Contacts,
    private readonly clock: Clock,
  ) {}

  async open(tx: Transaction, drafts: AccountDraft[]): Promise<Account[]> {
    const trial = await readTrial(tx, 'FOR SHARE');
    await holdSmallDebts(tx);
    const now = await this.clock.now(tx);
    const catalogue = await this.priceBooks.catalogue(tx);
    const references = await newPaymentReferences(tx, drafts.length);
    const contacts: PlacedContact[] = [];
    const accounts = checkEach(drafts, (draft, index): Account => {
      const book = catalogue.named(draft.priceBook ?? DEFAULT_PRICE_BOOK, now);
      const { id: priceBook, currency, timeZone } = book;
      const id = draft.id ?? randomUUID();
      contacts.push(
        ...draft.contacts.map((c, position) => ({
          ...this.contacts.build(id, c, `contacts.${position}.`),
          index,
          position,
        })),
      );
      return {
        id,
        name: draft.name,
        paymentReference: present(references[index], 'a payment reference'),
        billTo: draft.billTo ?? null,
        taxExemption: draft.taxExemption ?? null,
        paymentTermDays: draft.paymentTermDays ?? 0,
        priceBook,
        earlierPriceBooks: [],
        currency,
        timeZone,
        balance: 0n,
        creditLimit: parseMoney(draft.creditLimit ?? '0', currency, 'creditLimit'),
        smallDebt: smallDebtOf(book),
        pendingCredit: 0n,
        notYetDue: 0n,
        credited: 0n,
        arrearsSince: null,
        owingSince: null,
        inTrial: trial.running,
        trialEndedAt: null,
        createdAt: now,
        closedAt: null,
      };
    });
    await insertNew(tx, Account, accounts, 'account');
    await insertContacts(tx, contacts);
    await tx.insert(
      OpenMonth,
      accounts.map(({ id, timeZone }) => firstMonth(id, monthAt(now, timeZone), now)),
    );
    await reviewAtNextChange(tx, catalogue, accounts, now);
    return accounts;
  }
}

/** A contact, with its account's place among the drafts and its own place in that account. */
type PlacedContact = Contact & { index: number; position: number };

async function insertContacts(tx: Transaction, contacts: PlacedContact[]): Promise<void> {
  try {
    await insertNew(tx, Contact, contacts, 'contact');
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const faults = error.faults.map(({ message, index = 0 }) => ({
      message,
      field: `contacts.${contacts[index]?.position ?? 0}.id`,
      index: contacts[index]?.index,
    }));
    throw new Problem(error.status, error.code, faults);
  }
}
