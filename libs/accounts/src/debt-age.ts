import { groupBy, later, latest, present, type Store } from '@app/platform';
import type { Account } from './account.entity.js';
import { marginOf } from './arrears.js';

/** An entry or an adjustment, less whatever of it was reversed. */
interface Movement {
  accountId: string;
  at: Date;
  /** What it added to the funds, in minor units. */
  change: string;
  /** The debt that it made. */
  debit: string;
}

// A bill's adjustment was made before its entry, and so comes after it here. Only a history that is
// read from its start needs that order, so otherwise an instant is one row, however long an import.
// A bill on terms counts by the adjustment with which it fell due. A later credit note takes from
// its own bill's debt.
const NEWEST_FIRST = `
  SELECT m.account_id AS "accountId", m.at, sum(m.change)::text AS change, sum(m.debit)::text AS debit
  FROM unnest($1::text[], $2::timestamptz[]) a (id, since), LATERAL (
    SELECT account_id, at, 1 AS rank, serial,
           CASE WHEN adds THEN stands ELSE -stands END, CASE WHEN adds THEN 0 ELSE stands END
    FROM ledger_entries e, LATERAL (
      SELECT e.type IN ('payment', 'credit'), e.amount - coalesce(sum(r.amount), 0)
      FROM ledger_entries r WHERE r.reverses = e.id) net (adds, stands)
    WHERE account_id = a.id AND at >= a.since AND reverses IS NULL AND due_at IS NULL
    UNION ALL
    SELECT c.account_id, due, 2, c.serial, 0, -c.amount
    FROM ledger_entries c JOIN ledger_entries b ON b.account_id = c.account_id AND b.id = c.settles,
      coalesce(b.due_at, b.at) due
    WHERE c.account_id = a.id AND due BETWEEN a.since AND c.at
    UNION ALL
    SELECT account_id, at, 0, serial, change, debit FROM adjustments
    WHERE account_id = a.id AND at >= a.since
  ) m (account_id, at, rank, serial, change, debit)
  GROUP BY m.account_id, m.at, m.rank, CASE WHEN a.since = '-infinity' THEN m.serial END
  ORDER BY m.at DESC, m.rank DESC, max(m.serial) DESC`;

/**
 * Works out from the stored history how old the debts of these accounts in arrears are. After a
 * reversal that history is another, and `arrearsSince` is found again too.
 */
export async function dateDebts(
  store: Store,
  debtors: { account: Account; rewritten: boolean }[],
): Promise<void> {
  if (debtors.length === 0) return;
  const movements = groupBy(
    await store.query<Movement>(NEWEST_FIRST, [
      debtors.map(({ account }) => account.id),
      debtors.map(({ account, rewritten }) => (rewritten ? '-infinity' : account.arrearsSince)),
    ]),
    ({ accountId }) => accountId,
  );
  for (const { account, rewritten } of debtors) {
    const reach = (sumOf: (movement: Movement) => bigint): Date | undefined => {
      // What is tolerated is the oldest of the debt, and so dates nothing.
      let left = -marginOf(account);
      return movements.get(account.id)?.find((each) => (left -= sumOf(each)) <= 0n)?.at;
    };
    const began = rewritten ? reach(({ change }) => -BigInt(change)) : undefined;
    const since = latest(began ?? present(account.arrearsSince, 'arrears'), account.trialEndedAt);
    account.arrearsSince = since;
    // Credits settle the oldest debt first, so what is owed is made of the newest debits.
    account.owingSince = later(since, reach(({ debit }) => BigInt(debit)) ?? since);
  }
}
