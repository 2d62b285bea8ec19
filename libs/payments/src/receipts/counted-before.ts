import type { Store, Transaction } from '@app/platform';

// A clerk may date a payment by the payer's word, which is some days before the bank books it.
const SLACK = `interval '7 days'`;
const DAY_OF_RECEIPT = 'r.date::timestamptz';

const typedIn = (account: string): string => `EXISTS (
  SELECT FROM ledger_entries e
  WHERE e.account_id = ${account} AND e.source = 'posted' AND e.type IN ('payment', 'credit')
    AND (e.reference = r.bank_reference OR e.amount = r.amount
      AND coalesce(e.received_at, e.at) >= ${DAY_OF_RECEIPT} - ${SLACK}
      AND (e.received_at > ${DAY_OF_RECEIPT} + ${SLACK}) IS NOT TRUE)
    AND e.amount > (SELECT coalesce(sum(amount), 0) FROM ledger_entries WHERE reverses = e.id)
    AND NOT EXISTS (SELECT FROM receipt_bookings WHERE entry_id = e.id))`;

// Another export words a transfer differently, and may give another of its dates. Only two
// references from one kind of export show that they are two transfers.
const seenBefore = (account: string, isOfAnotherFile: string): string => `EXISTS (
  SELECT FROM ledger_entries e JOIN receipt_bookings b ON b.entry_id = e.id JOIN receipts o ON o.id = b.receipt_id
  WHERE e.account_id = ${account} AND b.amount > 0 AND o.amount = r.amount AND ${isOfAnotherFile}
    AND abs(o.date::date - r.date::date) <= CASE
      WHEN o.bank_reference = r.bank_reference THEN 14 WHEN o.format = r.format THEN 0 ELSE 3 END
    AND (o.format = r.format AND o.bank_reference <> r.bank_reference) IS NOT TRUE)`;

const ITS_ACCOUNT = `r.signs->0->>'accountId'`;
const TYPED_IN = typedIn(ITS_ACCOUNT);
const SEEN_BEFORE = seenBefore(
  ITS_ACCOUNT,
  'NOT EXISTS (SELECT FROM statement_lines WHERE hash = o.hash AND copies >= o.copy)',
);

// A camt.053 may give as one sum the batch whose transfers a camt.054 gives as `batch#transfer`.
const BATCH_SEEN_BEFORE = `EXISTS (
  SELECT FROM receipts o
  WHERE split_part(o.bank_reference, '#', 1) = split_part(r.bank_reference, '#', 1) AND o.date = r.date
    AND o.serial <= $1 AND o.kind = r.kind AND o.dismissal IS NULL
    AND (o.bank_reference LIKE '%#%') <> (r.bank_reference LIKE '%#%'))`;

/** Leaves to a person those of the new receipts whose money may be on their account already. */
export async function doubtCountedBefore(tx: Transaction, afterSerial: number): Promise<void> {
  await tx.query(
    `UPDATE receipts r SET doubt = 'seen_before'
     WHERE serial > $1 AND format LIKE 'camt%' AND kind = 'payment' AND ${BATCH_SEEN_BEFORE}`,
    [afterSerial],
  );
  await tx.query(
    `UPDATE receipts r SET doubt = CASE WHEN ${TYPED_IN} THEN 'typed_in' ELSE 'seen_before' END
     WHERE serial > $1 AND doubt IS NULL AND (${TYPED_IN} OR ${SEEN_BEFORE})`,
    [afterSerial],
  );
}

/** Returns what tells whether a receipt's money may be on an account that a clerk is to choose. */
export async function countedOn(
  store: Store,
  choices: { id: string; accountId: string }[],
): Promise<(id: string, accountId: string) => boolean> {
  const counted = await store.query<{ key: string }>(
    `SELECT r.id || c.account AS key FROM unnest($1::uuid[], $2::text[]) c (id, account) JOIN receipts r USING (id)
     WHERE ${typedIn('c.account')} OR ${seenBefore('c.account', 'o.hash <> r.hash')}`,
    [choices.map(({ id }) => id), choices.map(({ accountId }) => accountId)],
  );
  const keys = new Set(counted.map(({ key }) => key));
  return (id, accountId) => keys.has(id + accountId);
}
