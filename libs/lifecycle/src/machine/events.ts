import type { Policy } from '../policies/policy.js';

/** What the safeguards need to know of the world, read under the account's lock. */
export interface Circumstances {
  inArrears: boolean;
  carriesLiveChannels: boolean;
}

export type Happening =
  | { type: 'approve' | 'reject' | 'activate' | 'delete' }
  | { type: 'arrears'; policy: Policy }
  | { type: 'arrears_cleared' }
  | { type: 'due'; circumstances: Circumstances }
  | { type: 'suspension_confirmed' | 'destruction_confirmed' | 'announce' };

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
};
