import { BRAKED_STEPS } from './brake-terms.js';
import { END_COMMAND_IS_BRAKED } from './braked-ends.js';

const STEP = `CASE enforcements.desired
  ${BRAKED_STEPS.map(({ step, desired }) => `WHEN '${desired}' THEN '${step}'`).join(' ')} END`;

/** The SQL for a row of `enforcements` that the clock queued for a step which the brake now holds. */
export const COMMAND_IS_BRAKED = `enforcements.cause = 'arrears'
  AND ${STEP} IN (SELECT step FROM brakes WHERE engaged_at IS NOT NULL)
  AND NOT EXISTS (
    SELECT FROM brake_approvals b JOIN accounts a ON a.id = b.account_id
    WHERE b.account_id = enforcements.account_id AND b.step = ${STEP}
      AND b.arrears_since = a.arrears_since)`;

/** The SQL for a row of `enforcements` whose destroy is retried no more. */
export const PAID_WHILE_DESTROYING = `enforcements.resource_id IN (
  SELECT id FROM resources WHERE blocked_by = 'paid_while_destroying')`;

export const COMMAND_MUST_WAIT = `${COMMAND_IS_BRAKED} OR ${END_COMMAND_IS_BRAKED} OR ${PAID_WHILE_DESTROYING}`;
