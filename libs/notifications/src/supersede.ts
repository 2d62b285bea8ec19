import type { Transaction } from '@app/platform';
import { NOTICE_RULES } from './notice-rules.js';
import type { Notice } from './notice.entity.js';

type NewNotice = Pick<Notice, 'accountId' | 'type' | 'resourceIds'>;

const OVERTAKINGS = Object.entries(NOTICE_RULES).flatMap(([type, { overtakes }]) =>
  overtakes.map((old) => `('${type}', '${old}')`),
);

/** The SQL for whether a stored notice `n` has been overtaken, by the same rule as `supersede`. */
export const IS_OVERTAKEN = `EXISTS (
  SELECT FROM notices new WHERE new.account_id = n.account_id AND new.serial > n.serial
    AND (new.type, n.type) IN (VALUES ${OVERTAKINGS.join(', ')})
    AND (new.type = 'arrears_cleared' OR n.resource_ids <@ new.resource_ids))`;

/** Withdraws unsent deliveries that the new notices would make misleading. */
export async function supersede(tx: Transaction, notices: NewNotice[]): Promise<void> {
  const overtaking = notices
    .map(({ accountId, type, resourceIds }) => ({
      account_id: accountId,
      types: NOTICE_RULES[type].overtakes,
      // The end of arrears outdates a warning whichever resources it names.
      resource_ids: type === 'arrears_cleared' ? null : resourceIds,
    }))
    .filter(({ types }) => types.length > 0);
  if (overtaking.length === 0) return;
  await tx.query(
    `UPDATE deliveries d SET status = 'superseded', next_attempt_at = NULL
     FROM notices old,
       json_to_recordset($1) AS new (account_id text, types jsonb, resource_ids jsonb)
     WHERE d.status = 'pending' AND d.account_id = new.account_id AND d.account_id = ANY($2)
       AND old.id = d.notice_id AND new.types ? old.type
       AND (new.resource_ids IS NULL OR old.resource_ids <@ new.resource_ids)`,
    [JSON.stringify(overtaking), overtaking.map((notice) => notice.account_id)],
  );
}
