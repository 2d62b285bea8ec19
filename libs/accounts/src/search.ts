import type { Store } from '@app/platform';

// Triggers keep `search_texts`.
const BY_TEXT = 'SELECT account_id FROM search_texts WHERE text LIKE lower(:pattern)';
const BY_NUMBER = `
  SELECT id FROM accounts WHERE payment_reference = $1
  UNION SELECT account_id FROM bills WHERE number = $1
  UNION SELECT account_id FROM vouchers WHERE number = $1`;

/**
 * The condition on an account `a` that a search finds, with its parameters: by a part of a name, an
 * id or an address, or by a whole number.
 */
export async function foundBy(store: Store, search: string): Promise<[string, object]> {
  const number = search.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
  const numbered = (await store.query<{ id: string }>(BY_NUMBER, [number])).map(({ id }) => id);
  // Behind a UNION, a common word would be found in every account before the first is listed.
  const others = numbered.length > 0 ? 'UNION ALL SELECT unnest(CAST(:numbered AS text[]))' : '';
  const pattern = `%${search.replace(/[\\%_]/g, '\\$&')}%`;
  return [`a.id IN (${BY_TEXT} ${others})`, { pattern, numbered }];
}
