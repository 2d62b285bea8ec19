import {
  type Account,
  amountToClear,
  carriedDebt,
  type Contact,
  CONTACT_ROLES,
  type Entry,
  ENTRY_SOURCES,
  ENTRY_TYPES,
  entryAsJson,
  LOCALES,
} from '@app/accounts';
import { formatMoney, shiftPeriod } from '@app/platform';
import { z } from 'zod';
import { money, time, timeOrNull } from '../../http/common.views.js';
import { pick, shownTo, unnamed } from '../../http/for-contacts.js';

export const accountView = z
  .object({
    id: z.string(),
    name: z.string(),
    paymentReference: z.string().describe('For transfers: ten digits, and two that check them.'),
    billTo: z
      .object({ legalName: z.string(), address: z.string(), taxId: z.string().nullish() })
      .nullable(),
    taxExemption: z.string().nullable(),
    paymentTermDays: z.int(),
    priceBook: z.string(),
    priceBookFrom: z.string().nullable().describe('After a change of book: its first month.'),
    currency: z.string(),
    timeZone: z.string(),
    balance: money,
    creditLimit: money,
    pendingCredit: money.describe(
      'Corrections that the next bill will credit. They count already.',
    ),
    notYetDue: money.describe(
      'Bills on terms, paid or not, that do not count towards arrears yet.',
    ),
    smallDebt: money.describe('Of its price book: a shortfall up to this much is no arrears.'),
    carriedDebt: money.describe('Such a shortfall. It is owed, and is not in `amountToClear`.'),
    amountToClear: money,
    arrearsSince: time.nullable(),
    owingSince: time.nullable().describe('The date of the oldest debt that keeps it in arrears.'),
    createdAt: time,
    closedAt: time.nullable(),
  })
  .meta({ id: 'Account' });

export function viewAccount(account: Account): z.infer<typeof accountView> {
  const { id, name, priceBook, currency, timeZone } = account;
  const { paymentReference, billTo, taxExemption, paymentTermDays } = account;
  const earlier = account.earlierPriceBooks.at(-1);
  return {
    id,
    name,
    paymentReference,
    billTo,
    taxExemption,
    paymentTermDays,
    priceBook,
    priceBookFrom: earlier ? shiftPeriod(earlier.through, 1) : null,
    currency,
    timeZone,
    balance: formatMoney(account.balance, currency),
    creditLimit: formatMoney(account.creditLimit, currency),
    pendingCredit: formatMoney(account.pendingCredit, currency),
    notYetDue: formatMoney(account.notYetDue, currency),
    smallDebt: formatMoney(account.smallDebt, currency),
    carriedDebt: formatMoney(carriedDebt(account), currency),
    amountToClear: formatMoney(amountToClear(account), currency),
    arrearsSince: timeOrNull(account.arrearsSince),
    owingSince: timeOrNull(account.arrearsSince && account.owingSince),
    createdAt: account.createdAt.toISOString(),
    closedAt: timeOrNull(account.closedAt),
  };
}

export const contactView = z
  .object({
    id: z.string(),
    accountId: z.string(),
    name: z.string(),
    role: z.enum(CONTACT_ROLES),
    email: z.string().nullable(),
    phone: z.string().nullable(),
    locale: z.enum(LOCALES),
  })
  .meta({ id: 'Contact' });

export function viewContact(contact: Contact): z.infer<typeof contactView> {
  const { id, accountId, name, role, email, phone, locale } = contact;
  return { id, accountId, name, role, email, phone, locale };
}

export const accountWithContactsView = accountView
  .extend({ contacts: z.array(contactView) })
  .meta({ id: 'AccountWithContacts' });

export const entryView = z
  .object({
    id: z.string(),
    accountId: z.string(),
    type: z.enum(ENTRY_TYPES),
    amount: money,
    currency: z.string(),
    source: z.enum(ENTRY_SOURCES),
    reference: z.string(),
    note: z.string().nullable(),
    balanceAfter: money,
    at: time,
    actor: z.string(),
    reverses: z.string().nullable().describe('The entry of which this one undoes a part or all.'),
    receivedAt: time.nullable(),
  })
  .meta({ id: 'Entry' });

export const postedEntryView = entryView
  .extend({ warnings: z.array(z.string()).optional() })
  .meta({ id: 'PostedEntry' });

export const ledgerEntryView = entryView
  .extend({ reversed: money.optional().describe('How much of it has been reversed, if any has.') })
  .meta({ id: 'LedgerEntry' });

export const reversalView = entryView
  .extend({ moved: entryView.nullable().describe('The entry that `moveTo` made.') })
  .meta({ id: 'Reversal' });

export function viewEntry(entry: Entry, currency: string): z.infer<typeof entryView> {
  return entryAsJson(entry, currency);
}

export const accountFor = shownTo<typeof accountWithContactsView>((account, contactId) => ({
  ...pick(account, ['id', 'name', 'priceBook', 'priceBookFrom', 'currency', 'timeZone']),
  ...pick(account, ['balance', 'creditLimit', 'amountToClear', 'arrearsSince', 'createdAt']),
  ...pick(account, ['pendingCredit', 'owingSince', 'notYetDue', 'closedAt']),
  ...pick(account, ['smallDebt', 'carriedDebt']),
  ...pick(account, ['paymentReference', 'billTo', 'taxExemption', 'paymentTermDays']),
  contacts: account.contacts.filter(({ id }) => id === contactId),
}));

export const entryFor = shownTo<typeof ledgerEntryView>((entry) => ({
  ...pick(entry, ['id', 'accountId', 'type', 'amount', 'currency', 'source', 'reference']),
  ...pick(entry, ['balanceAfter', 'at', 'reverses', 'reversed', 'receivedAt']),
  note: null,
  actor: unnamed(entry.actor),
}));
