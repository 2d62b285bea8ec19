import {
  after,
  conflict,
  Database,
  DAY,
  invalid,
  only,
  type Problem,
  type Store,
  SYSTEM,
  type Transaction,
  Turns,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { RetryKey } from './retry-key.js';

const KEPT_FOR = DAY;
const MOST_HELD_APART = 4;

export interface Answer {
  status: number;
  body: unknown;
  replayed?: true;
}

@Injectable()
export class Idempotency {
  private readonly turns = new Turns(MOST_HELD_APART);
  private readonly heldApart = new Set<string>();

  constructor(private readonly database: Database) {}

  /**
   * The lock and the stored reply share the change's transaction. So a crash or a refusal leaves
   * the key unused, and a commit leaves the reply to be found.
   */
  async once(tx: Transaction, key: RetryKey, work: () => Promise<Answer>): Promise<Answer> {
    const [lock, earlier] = await Promise.all([
      tx.prepared<{ locked: boolean }>(
        'SELECT pg_try_advisory_xact_lock(hashtextextended($1, 0)) AS locked',
        [key.hash],
      ),
      // A statement of its own, to see what the lock's last holder committed.
      storedAnswer(tx, key),
    ]);
    if (earlier) return earlier;
    if (!only(lock).locked) throw inFlight();
    const answer = await work();
    storeAnswer(tx, key, answer);
    return answer;
  }

  /**
   * For work that makes its own transactions, the key is held on a second connection. Only a few
   * are held at a time, or they would take the whole pool and leave none to the work.
   */
  async onceApart(key: RetryKey, work: (tx: Transaction) => Promise<Answer>): Promise<Answer> {
    if (this.heldApart.has(key.hash)) {
      const earlier = await storedAnswer(this.database, key);
      if (!earlier) throw inFlight();
      return earlier;
    }
    this.heldApart.add(key.hash);
    try {
      return await this.turns.take(() =>
        this.database.transaction(SYSTEM, (tx) => this.once(tx, key, () => work(tx))),
      );
    } finally {
      this.heldApart.delete(key.hash);
    }
  }
}

const inFlight = (): Problem =>
  conflict('request_in_flight', 'belongs to a request that is still running', 'Idempotency-Key');

async function storedAnswer(store: Store, key: RetryKey): Promise<Answer | undefined> {
  const [stored] = await store.prepared<{ fingerprint: string; status: number; body: Buffer }>(
    'SELECT fingerprint, status, body FROM stored_replies WHERE hash = $1 AND expires_at > $2',
    [key.hash, new Date()],
  );
  if (!stored) return undefined;
  if (stored.fingerprint !== key.fingerprint) {
    throw invalid('Idempotency-Key', 'was used for another request', 'idempotency_key_reused');
  }
  return { status: stored.status, body: key.open(stored.body), replayed: true };
}

function storeAnswer(tx: Transaction, key: RetryKey, { status, body }: Answer): void {
  // An expired reply may not have been pruned yet.
  tx.writeLast(
    `INSERT INTO stored_replies (hash, fingerprint, status, body, expires_at)
     VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (hash) DO UPDATE SET fingerprint = $2, status = $3, body = $4, expires_at = $5`,
    [key.hash, key.fingerprint, status, key.seal(body), after(new Date(), KEPT_FOR)],
  );
}
