import { type Month, only, type Transaction, unique } from '@app/platform';
import { OpenMonth } from '../bills/open-month.entity.js';
import { LateUsage } from './late-usage.entity.js';
import type { MeteredResource } from './usage-intake.js';

/** Of the days whose usage has changed, marks the closed months to be rated again, and names them. */
export async function markLate(
  tx: Transaction,
  { resource, now }: MeteredResource,
  changed: readonly { month: Month }[],
): Promise<string[]> {
  const { id: resourceId, accountId, billedFrom } = resource;
  if (!billedFrom) return [];
  const past = unique(changed.map(({ month }) => month)).filter(
    ({ end }) => billedFrom < end && end <= now,
  );
  if (past.length === 0) return [];
  const open = only(await tx.select(OpenMonth, 'WHERE account_id = $1', [accountId]));
  const late = past.map(({ period }) => period).filter((period) => period < open.period);
  await tx.insert(
    LateUsage,
    late.map((period) => ({ accountId, resourceId, period })),
    'ON CONFLICT DO NOTHING',
  );
  return late;
}
