import type { Invariant } from './invariant.js';

const APPEND_ONLY = [
  'adjustments',
  'audit_log',
  'bills',
  'ledger_entries',
  'policy_changes',
  'price_book_versions',
  'spec_changes',
  'terms_changes',
  'transitions',
  'vouchers',
];

// The bits of `pg_trigger.tgtype` for BEFORE, DELETE, UPDATE and TRUNCATE.
const BEFORE_EVERY_REWRITE = 2 | 8 | 16 | 32;

export const RECORD_INVARIANTS: Invariant[] = [
  {
    name: 'Each notice has deliveries',
    violations: `
      SELECT account_id || '/' || id FROM notices n
      WHERE NOT EXISTS (SELECT FROM deliveries d WHERE d.notice_id = n.id)`,
  },
  {
    name: 'Each account has one creator',
    violations: `
      SELECT a.id FROM accounts a
      LEFT JOIN contacts c ON c.account_id = a.id AND c.role = 'creator' AND c.removed_at IS NULL
      GROUP BY a.id HAVING count(c.id) <> 1`,
  },
  {
    name: 'Each append-only table has its trigger, enabled',
    violations: `
      SELECT name FROM unnest('{${APPEND_ONLY.join(',')}}'::text[]) name
      WHERE NOT EXISTS (
        SELECT FROM pg_trigger
        WHERE tgrelid = to_regclass(name) AND tgfoid = to_regproc('refuse_rewrite')
          AND tgenabled IN ('O', 'A') AND tgtype = ${BEFORE_EVERY_REWRITE})`,
  },
];
