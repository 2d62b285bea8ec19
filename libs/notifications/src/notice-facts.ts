import type { Account, Seller } from '@app/accounts';

export const NOTICE_TYPES = [
  'bill_issued',
  'low_balance',
  'arrears_started',
  'isolation_warning',
  'isolated',
  'destruction_warning',
  'destroyed',
  'deadline_changed',
  'arrears_cleared',
  'port_interrupted',
  'port_restored',
  'payment_short',
  'payment_reminder',
  'credit_note_issued',
  'link_requested',
  'end_scheduled',
  'end_reminder',
  'end_cancelled',
] as const;
export type NoticeType = (typeof NOTICE_TYPES)[number];

/** The notices that give the time of a set end. */
export const END_WARNINGS: readonly NoticeType[] = ['end_scheduled', 'end_reminder'];

/** A resource as a notice found it. Times are RFC 3339 in UTC; a step that is not ahead is null. */
export interface NoticedResource {
  id: string;
  name: string | null;
  kind: string;
  /** Of a service. The product's name, or else its id, stands in for a missing name. */
  product?: string;
  productName?: string;
  isolateAt: string | null;
  destroyAt: string | null;
  /** When it is set to be deleted, whatever is paid. */
  endsAt?: string;
  /** It was stopped and now resumes. */
  resumes?: boolean;
  /** Its step is past its time, and may be taken at any moment. */
  overdue?: 'isolation' | 'destruction';
  /** Why no payment brings it back by itself. */
  stopped?: 'suspended' | 'destroying' | 'interrupted';
}

/** Paying `amount` by `payBy` averts the step. With no dated step ahead, `payBy` is null. */
export interface Ask {
  amount: string;
  payBy: string | null;
  /** It is paid once the account's `credited` reaches this. */
  paidAtCredited: string;
  /** When another bill falls due, if that is before `payBy`. */
  closeFirst?: string;
}

interface Instalment {
  dueAt: string;
  toPay: string;
}

/** What is unpaid of a bill that is not due yet, and of each that falls due before it. */
export type BillTerms = Instalment & { earlier: Instalment[] };

/** All that a notice says, fixed at its moment. Money is a decimal string in `currency`. */
export interface NoticeFacts {
  accountName: string;
  /** Who is asking, and how to pay. A notice from before there were these keeps its words. */
  payee?: Pick<Seller, 'name' | 'email' | 'phone' | 'howToPay'> & { reference: string };
  currency: string;
  timeZone: string;
  balance: string;
  /** The payment that ends the arrears: zero when there are none. */
  amountToClear: string;
  /** What corrections will give back on the next bill, if anything. */
  pendingCredit?: string;
  /** A shortfall that is too small for arrears. */
  carriedDebt?: string;
  /** Something is unpaid that is not due yet. */
  owesLater?: true;
  resources: NoticedResource[];
  ask?: Ask;
  /** The payment that left arrears, or the reversed credit, that brought the notice about. */
  entry?: { amount: string; reversed: boolean };
  /** In `bill_issued` and `payment_reminder`. */
  bill?: {
    period: string;
    total: string;
    number?: string;
    terms?: BillTerms;
  };
  /** In `credit_note_issued`. `corrects` is the invoice's number, if it has one. */
  creditNote?: {
    number: string;
    period: string;
    corrects: string | null;
    reason: string;
    total: string;
  };
  /** In `low_balance`. `shortfall` is the payment that would keep the account out of arrears. */
  projection?: { period: string; total: string; shortfall: string; closesAt: string };
}

export type NoticeParticulars = Pick<NoticeFacts, 'entry' | 'bill' | 'creditNote' | 'projection'>;

export interface NoticeDraft {
  account: Account;
  type: NoticeType;
  facts: NoticeParticulars & Pick<NoticeFacts, 'resources'>;
  /** It is for this contact alone. */
  contactId?: string;
  /** The nearest step that a payment would avert. */
  payBy?: Date | null;
}

export interface NoticeContent {
  type: NoticeType;
  accountId: string;
  at: Date;
  facts: NoticeFacts;
}
