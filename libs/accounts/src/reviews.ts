import { type Store, unique } from '@app/platform';

/**
 * Asks the sweeper to look at these accounts' waiting resources again. It needs no lock, so one
 * account's change can unblock another's.
 */
export async function requestReview(store: Store, accountIds: string[], at: Date): Promise<void> {
  if (accountIds.length === 0) return;
  await store.query('INSERT INTO reviews (account_id, at) SELECT unnest($1::text[]), $2', [
    unique(accountIds),
    at,
  ]);
}

/**
 * Returns the accounts that had one. Call this before reading what the review is about, so that no
 * later request is lost.
 */
export async function takeReviews(
  store: Store,
  accountIds: string[],
  now: Date,
): Promise<string[]> {
  const taken = await store.query<{ id: string }>(
    'DELETE FROM reviews WHERE account_id = ANY($1) AND at <= $2 RETURNING account_id AS id',
    [accountIds, now],
  );
  return taken.map(({ id }) => id);
}
