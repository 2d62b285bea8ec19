import { sqlKindsThat } from '@app/kinds';
import type { Invariant } from './invariant.js';

const KINDS_WITH_A_POLICY = sqlKindsThat(({ defaultPolicy }) => defaultPolicy);

// A change at the very instant when the arrears began may have come after them, so it proves nothing.
const policySetFor = (owner: string): string => `
  (SELECT p.policy IS NOT NULL AND p.at < a.arrears_since FROM policy_changes p
   WHERE p.account_id ${owner} AND p.kind = r.kind AND p.at <= a.arrears_since
   ORDER BY p.serial DESC LIMIT 1)`;

export const LIFECYCLE_INVARIANTS: Invariant[] = [
  {
    name: 'Nothing is in protection or isolation out of arrears',
    violations: `
      SELECT r.id FROM resources r JOIN accounts a ON a.id = r.account_id
      WHERE r.state IN ('protection', 'isolated') AND a.arrears_since IS NULL`,
  },
  {
    name: 'Nothing is active in arrears, unless it is exempt or has no policy',
    violations: `
      SELECT r.id FROM resources r JOIN accounts a ON a.id = r.account_id
      WHERE r.state = 'active' AND a.arrears_since IS NOT NULL AND r.exempt_since IS NULL AND NOT a.in_trial
        AND (r.kind IN ${KINDS_WITH_A_POLICY}
             OR ${policySetFor('= a.id')} OR ${policySetFor('IS NULL')})`,
  },
  {
    name: 'The trial covers every account while it runs, and cuts nothing',
    violations: `
      SELECT a.id FROM accounts a, trial t
      WHERE a.in_trial <> (t.started_at IS NOT NULL AND t.ended_at IS NULL)
        OR a.in_trial AND EXISTS (SELECT FROM resources WHERE account_id = a.id
                                    AND (destroy_at IS NOT NULL OR shut_since IS NOT NULL))`,
  },
  {
    name: 'Each resource is in the state of its last transition',
    violations: `
      SELECT r.id FROM resources r
      LEFT JOIN (SELECT DISTINCT ON (resource_id) resource_id, "to" FROM transitions
                 ORDER BY resource_id DESC, serial DESC) t ON t.resource_id = r.id
      WHERE t."to" IS DISTINCT FROM r.state`,
  },
  {
    name: 'Each transition starts where the one before ended',
    violations: `
      SELECT DISTINCT resource_id FROM (
        SELECT resource_id, "from", lag("to") OVER (PARTITION BY resource_id ORDER BY serial) AS was
        FROM transitions) t
      WHERE "from" IS DISTINCT FROM was`,
  },
  {
    name: 'The provisioner is asked for the condition that fits each state',
    violations: `
      SELECT r.id FROM resources r LEFT JOIN enforcements e ON e.resource_id = r.id
      WHERE e.desired IS DISTINCT FROM CASE
        WHEN r.shut_since IS NOT NULL THEN 'suspended'
        WHEN r.state IN ('active', 'protection') THEN 'running'
        WHEN r.state = 'isolated' THEN 'suspended'
        WHEN r.state IN ('destroying', 'destroyed') THEN 'destroyed'
        WHEN r.state = 'deleted' AND r.activated_at IS NOT NULL THEN 'destroyed' END`,
  },
  {
    name: 'Commands go to a device wherever one shuts an interface',
    violations: `
      SELECT DISTINCT r.id FROM attachments a JOIN devices d ON d.id = a.device_id
        JOIN resources r ON r.id = a.resource_id LEFT JOIN enforcements e ON e.resource_id = r.id
      WHERE NOT d.meter_only AND a.put_back_at IS NULL
        AND (r.device_id IS NULL OR e.resource_id IS NOT NULL AND e.device_id IS NULL)`,
  },
  {
    name: 'Each pending step is scheduled for its time',
    // The machine's `nextDueAt`, said again.
    violations: `
      SELECT id FROM resources WHERE due_at IS DISTINCT FROM CASE
        WHEN coalesce(held_since, exempt_since) IS NOT NULL THEN least(held_until, exempt_until)
        WHEN blocked_by IS NOT NULL THEN NULL
        WHEN state = 'protection' THEN coalesce(warn_at, isolate_at)
        WHEN state = 'isolated' THEN coalesce(warn_at, destroy_at)
        ELSE announce_by END`,
  },
  {
    name: 'Each set end is scheduled, or says why it waits',
    violations: `
      SELECT id FROM resources WHERE ends_at IS NOT NULL AND ended_at IS NULL
        AND end_due_at IS NULL AND end_blocked_by IS NULL`,
  },
  {
    name: 'Nothing is isolated before its deadline',
    violations: `
      SELECT id FROM resources WHERE state = 'isolated' AND (isolated_at >= isolate_at) IS NOT TRUE`,
  },
  {
    name: 'Arrears destroyed nothing before its deadline, or without its isolation',
    // An isolation may begin up to an hour late without moving the destruction. One that was
    // taken back has left no deadlines to judge it by.
    violations: `
      SELECT r.id FROM transitions t JOIN resources r ON r.id = t.resource_id
      WHERE t."to" = 'destroying' AND t.cause = 'arrears'
        AND NOT EXISTS (SELECT FROM transitions WHERE resource_id = r.id AND serial > t.serial
                          AND "from" = 'destroying' AND "to" <> 'destroyed')
        AND (t."from" = 'isolated' AND t.at >= r.destroy_at
             AND t.at >= r.isolated_at + (r.isolation_hours - 1) * interval '1 hour') IS NOT TRUE`,
  },
];
