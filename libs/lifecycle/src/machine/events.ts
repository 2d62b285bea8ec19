import type { NoticeGap } from '@app/notifications';
import type { Policy } from '../policies/policy.js';

/** The account's arrears, and the policy that they follow for this resource. */
export interface Arrears {
  since: Date;
  policy: Policy;
}

/** What the safeguards need to know of the world, read under the account's lock. */
export interface Circumstances {
  inArrears: boolean;
  /** Null when there are none, or when they leave this kind of resource alone. */
  arrears: Arrears | null;
  /** Why the customer does not yet count as warned of a destruction, if they do not. */
  notice: NoticeGap | null;
  carriesLiveChannels: boolean;
  /** The brake holds this resource's next step. */
  braked: boolean;
}

export type OverrideHappening =
  | { type: 'hold' | 'exempt'; until: Date | null }
  | { type: 'extend' | 'restore'; hours: number }
  | { type: 'isolate' | 'destroy' | 'end_hold' }
  | { type: 'end_exemption'; arrears: Arrears | null };

export type Happening =
  | { type: 'approve' | 'reject' | 'activate' | 'delete' }
  | { type: 'arrears'; policy: Policy }
  | { type: 'arrears_cleared' }
  | { type: 'due'; circumstances: Circumstances }
  | { type: 'suspension_confirmed' | 'destruction_confirmed' | 'announce' }
  | OverrideHappening;

export type LifecycleEvent = Happening & { now: Date };

/** The `cause` that an event leaves in the history and in the commands that it brings about. */
export const CAUSES: Record<Happening['type'], string> = {
  approve: 'approved',
  reject: 'rejected',
  activate: 'activated',
  delete: 'deleted',
  arrears: 'arrears',
  arrears_cleared: 'arrears_cleared',
  due: 'arrears',
  suspension_confirmed: 'confirmed',
  destruction_confirmed: 'confirmed',
  announce: 'confirmed',
  hold: 'override',
  end_hold: 'override',
  exempt: 'override',
  end_exemption: 'override',
  extend: 'override',
  restore: 'override',
  isolate: 'override',
  destroy: 'override',
};
