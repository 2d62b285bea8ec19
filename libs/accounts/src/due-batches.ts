import { type Database, type DueWork, only, SECOND, SYSTEM } from '@app/platform';
import type { Accounts, LockedAccounts } from './accounts.service.js';

/** Rows that belong to accounts, and fall due at the time in `column`. */
export interface DueQueue {
  table: string;
  column: string;
  rowsPerBatch: number;
  /** A backlog is worked off two batches at a time, so that Node and PostgreSQL are both busy. */
  overlaps?: boolean;
}

// A stop or a pause waits this long for a backlog's batches.
const LONGEST_ROUND = 2 * SECOND;

/** Due work that is done a batch of whole accounts at a time, each in one transaction. */
export abstract class DueBatches implements DueWork {
  /** A batch comes from the first of them that has anything to claim. */
  protected abstract readonly queues: readonly DueQueue[];
  lastSeenDueAt?: Date | null;

  constructor(
    protected readonly database: Database,
    private readonly accounts: Accounts,
  ) {}

  /** The rows may have been dealt with since they were claimed, so it reads them again. */
  protected abstract workOn(locked: LockedAccounts): Promise<void>;

  async nextDueAt(): Promise<Date | null> {
    const firsts = this.queues.map(({ table, column }) => `(SELECT min(${column}) FROM ${table})`);
    const sql = `SELECT least(${firsts.join(', ')}) AS at`;
    this.lastSeenDueAt = only(await this.database.query<{ at: Date | null }>(sql)).at;
    return this.lastSeenDueAt;
  }

  async runBatch(now?: Date): Promise<boolean> {
    // Mostly nothing is due, and finding that out needs no transaction.
    const at = await this.nextDueAt();
    if (!at) return false;
    now ??= await this.accounts.now(this.database);
    if (at > now) return false;
    const first = only(this.queues);
    const overlaps = first.overlaps && (await this.hasBacklog(first, now));
    return (overlaps && (await this.twoAtATime(first))) || this.oneBatch(this.queues);
  }

  /** What fits one batch stays in one, and so in a fixed order. */
  private async hasBacklog({ table, column, rowsPerBatch }: DueQueue, now: Date): Promise<boolean> {
    const beyond = await this.database.query(
      `SELECT FROM ${table} WHERE ${column} <= $1 ORDER BY ${column} OFFSET $2 LIMIT 1`,
      [now, rowsPerBatch],
    );
    return beyond.length > 0;
  }

  /** The two lanes share the work as two replicas do. */
  private async twoAtATime(queue: DueQueue): Promise<boolean> {
    const until = performance.now() + LONGEST_ROUND;
    const lane = async (): Promise<boolean> => {
      let worked = false;
      while (performance.now() < until && (await this.oneBatch([queue]))) worked = true;
      return worked;
    };
    const lanes = [lane(), lane()];
    // Even after a failure, no batch may outlive this call.
    await Promise.allSettled(lanes);
    return (await Promise.all(lanes)).includes(true);
  }

  private oneBatch(queues: readonly DueQueue[]): Promise<boolean> {
    return this.database.transaction(SYSTEM, async (tx) => {
      for (const queue of queues) {
        const locked = await this.accounts.claimDue(tx, queue, queue.rowsPerBatch);
        if (!locked) continue;
        for (const prepare of this.accounts.beforeDueWork) await prepare(locked);
        await this.workOn(locked);
        return true;
      }
      return false;
    });
  }
}
