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
] as const;
export type NoticeType = (typeof NOTICE_TYPES)[number];

/** A resource as a notice found it. Times are RFC 3339 in UTC; a step that is not ahead is null. */
export interface NoticedResource {
  id: string;
  name: string | null;
  kind: string;
  isolateAt: string | null;
  destroyAt: string | null;
  /** In `arrears_cleared`: it was isolated and now resumes, where the others never stopped. */
  resumes?: boolean;
}

/** All that a notice says, fixed at its moment. Money is a decimal string in `currency`. */
export interface NoticeFacts {
  accountName: string;
  currency: string;
  timeZone: string;
  balance: string;
  /** The payment that ends the arrears: zero when there are none. */
  amountToClear: string;
  resources: NoticedResource[];
  /** In `bill_issued`. */
  bill?: { period: string; total: string };
  /** In `low_balance`. `shortfall` is the payment that would keep the account out of arrears. */
  projection?: { period: string; total: string; shortfall: string; closesAt: string };
}

export interface NoticeContent {
  type: NoticeType;
  accountId: string;
  at: Date;
  facts: NoticeFacts;
}
