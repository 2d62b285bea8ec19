export const RESOURCE_STATES = [
  'pending',
  'approved',
  'rejected',
  'active',
  'protection',
  'isolated',
  'destroying',
  'destroyed',
  'deleted',
] as const;
export type ResourceState = (typeof RESOURCE_STATES)[number];

/** Activated, and not yet gone for ever. */
export const LIVE_STATES: readonly ResourceState[] = ['active', 'protection', 'isolated'];

/** Ordered or live: whatever can still be changed or deleted. */
export const OPEN_STATES: readonly ResourceState[] = ['pending', 'approved', ...LIVE_STATES];

/** The customer may have paid, in a way that the ledger does not show yet. */
export const MONEY_BLOCKERS = ['unmatched_receipt', 'payment_settling', 'stale_statement'] as const;
export type MoneyBlocker = (typeof MONEY_BLOCKERS)[number];

export const BLOCKERS = [
  'suspension_unconfirmed',
  'notice_undelivered',
  'carries_live_channels',
  'brake',
  'paid_while_destroying',
  ...MONEY_BLOCKERS,
] as const;
export type Blocker = (typeof BLOCKERS)[number];

/** What can keep a resource past the end that was set for it. */
export const END_BLOCKERS = ['brake', 'notice_undelivered', 'carries_live_channels'] as const;
export type EndBlocker = (typeof END_BLOCKERS)[number];

/** The `cause` of a deletion at a set end, in the history and in its command. */
export const ENDED = 'ended';
