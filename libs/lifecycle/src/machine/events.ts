import type { Policy } from '@app/kinds';
import type { MoneyBlocker } from '../resource-terms.js';
import type { WarningGap } from './warning-gap.js';

/** The account's arrears, and the policy that they follow for this resource. */
export interface Arrears {
  since: Date;
  owingSince: Date;
  policy: Policy;
}

export interface Deadlines {
  isolateAt: Date | null;
  destroyAt: Date | null;
}

/** How things would stand if a credit had never been posted. */
export interface Recount {
  policy: Policy;
  countsFrom: Date;
  /** The deadlines that were shown before it. */
  shown: Deadlines[];
}

/** What the safeguards need to know of the world, read under the account's lock. */
export interface Circumstances {
  inArrears: boolean;
  /** Null when there are none, or when they leave this kind of resource alone. */
  arrears: Arrears | null;
  /** Why the customer does not yet count as warned of a destruction, if they do not. */
  warningGap: WarningGap | null;
  carriesLiveChannels: boolean;
  /** Why the customer may have paid, though the ledger does not show it. */
  moneyInFlight: MoneyBlocker | null;
  /** The brake holds this resource's next step. */
  braked: boolean;
}

export type OverrideHappening =
  | { type: 'hold' | 'exempt' | 'suspend'; until: Date | null }
  | { type: 'extend' | 'restore'; hours: number; arrears: Arrears | null }
  | { type: 'isolate' | 'destroy' | 'rescue' | 'end_hold' | 'end_suspension' }
  | { type: 'end_exemption'; arrears: Arrears | null };

export type Happening =
  | { type: 'approve' | 'reject' | 'activate' | 'delete' }
  | { type: 'arrears'; policy: Policy }
  | { type: 'arrears_cleared' }
  /** `paidFor`: the latest `payBy` of an ask that has been paid, for each step. */
  | { type: 'debt_settled'; arrears: Arrears; paidFor: Deadlines }
  | ({ type: 'credit_reversed' } & Recount)
  | { type: 'due'; circumstances: Circumstances }
  | { type: 'calendar_changed' }
  | { type: 'suspension_confirmed' | 'destruction_confirmed' | 'announce' }
  /** The customer has to be warned again: the brake held its command, a mail bounced, or money came. */
  | { type: 'command_withdrawn' }
  | OverrideHappening;

/** The calendar in the account's zone: the instant itself, or the same time on the next open day. */
export type NextOpen = (instant: Date) => Date;

/** Without `nextOpen`, every day is open. */
export type LifecycleEvent = Happening & { now: Date; nextOpen?: NextOpen };

/** The `cause` that an event leaves in the history and in the commands that it brings about. */
export const CAUSES: Record<Happening['type'], string> = {
  approve: 'approved',
  reject: 'rejected',
  activate: 'activated',
  delete: 'deleted',
  arrears: 'arrears',
  arrears_cleared: 'arrears_cleared',
  debt_settled: 'arrears',
  credit_reversed: 'arrears',
  due: 'arrears',
  calendar_changed: 'arrears',
  suspension_confirmed: 'confirmed',
  destruction_confirmed: 'confirmed',
  announce: 'confirmed',
  command_withdrawn: 'override',
  hold: 'override',
  end_hold: 'override',
  exempt: 'override',
  end_exemption: 'override',
  extend: 'override',
  restore: 'override',
  isolate: 'override',
  destroy: 'override',
  rescue: 'override',
  suspend: 'override',
  end_suspension: 'override',
};
