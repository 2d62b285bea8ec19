import { type Database, type DueWork, only, SYSTEM } from '@app/platform';
import type { Accounts, LockedAccounts } from './accounts.service.js';

/** Rows that belong to accounts, and fall due at the time in `column`. */
export interface DueQueue {
  table: string;
  column: string;
  rowsPerBatch: number;
}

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
    if (!at || at > (now ?? (await this.accounts.now(this.database)))) return false;
    return this.database.transaction(SYSTEM, async (tx) => {
      for (const queue of this.queues) {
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
