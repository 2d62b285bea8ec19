import {
  Accounts,
  DueBatches,
  type LockedAccounts,
  requestReview,
  takeReviews,
} from '@app/accounts';
import { Clock, Database } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Endings } from '../endings/endings.service.js';
import { Lifecycle } from '../lifecycle.service.js';
import type { Moment } from '../moment.js';
import { Resource } from '../resource.entity.js';
import { announceDestroyed } from './announce-destroyed.js';
import { CircumstanceReader } from './circumstances.js';
import { forgetLapsedSuspensions } from './lapsed-suspensions.js';

// A payment waits for the batch that holds its account, so a batch stays short.
const RESOURCES_PER_BATCH = 2000;
const REVIEWS_PER_BATCH = 200;
const NO_ASKS = { isolateAt: null, destroyAt: null };

/** Takes the steps that have fallen due, a batch of whole accounts at a time. */
@Injectable()
export class Sweeper extends DueBatches implements OnModuleInit {
  protected readonly queues = [
    { table: 'resources', column: 'due_at', rowsPerBatch: RESOURCES_PER_BATCH, overlaps: true },
    { table: 'reviews', column: 'at', rowsPerBatch: REVIEWS_PER_BATCH },
  ];

  constructor(
    database: Database,
    accounts: Accounts,
    private readonly lifecycle: Lifecycle,
    private readonly circumstances: CircumstanceReader,
    private readonly endings: Endings,
    private readonly clock: Clock,
  ) {
    super(database, accounts);
  }

  /** The settings may have changed: who can be reached, and how old a statement may be. */
  async onModuleInit(): Promise<void> {
    const waiting = await this.database.query<{ id: string }>(
      `SELECT DISTINCT account_id AS id FROM resources 
       WHERE blocked_by IN ('notice_undelivered', 'stale_statement')
         OR end_blocked_by = 'notice_undelivered'`,
    );
    await requestReview(
      this.database,
      waiting.map(({ id }) => id),
      await this.clock.now(this.database),
    );
  }

  protected async workOn(locked: LockedAccounts): Promise<void> {
    const reviewed = await takeReviews(locked.tx, locked.ids, locked.now);
    // What can end now must not first be isolated, and its owner told that paying would save it.
    await this.endings.workOn(locked);
    await this.lifecycle.at(locked, (moment) => this.sweep(moment, reviewed));
  }

  private async sweep(moment: Moment, reviewed: string[]): Promise<void> {
    const { locked, calendar } = moment;
    const { tx, now, ids } = locked;
    // An upgrade dates their debts, and leaves it to a review to move the deadlines and say so.
    const partlyPaid = new Set(
      locked.all
        .filter(({ owingSince, arrearsSince }) => Number(owingSince) > Number(arrearsSince))
        .map(({ id }) => id),
    );
    const resources = await tx.select(
      Resource,
      `WHERE account_id = ANY($1) AND (due_at <= $2 OR blocked_by IS NOT NULL
         OR announce_by IS NOT NULL OR state = 'destroying'
         OR account_id = ANY($3) AND state IN ('protection', 'isolated'))`,
      [ids, now, [...partlyPaid, ...(calendar.isEmpty ? [] : reviewed)]],
    );
    // First, so that the safeguards do not judge a step that is no longer due.
    if (!calendar.isEmpty) {
      for (const resource of resources) {
        if (locked.owner(resource).arrearsSince)
          moment.send(resource, { type: 'calendar_changed' });
      }
    }
    await forgetLapsedSuspensions(locked, resources);
    const circumstancesOf = await this.circumstances.read(locked, resources);
    for (const resource of resources) {
      const circumstances = circumstancesOf(resource);
      // Only a change made behind the service's back leaves a countdown out of arrears.
      if (!circumstances.inArrears) moment.send(resource, { type: 'arrears_cleared' });
      const { arrears } = circumstances;
      if (arrears && partlyPaid.has(resource.accountId))
        moment.send(resource, { type: 'debt_settled', arrears, paidFor: NO_ASKS });
      moment.send(resource, { type: 'due', circumstances });
    }
    announceDestroyed(moment, resources);
  }
}
