import type { ResourceKind } from '@app/kinds';
import type { BrakedStep } from '@app/lifecycle';
import {
  after,
  Clock,
  Database,
  DAY,
  firstOf,
  keyInCursor,
  mapPage,
  only,
  type Page,
  type PageRequest,
  type Store,
} from '@app/platform';
import { Injectable } from '@nestjs/common';

type Step = BrakedStep['step'];

export interface UpcomingStep {
  at: Date;
  step: Step | 'end';
  resourceId: string;
  resourceName: string | null;
  kind: ResourceKind;
  accountId: string;
  accountName: string;
  currency: string;
  amountToClear: bigint;
}

type Row = Omit<UpcomingStep, 'amountToClear'> & Record<'key' | 'owed', string>;

// A port outlasts its end for as long as it carries a channel.
const endsBy = (
  at: string,
): string => `r.ends_at <= ${at} AND r.end_blocked_by IS NULL AND NOT EXISTS (
  SELECT FROM resources c WHERE c.parent_id = r.id AND c.activated_at IS NOT NULL
    AND c.ended_at IS NULL AND (c.ends_at <= ${at}) IS NOT TRUE)`;

// `due_at` is never later than the next deadline, so the sweeper's own index finds these. It is
// null for a blocked resource, whose step has no time until an operator acts.
const stepsAt = (at: string, step: Step, states: string): string => `
  SELECT ${at} AS at, '${step}' AS step, id, name, kind, account_id FROM resources r
  WHERE due_at <= $1 AND ${at} <= $1 AND state IN (${states}) AND held_since IS NULL
    AND (ends_at IS NULL OR NOT (${endsBy(at)}))`;

const STEPS = `${stepsAt('r.isolate_at', 'isolation', `'protection'`)}
  UNION ALL ${stepsAt('r.destroy_at', 'destruction', `'protection', 'isolated'`)}
  UNION ALL SELECT ends_at, 'end', id, name, kind, account_id FROM resources
  WHERE end_due_at <= $1 AND ends_at <= $1 AND end_blocked_by IS NULL`;

const KEY = `(to_char(at AT TIME ZONE 'UTC', 'YYYYMMDDHH24MISSMS') 
  || CASE step WHEN 'end' THEN '-' ELSE '.' END || id) COLLATE "C"`;

/** The isolations and destructions that are to come if nobody pays, and the set ends. */
@Injectable()
export class Upcoming {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  within(
    days: number,
    page: PageRequest,
  ): Promise<Page<UpcomingStep> & { counts: Record<Step, number> }> {
    return this.database.snapshot(async (store) => {
      const until = after(await this.clock.now(store), days * DAY);
      return { ...(await readSteps(store, until, page)), counts: await countSteps(store, until) };
    });
  }
}

async function readSteps(
  store: Store,
  until: Date,
  { limit, cursor, order }: PageRequest,
): Promise<Page<UpcomingStep>> {
  const rows = await store.query<Row>(
    `SELECT p.key, p.at, p.step, p.id AS "resourceId", p.name AS "resourceName", p.kind,
       a.id AS "accountId", a.name AS "accountName", a.currency,
       greatest(0, -(a.balance + a.credit_limit + a.pending_credit + a.not_yet_due))::text AS owed
     FROM (SELECT ${KEY} AS key, * FROM (${STEPS}) steps
           WHERE $2::text IS NULL OR ${KEY} ${order === 'asc' ? '>' : '<'} $2
           ORDER BY key ${order} LIMIT $3) p
     JOIN accounts a ON a.id = p.account_id ORDER BY p.key ${order}`,
    [until, cursor === undefined ? null : keyInCursor(cursor, 'key'), limit + 1],
  );
  return mapPage(firstOf(rows, 'key', limit), ({ owed, ...step }) => ({
    ...step,
    amountToClear: BigInt(owed),
  }));
}

async function countSteps(store: Store, until: Date): Promise<Record<Step, number>> {
  const sql = `SELECT count(*) FILTER (WHERE step = 'isolation')::int AS isolation,
    count(*) FILTER (WHERE step = 'destruction')::int AS destruction FROM (${STEPS}) steps`;
  return only(await store.query(sql, [until]));
}
