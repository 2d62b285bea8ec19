import type { Client } from 'pg';
import { type EntityManager, type QueryRunner, QueryRunnerAlreadyReleasedError } from 'typeorm';
import { LOCK_PATIENCE } from './lock-waits.js';
import { runPrepared, runQuery } from './run-query.js';
import { Store } from './store.js';
import { codeOf } from './unavailability.js';

const ALREADY_ABORTED = '25P02';

/** The actor of whatever the clock, and nobody's request, brings about. */
export const SYSTEM = 'system';

/** One atomic change, and who makes it. Nothing is sent inside it. */
export class Transaction extends Store {
  readonly manager: EntityManager;
  readonly lastWrites: [sql: string, params: unknown[]][] = [];
  readonly followUps: (() => void)[] = [];

  /** See `cannotRepeat`. */
  isRepeatable = true;

  private failure: unknown;

  constructor(
    private readonly runner: QueryRunner,
    private readonly client: Client,
    readonly actor: string,
  ) {
    super();
    this.manager = runner.manager;
  }

  query<Row>(sql: string, params?: unknown[]): Promise<Row[]> {
    return runQuery<Row>(this.runner, sql, params).catch(this.fail);
  }

  prepared<Row>(sql: string, params: unknown[]): Promise<Row[]> {
    // By then the connection may be in another's transaction.
    if (this.runner.isReleased) return Promise.reject(new QueryRunnerAlreadyReleasedError());
    return runPrepared<Row>(this.client, sql, params).catch(this.fail);
  }

  /** Statements that were sent together fail together, and each then gives the real cause. */
  private readonly fail = (error: unknown): never => {
    if (codeOf(error) !== ALREADY_ABORTED || !this.failure) this.failure = error;
    throw this.failure;
  };

  /** If `work` fails, what it wrote is undone and the transaction can go on. */
  async attempt<T>(work: () => Promise<T>, { undo } = { undo: false }): Promise<T> {
    const followUps = this.followUps.length;
    await this.query('SAVEPOINT attempt');
    let keep = false;
    try {
      const result = await work();
      keep = !undo;
      return result;
    } finally {
      if (keep) await this.query('RELEASE SAVEPOINT attempt');
      else {
        await this.query('ROLLBACK TO SAVEPOINT attempt; RELEASE SAVEPOINT attempt');
        this.followUps.length = followUps;
      }
    }
  }

  /** For work that has used up its input. It then waits for a lock once, and for longer. */
  async cannotRepeat(): Promise<void> {
    this.isRepeatable = false;
    await this.query(`SET LOCAL lock_timeout = ${LOCK_PATIENCE}`);
  }

  /** A dry run really does `work` and returns its result, and then undoes all that it wrote. */
  rehearseIf<T>(dryRun: boolean, work: () => Promise<T>): Promise<T> {
    return dryRun ? this.attempt(work, { undo: true }) : work();
  }

  /** A prepared statement that goes out with the COMMIT, and succeeds or fails with it. */
  writeLast(sql: string, params: unknown[]): void {
    this.lastWrites.push([sql, params]);
  }

  afterCommit(followUp: () => void): void {
    this.followUps.push(followUp);
  }
}
