import type { Invariant } from './invariant.js';

const SIGNED = `CASE WHEN type IN ('payment', 'credit') THEN amount ELSE -amount END`;

export const MONEY_INVARIANTS: Invariant[] = [
  {
    name: 'Each balance is the sum of its ledger',
    violations: `
      SELECT a.id FROM accounts a
      LEFT JOIN (SELECT account_id, sum(${SIGNED}) AS total FROM ledger_entries GROUP BY 1) e
        ON e.account_id = a.id
      WHERE a.balance <> coalesce(e.total, 0)`,
  },
  {
    name: 'Each entry records the balance that it left',
    violations: `
      SELECT account_id || '/' || id FROM (
        SELECT account_id, id, balance_after,
               sum(${SIGNED}) OVER (PARTITION BY account_id ORDER BY serial) AS running
        FROM ledger_entries) e
      WHERE balance_after <> running`,
  },
  {
    name: 'An account is in arrears exactly when its funds are short',
    violations: `
      SELECT id FROM accounts
      WHERE (arrears_since IS NOT NULL)
        <> (balance + pending_credit + not_yet_due + small_debt < -credit_limit)`,
  },
  {
    name: 'No entry is reversed by more than its amount',
    violations: `
      SELECT r.account_id || '/' || r.reverses FROM ledger_entries r
      LEFT JOIN ledger_entries e ON e.account_id = r.account_id AND e.id = r.reverses
      WHERE r.reverses IS NOT NULL GROUP BY r.account_id, r.reverses
      HAVING sum(r.amount) > coalesce(max(e.amount), 0)`,
  },
  {
    name: 'Each receipt is booked for what its entries still hold, and the rest is unbooked',
    violations: `
      SELECT r.id::text FROM receipts r
      LEFT JOIN receipt_bookings b ON b.receipt_id = r.id
      LEFT JOIN ledger_entries e ON e.account_id = b.account_id AND e.id = b.entry_id
      GROUP BY r.id HAVING r.amount - r.unbooked <> coalesce(sum(e.amount - (
        SELECT coalesce(sum(amount), 0) FROM ledger_entries WHERE reverses = e.id)), 0)`,
  },
  {
    name: 'Each bill that is not zero has exactly one entry, for its total',
    violations: `
      SELECT b.account_id || '/' || b.period FROM bills b
      LEFT JOIN ledger_entries e
        ON e.account_id = b.account_id AND e.source = 'bill' AND e.reference = 'bill:' || b.period
      GROUP BY b.account_id, b.period, b.total
      HAVING count(e.id) <> (b.total <> 0)::int OR coalesce(sum(${SIGNED}), 0) <> -b.total`,
  },
  {
    name: 'Each entry for a bill has its bill',
    violations: `
      SELECT account_id || '/' || reference FROM ledger_entries e
      WHERE source = 'bill' AND NOT EXISTS (
        SELECT FROM bills b WHERE b.account_id = e.account_id AND 'bill:' || b.period = e.reference)`,
  },
  {
    name: 'Each account has an open month, later than all its bills',
    violations: `
      SELECT a.id FROM accounts a LEFT JOIN open_months o ON o.account_id = a.id
      WHERE o.period IS NULL
         OR EXISTS (SELECT FROM bills b WHERE b.account_id = a.id AND b.period >= o.period)`,
  },
  {
    name: 'No month was skipped by closing it before its end',
    // The margin of a day stands in for the account's time zone, which PostgreSQL may not know.
    violations: `
      SELECT account_id || '/' || period FROM open_months, clock
      WHERE period > to_char(coalesce(sandbox_time, now()) AT TIME ZONE 'UTC' + interval '1 day', 'YYYY-MM')`,
  },
];
