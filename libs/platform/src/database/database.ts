import { Injectable } from '@nestjs/common';
import type { Client } from 'pg';
import { DataSource, type EntityManager, type QueryRunner } from 'typeorm';
import { HOUR } from '../time/time.js';
import { isLockedOut, lockedOut, outwaitLocks } from './lock-waits.js';
import { runCommand, runPrepared, runQuery } from './run-query.js';
import { Store } from './store.js';
import { SYSTEM, Transaction } from './transaction.js';

@Injectable()
export class Database extends Store {
  readonly manager: EntityManager;

  constructor(private readonly dataSource: DataSource) {
    super();
    this.manager = dataSource.manager;
  }

  query<Row>(sql: string, params?: unknown[]): Promise<Row[]> {
    return this.withConnection((runner) => runQuery(runner, sql, params));
  }

  prepared<Row>(sql: string, params: unknown[]): Promise<Row[]> {
    return this.withConnection((_, client) => runPrepared(client, sql, params));
  }

  /**
   * `work` must use only the transaction that it is given: a second connection could starve. It is
   * run again from the start when a lock is in its way, for up to `patience` milliseconds.
   */
  transaction<T>(
    actor: string,
    work: (tx: Transaction) => Promise<T>,
    patience?: number,
  ): Promise<T> {
    return this.withConnection(async (runner, client) => {
      const tx = new Transaction(runner, client, actor);
      let result: T;
      try {
        // BEGIN is ahead of the work without the work waiting for it.
        [, result] = await Promise.all([runCommand(client, 'BEGIN'), work(tx)]);
        // If a last write fails, PostgreSQL takes the COMMIT behind it for a ROLLBACK.
        await Promise.all([
          ...tx.lastWrites.map(([sql, params]) => tx.prepared(sql, params)),
          runCommand(client, 'COMMIT'),
        ]);
      } catch (error) {
        // On a lost connection the rollback fails too; the first error is the one that matters.
        await tx.query('ROLLBACK').catch(() => undefined);
        throw !tx.isRepeatable && isLockedOut(error) ? lockedOut() : error;
      }
      for (const followUp of tx.followUps) followUp();
      return result;
    }, patience);
  }

  /** For a reading of several queries that must agree with each other. It locks nothing. */
  snapshot<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return this.transaction(SYSTEM, async (tx) => {
      await tx.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      return work(tx);
    });
  }

  /** Runs `work` while no other replica runs work of the same name. */
  exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
    const inTurn = async (tx: Transaction): Promise<T> => {
      await tx.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
      return work();
    };
    return this.transaction(SYSTEM, inTurn, HOUR);
  }

  private withConnection<T>(
    work: (runner: QueryRunner, client: Client) => Promise<T>,
    patience?: number,
  ): Promise<T> {
    return outwaitLocks(async () => {
      const runner = this.dataSource.createQueryRunner();
      try {
        return await work(runner, (await runner.connect()) as Client);
      } finally {
        await runner.release();
      }
    }, patience);
  }
}
