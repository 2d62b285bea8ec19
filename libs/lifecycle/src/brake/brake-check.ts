import type { LockedAccounts } from '@app/accounts';
import { after, DAY, MINUTE, only, SYSTEM, unique } from '@app/platform';
import { Injectable, Logger } from '@nestjs/common';
import { hasReached } from '../machine/deadlines.js';
import type { Resource } from '../resource.entity.js';
import {
  BRAKE_LOCK,
  BRAKED_STEPS,
  type BrakedStep,
  BrakeSettings,
  SMALL_OPERATOR,
} from './brake-terms.js';
import { StepBrake } from './brake.entity.js';

// A live month close spreads its accounts' deadlines over the minutes that it takes. Looking that
// far ahead stops a wrong bill before its first victim, not after a fifth of them.
const LOOK_AHEAD = 30 * MINUTE;

/** The sweeper's side of the brake. */
@Injectable()
export class BrakeCheck {
  private readonly logger = new Logger(BrakeCheck.name);

  constructor(private readonly settings: BrakeSettings) {}

  /** Engages the brake if it must be, and returns the resources whose due step it holds. */
  async hold(locked: LockedAccounts, resources: Resource[]): Promise<Set<Resource>> {
    const held = new Set<Resource>();
    for (const step of BRAKED_STEPS) {
      const due = resources.filter(
        (r) => r.state === step.from && !r.heldSince && hasReached(locked.now, r[step.deadline]),
      );
      if (due.length === 0) continue;
      await locked.tx.query(`SELECT pg_advisory_xact_lock_shared(${BRAKE_LOCK})`);
      const approved = await approvedAmong(locked, step);
      const unapproved = due.filter(({ accountId }) => !approved.has(accountId));
      if (unapproved.length > 0 && (await this.isEngaged(locked, step, unapproved))) {
        for (const resource of unapproved) held.add(resource);
      }
    }
    return held;
  }

  private async isEngaged(
    locked: LockedAccounts,
    step: BrakedStep,
    due: Resource[],
  ): Promise<boolean> {
    const { tx, now } = locked;
    const isOn = async (): Promise<boolean> =>
      only(await tx.select(StepBrake, 'WHERE step = $1', [step.step])).engagedAt !== null;
    if (await isOn()) return true;
    if (!this.settings.automatic) return false;
    const reason = await this.reasonToEngage(locked, step, due);
    // Another batch may have engaged it meanwhile, and the accounts that it holds count no more.
    if (!reason) return isOn();
    await tx.update(
      StepBrake,
      [{ step: step.step, engagedAt: now, engagedBy: SYSTEM, reason }],
      ['engagedAt', 'engagedBy', 'reason'],
    );
    tx.afterCommit(() => {
      this.logger.warn(`The brake has engaged. ${reason}`);
    });
    return true;
  }

  private async reasonToEngage(
    locked: LockedAccounts,
    step: BrakedStep,
    due: Resource[],
  ): Promise<string | null> {
    const reached = await countReached(locked, step, due);
    const guardsSmall = this.settings.guardsSmallOperator && step.step === 'destruction';
    const passed = [this.settings, ...(guardsSmall ? [SMALL_OPERATOR] : [])].filter(
      ({ accounts }) => reached >= accounts,
    );
    if (passed.length === 0) return null;
    const { all } = only(
      await locked.tx.query<{ all: number }>('SELECT count(*)::int AS all FROM accounts'),
    );
    if (passed.every(({ percent }) => reached * 100 <= all * percent)) return null;
    return `The ${step.step} step would reach ${reached} of ${all} accounts within 24 hours`;
  }
}

async function approvedAmong(
  { tx, ids }: LockedAccounts,
  { step }: BrakedStep,
): Promise<Set<string>> {
  const approved = await tx.query<{ id: string }>(
    `SELECT a.id FROM brake_approvals b JOIN accounts a ON a.id = b.account_id
     WHERE b.account_id = ANY($1) AND b.step = $2 AND b.arrears_since = a.arrears_since`,
    [ids, step],
  );
  return new Set(approved.map(({ id }) => id));
}

/** The accounts that took the step in the last day or are about to, less those an admin approved. */
async function countReached(
  { tx, now }: LockedAccounts,
  step: BrakedStep,
  due: Resource[],
): Promise<number> {
  const sql = `
    SELECT count(*)::int AS reached FROM (
      (SELECT account_id FROM transitions WHERE "to" = '${step.to}' AND cause = 'arrears' AND at > $1
       UNION SELECT account_id FROM resources
         WHERE due_at <= $2 AND ${step.column} <= $2 AND state = '${step.from}' AND held_since IS NULL
       EXCEPT SELECT account_id FROM brake_approvals WHERE step = '${step.step}' AND approved_at > $1)
      UNION SELECT unnest($3::text[])) accounts`;
  const params = [
    after(now, -DAY),
    after(now, LOOK_AHEAD),
    unique(due.map(({ accountId }) => accountId)),
  ];
  return only(await tx.query<{ reached: number }>(sql, params)).reached;
}
