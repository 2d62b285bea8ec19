import { ENDED } from '../resource-terms.js';

export const BRAKE_HOLDS_ENDS = `EXISTS (
  SELECT FROM brakes WHERE step = 'destruction' AND engaged_at IS NOT NULL)`;

/** The SQL for a row of `enforcements` that a set end queued, and that the brake now holds. */
export const END_COMMAND_IS_BRAKED = `enforcements.cause = '${ENDED}' AND ${BRAKE_HOLDS_ENDS}`;

/** The accounts with an end, or its command, that waits for the brake. */
export const WITH_BRAKED_END = `SELECT account_id FROM resources WHERE end_blocked_by = 'brake'
  UNION SELECT account_id FROM enforcements
    WHERE next_attempt_at IS NOT NULL AND desired <> 'running' AND ${END_COMMAND_IS_BRAKED}`;
