import type { ResourceKind } from '@app/kinds';
import type { NoticedResource, NoticeType } from '../notice-facts.js';

/** A resource ready to print. Its times are local, and null for a step that is not ahead. */
export interface PrintedResource extends Pick<NoticedResource, 'overdue' | 'stopped'> {
  id: string;
  name: string | null;
  kind: string;
  isolateAt: string | null;
  destroyAt: string | null;
  endsAt: string | null;
  resumes: boolean;
}

/** A notice's facts ready to print. Money carries its currency. */
export interface PrintedFacts {
  account: string;
  balance: string;
  /** Below zero, which is not arrears while the credit limit covers it. */
  overdrawn: boolean;
  /** The payment that ends the arrears, or null when there are none. */
  owed: string | null;
  pendingCredit: string | null;
  carriedDebt: string | null;
  owesLater: boolean;
  bill: {
    period: string;
    total: string;
    isCredit: boolean;
    number: string | null;
    /** On payment terms. `toPay` is null when it is paid already. */
    terms: {
      dueAt: string;
      toPay: string | null;
      earlier: { dueAt: string; toPay: string }[];
    } | null;
  } | null;
  creditNote: { number: string; total: string; invoice: string; reason: string } | null;
  projection: { period: string; total: string; shortfall: string; closesAt: string } | null;
  entry: { amount: string; reversed: boolean } | null;
  anyResumes: boolean;
  /** No payment brings back one of the resources by itself. */
  anyStopped: boolean;
  /** With the time zone's name. */
  payBy: string | null;
  closeFirst: string | null;
  /** The nearest deadlines among all the resources, with the time zone's name. */
  firstIsolateAt: string | null;
  firstDestroyAt: string | null;
  firstEndsAt: string | null;
}

/** What one type of notice says, in the order in which it is read. */
export interface Message {
  subject: string;
  /** What has happened, and what is owed. */
  situation: string;
  /** Left out when no resource is listed. */
  list?: { heading: string; fate: (resource: PrintedResource) => string };
  /** What to do. */
  action: string;
}

/** Everything that one language has to supply. It is all plain text. */
export interface Wording {
  kinds: Record<ResourceKind, string>;
  messages: Record<NoticeType, (facts: PrintedFacts) => Message>;
  greeting: (name: string) => string;
  resourceLine: (resource: PrintedResource, fate: string) => string;
  /** Opens a notice that a payment or a reversal brought about. */
  entryNews: (entry: NonNullable<PrintedFacts['entry']>) => string;
  /** Follows an ask that another bill will add to before its date. */
  closeFirst: (closesAt: string, anyStopped: boolean) => string;
  /** Follows the fate of a resource that an operator has suspended. */
  suspended: string;
  /** Follows the fate of a resource that has a set end, in a notice about something else. */
  ends: (endsAt: string) => string;
  payment: {
    heading: (operator: string) => string;
    /** Stands in for the operator's own words, while it has given none. */
    ask: string;
    reference: (reference: string) => string;
  };
  link: { label: string; labelOfDemand: string; caution: string };
  more: (count: number) => string;
  timeZoneNote: (timeZone: string) => string;
  footer: (accountName: string, accountId: string) => string;
}
