/**
 * The SQL for the ids of the accounts that a search finds: by a part of a name, an id or an address,
 * which `:pattern` holds, or by a whole `:number`. Triggers keep `search_texts`.
 */
export const FOUND_ACCOUNTS = `
  SELECT account_id FROM search_texts WHERE text LIKE lower(:pattern)
  UNION ALL SELECT id FROM accounts WHERE payment_reference = :number
  UNION ALL SELECT account_id FROM bills WHERE number = :number
  UNION ALL SELECT account_id FROM vouchers WHERE number = :number`;
