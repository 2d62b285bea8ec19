import {
  Account,
  Accounts,
  FundsChange,
  type LockedAccounts,
  readTrial,
  type TrialDates,
} from '@app/accounts';
import { Notifier } from '@app/notifications';
import { conflict, only, type Store, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Lifecycle } from '../lifecycle.service.js';
import { Resource } from '../resource.entity.js';

const ACCOUNTS_PER_BATCH = 200;

// After any of these, a trial would take back what customers were told, or leave them cut off.
const IS_LIVE = `
  EXISTS (SELECT FROM deliveries WHERE channel <> 'inbox' AND sent_at IS NOT NULL)
  OR EXISTS (SELECT FROM enforcements WHERE next_attempt_at IS NOT NULL)
  OR EXISTS (SELECT FROM resources
             WHERE state IN ('isolated', 'destroying', 'destroyed') OR shut_since IS NOT NULL)`;

export type TrialStatus = TrialDates & { canStart: boolean };

/** Starts and ends the one trial, for all accounts in one transaction. */
@Injectable()
export class Trial {
  constructor(
    private readonly accounts: Accounts,
    private readonly lifecycle: Lifecycle,
    private readonly notifier: Notifier,
  ) {}

  async status(store: Store): Promise<TrialStatus> {
    const dates = await readTrial(store);
    return { ...dates, canStart: !dates.startedAt && !(await isLive(store)) };
  }

  /** Drops the countdowns that loading the customers has begun. */
  async start(tx: Transaction): Promise<void> {
    const { startedAt } = await readTrial(tx, 'FOR UPDATE');
    if (startedAt) throw conflict('invalid_state', 'The trial has been started before');
    await refuseIfLive(tx);
    await tx.query('UPDATE trial SET started_at = $1', [await this.accounts.now(tx)]);
    await this.eachBatch(tx, async (locked) => {
      await tx.query('UPDATE accounts SET in_trial = true WHERE id = ANY($1)', [locked.ids]);
      await this.notifier.withdrawAll(locked);
      const resources = await tx.select(
        Resource,
        `WHERE account_id = ANY($1) AND state IN ('active', 'protection')`,
        [locked.ids],
      );
      await this.lifecycle.at(locked, (moment) => {
        for (const resource of resources)
          moment.send(resource, { type: 'arrears_cleared' }, 'trial');
      });
    });
    // Only now that every account is held can no step come between.
    await refuseIfLive(tx);
  }

  /** Each debtor's arrears begin now, and the customers hear what the trial kept from them. */
  async end(tx: Transaction): Promise<void> {
    refuseUnlessRunning(await readTrial(tx, 'FOR UPDATE'));
    await tx.query('UPDATE trial SET ended_at = $1', [await this.accounts.now(tx)]);
    await this.eachBatch(tx, async (locked) => {
      const changes = locked.all.map((account) => {
        Object.assign(account, afterTrial(locked.now));
        const change = new FundsChange(account);
        change.conclude(locked.now);
        return change;
      });
      await tx.update(Account, locked.all, [
        'inTrial',
        'trialEndedAt',
        'arrearsSince',
        'owingSince',
      ]);
      await this.lifecycle.followFunds(locked, changes);
      const ending = await tx.select(
        Resource,
        'WHERE account_id = ANY($1) AND ends_at IS NOT NULL AND ended_at IS NULL',
        [locked.ids],
      );
      await this.lifecycle.at(locked, (moment) => {
        for (const resource of ending) moment.tell(resource, 'end_scheduled');
      });
    });
  }

  private async eachBatch(
    tx: Transaction,
    work: (locked: LockedAccounts) => Promise<void>,
  ): Promise<void> {
    for (let last = ''; ;) {
      const batch = await tx.query<{ id: string }>(
        'SELECT id FROM accounts WHERE id > $1 ORDER BY id LIMIT $2',
        [last, ACCOUNTS_PER_BATCH],
      );
      if (batch.length === 0) return;
      const ids = batch.map(({ id }) => id);
      await work(await this.accounts.lock(tx, ids));
      last = only(ids.slice(-1));
    }
  }
}

/** What the end of the trial makes of an account, before its debt is looked at. */
export const afterTrial = (now: Date) =>
  ({ inTrial: false, trialEndedAt: now, arrearsSince: null, owingSince: null }) as const;

export function refuseUnlessRunning({ running }: TrialDates): void {
  if (!running) throw conflict('invalid_state', 'No trial is running');
}

async function isLive(store: Store): Promise<boolean> {
  return only(await store.query<{ live: boolean }>(`SELECT ${IS_LIVE} AS live`)).live;
}

async function refuseIfLive(store: Store): Promise<void> {
  if (!(await isLive(store))) return;
  throw conflict(
    'invalid_state',
    'It is too late for a trial: a customer has had a mail or an SMS, or a resource has been cut',
  );
}
