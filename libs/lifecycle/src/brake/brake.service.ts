import { requestReview } from '@app/accounts';
import { Clock, conflict, only, type Store, type Transaction } from '@app/platform';
import { Enforcements } from '@app/provisioning';
import { Injectable } from '@nestjs/common';
import { BRAKE_LOCK, BRAKED_STEPS, type BrakedStep, BrakeSettings } from './brake-terms.js';
import { StepBrake } from './brake.entity.js';
import { WITH_BRAKED_END } from './braked-ends.js';
import { StaleCommands } from './stale-commands.js';
import { COMMAND_IS_BRAKED } from './waiting-commands.js';

export interface BrakeStatus {
  settings: BrakeSettings;
  steps: (StepBrake & { waitingAccounts: number })[];
}

export async function engageBrake(tx: Transaction, now: Date, reason: string): Promise<void> {
  const sql = 'UPDATE brakes SET engaged_at = $1, engaged_by = $2, reason = $3';
  await tx.query(sql, [now, tx.actor, reason]);
  await tx.query('DELETE FROM brake_approvals');
}

/** The accounts whose command for this step is queued, and has not been confirmed. */
const commanded = ({ desired }: BrakedStep): string =>
  `SELECT account_id FROM enforcements WHERE next_attempt_at IS NOT NULL AND desired <> 'running'
     AND desired = '${desired}' AND cause = 'arrears'`;

/** The operator's side of the brake. */
@Injectable()
export class Brake {
  constructor(
    private readonly settings: BrakeSettings,
    private readonly clock: Clock,
    private readonly enforcements: Enforcements,
    private readonly staleCommands: StaleCommands,
  ) {}

  async status(store: Store): Promise<BrakeStatus> {
    const counts = BRAKED_STEPS.map(
      (braked) => `(SELECT count(*)::int FROM (
        SELECT account_id FROM resources WHERE blocked_by = 'brake' AND state = '${braked.from}'
        ${braked.step === 'destruction' ? `UNION ${WITH_BRAKED_END}` : ''}
        UNION ${commanded(braked)} AND ${COMMAND_IS_BRAKED}) waiting) AS ${braked.step}`,
    );
    const waiting = only(
      await store.query<Record<BrakedStep['step'], number>>(`SELECT ${counts.join(', ')}`),
    );
    const steps = (await store.select(StepBrake, 'ORDER BY step DESC')).map((brake) => ({
      ...brake,
      waitingAccounts: waiting[brake.step],
    }));
    return { settings: this.settings, steps };
  }

  /** Stops both steps, also for the accounts that an earlier release approved. */
  async pull(tx: Transaction, reason: string): Promise<void> {
    await engageBrake(tx, await this.takeOver(tx), reason);
  }

  /** Approves each waiting account's step, for as long as its present arrears last. */
  async release(tx: Transaction, reason: string): Promise<void> {
    // First, since a sweep too locks its accounts before the brake.
    await this.enforcements.sendHeld(tx);
    const withdrawn = await this.staleCommands.withdraw(tx);
    const now = await this.takeOver(tx);
    const engaged = await tx.query<{ step: string }>(
      'UPDATE brakes SET engaged_at = NULL, engaged_by = NULL, reason = $1 WHERE engaged_at IS NOT NULL RETURNING step',
      [reason],
    );
    if (engaged.length === 0) throw conflict('invalid_state', 'The brake is not engaged');
    const ending = await tx.query<{ id: string }>(
      `SELECT account_id AS id FROM (${WITH_BRAKED_END}) waiting`,
    );
    await requestReview(
      tx,
      ending.map(({ id }) => id),
      now,
    );
    for (const braked of BRAKED_STEPS) {
      const { step, from, column } = braked;
      if (!engaged.some((brake) => brake.step === step)) continue;
      const approved = await tx.query<{ id: string }>(
        `INSERT INTO brake_approvals (account_id, step, arrears_since, approved_at)
         SELECT id, $1, arrears_since, $2 FROM accounts
         WHERE arrears_since IS NOT NULL AND id IN (
           SELECT account_id FROM resources WHERE state = $3 AND held_since IS NULL
             AND (blocked_by = 'brake' OR due_at <= $2 AND ${column} <= $2)
           UNION ${commanded(braked)} UNION SELECT unnest($4::text[]))
         ON CONFLICT (account_id, step)
           DO UPDATE SET arrears_since = excluded.arrears_since, approved_at = excluded.approved_at
         RETURNING account_id AS id`,
        [
          step,
          now,
          from,
          withdrawn.filter(({ state }) => state === from).map(({ accountId }) => accountId),
        ],
      );
      await requestReview(
        tx,
        approved.map(({ id }) => id),
        now,
      );
    }
  }

  private async takeOver(tx: Transaction): Promise<Date> {
    await tx.query(`SELECT pg_advisory_xact_lock(${BRAKE_LOCK})`);
    return this.clock.now(tx);
  }
}
