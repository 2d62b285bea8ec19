import { conflict, only, type Store } from '@app/platform';
import type { Account } from './account.entity.js';

/** The time beside the operator's old system, in which nothing is sent or enforced. */
export interface TrialDates {
  running: boolean;
  startedAt: Date | null;
  endedAt: Date | null;
}

/** Opening an account shares the lock, so that the start and the end miss none. */
export async function readTrial(
  store: Store,
  lock: '' | 'FOR SHARE' | 'FOR UPDATE' = '',
): Promise<TrialDates> {
  const sql = `SELECT started_at IS NOT NULL AND ended_at IS NULL AS running,
    started_at AS "startedAt", ended_at AS "endedAt" FROM trial ${lock}`;
  return only(await store.query<TrialDates>(sql));
}

export function refuseInTrial({ inTrial }: Account): void {
  if (inTrial) throw conflict('in_trial', 'Nothing is cut or sent during the trial: end it first');
}
