import {
  byId,
  Clock,
  Database,
  LockQueues,
  notFound,
  only,
  type Page,
  type PageRequest,
  present,
  readPage,
  type Store,
  type Transaction,
  unique,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Account } from './account.entity.js';
import { foundBy } from './search.js';

// The queue that all changes to more than one account share.
const SEVERAL = '';

/** Accounts whose rows this transaction holds, and the time since which it has held them. */
export class LockedAccounts {
  private readonly accounts: Map<string, Account>;

  constructor(
    readonly tx: Transaction,
    readonly now: Date,
    readonly all: readonly Account[],
  ) {
    this.accounts = byId(all);
  }

  get ids(): string[] {
    return [...this.accounts.keys()];
  }

  holds(id: string): boolean {
    return this.accounts.has(id);
  }

  /** For an id that a caller named. */
  named(id: string): Account {
    const account = this.accounts.get(id);
    if (!account) throw notFound('account', id);
    return account;
  }

  /** For an id that a stored row names. */
  owner({ accountId }: { accountId: string }): Account {
    return present(this.accounts.get(accountId), `a lock on account ${accountId}`);
  }
}

export interface AccountFilter {
  inArrears?: boolean;
  search?: string;
}

@Injectable()
export class Accounts {
  /** Libraries above add what must be up to date before any due work judges an account. */
  readonly beforeDueWork: ((locked: LockedAccounts) => Promise<unknown>)[] = [];

  private readonly queues = new LockQueues();

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Whatever changes money or lifecycle starts here. Taking locks in id order avoids deadlock. */
  async lock(tx: Transaction, ids: Iterable<string>): Promise<LockedAccounts> {
    const wanted = unique(ids);
    const accounts = await (wanted.length === 1
      ? this.queues.join(tx, only(wanted), () =>
          tx.select(Account, 'WHERE id = $1 FOR NO KEY UPDATE', wanted, 'prepared'),
        )
      : this.queues.join(tx, SEVERAL, () =>
          tx.select(Account, 'WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE', [wanted]),
        ));
    return new LockedAccounts(tx, await this.clock.now(tx), accounts);
  }

  /** Locks those that nobody holds, so that one held account delays no other. */
  async lockFree(tx: Transaction, ids: Iterable<string>): Promise<LockedAccounts> {
    const accounts = await tx.select(
      Account,
      'WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE SKIP LOCKED',
      [unique(ids)],
    );
    return new LockedAccounts(tx, await this.clock.now(tx), accounts);
  }

  /**
   * Locks the accounts of the first `limit` due rows of a table, passing over those that are held.
   * The rows may have been dealt with since, so read them again.
   */
  async claimDue(
    tx: Transaction,
    due: { table: string; column: string },
    limit: number,
  ): Promise<LockedAccounts | null> {
    const claimed = await tx.query<{ id: string }>(
      `SELECT a.id FROM ${due.table} d JOIN accounts a ON a.id = d.account_id
       WHERE d.${due.column} <= $1 ORDER BY d.${due.column}, d.account_id LIMIT $2
       FOR NO KEY UPDATE OF a SKIP LOCKED`,
      [await this.clock.now(tx), limit],
    );
    const ids = claimed.map(({ id }) => id);
    return ids.length > 0 ? this.lockFree(tx, ids) : null;
  }

  now(store: Store): Promise<Date> {
    return this.clock.now(store);
  }

  async get(id: string, store: Store = this.database): Promise<Account> {
    const account = await store.manager.findOneBy(Account, { id });
    if (!account) throw notFound('account', id);
    return account;
  }

  async list({ inArrears, search }: AccountFilter, page: PageRequest): Promise<Page<Account>> {
    const query = this.database.manager.createQueryBuilder(Account, 'a');
    if (inArrears !== undefined) query.andWhere(`a.arrearsSince IS ${inArrears ? 'NOT' : ''} NULL`);
    if (search !== undefined) query.andWhere(...(await foundBy(this.database, search)));
    return readPage(query, 'id', page);
  }
}
