import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import {
  conflict,
  Database,
  notFound,
  type Page,
  type PageRequest,
  readPage,
  SYSTEM,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { KeyCaller, Role } from '../permissions.js';
import { hashOf, KEY_PREFIX, newSecret } from '../secrets.js';
import { ApiKey } from './api-key.entity.js';

export interface NewKey {
  key: ApiKey;
  /** It can never be read again. */
  secret: string;
}

@Injectable()
export class Keys {
  /** By secret, the look-ups that have not been sent yet. */
  private readonly coming = new Map<string, Promise<KeyCaller | undefined>>();

  constructor(private readonly database: Database) {}

  /**
   * Requests that arrive in one turn of the event loop share a look-up. It is sent after the last
   * of them came, so none is let in by a key that was revoked before it.
   */
  holderOf(secret: string): Promise<KeyCaller | undefined> {
    let holder = this.coming.get(secret);
    if (!holder) this.coming.set(secret, (holder = this.lookUpSoon(secret)));
    return holder;
  }

  private async lookUpSoon(secret: string): Promise<KeyCaller | undefined> {
    await setImmediate();
    this.coming.delete(secret);
    const [holder] = await this.database.prepared<KeyCaller>(
      'SELECT id, name, role FROM api_keys WHERE hash = $1 AND revoked_at IS NULL',
      [hashOf(secret)],
    );
    return holder;
  }

  list(page: PageRequest, revoked?: boolean): Promise<Page<ApiKey>> {
    const query = this.database.manager.createQueryBuilder(ApiKey, 'k');
    if (revoked !== undefined) query.where(`k.revokedAt IS ${revoked ? 'NOT' : ''} NULL`);
    return readPage(query, 'id', page);
  }

  async make(tx: Transaction, name: string, role: Role): Promise<NewKey> {
    if (isTaken(name, await lockLiveKeys(tx))) {
      throw conflict('name_taken', `"${name}" is the name of another key`, 'name');
    }
    return insertKey(tx, name, role);
  }

  /** A number is added to the name if a live key has it. */
  async makeAdmin(tx: Transaction, name: string): Promise<NewKey> {
    return insertKey(tx, freeName(name, await lockLiveKeys(tx)), 'admin');
  }

  async revoke(tx: Transaction, id: string): Promise<ApiKey> {
    const live = await lockLiveKeys(tx);
    const [key] = await tx.select(ApiKey, 'WHERE id = $1', [id]);
    if (!key) throw notFound('key', id);
    if (key.revokedAt) return key;
    if (key.role === 'admin' && !live.some((other) => other.role === 'admin' && other.id !== id)) {
      throw conflict('last_admin_key', 'This is the last admin key: make another one first');
    }
    key.revokedAt = new Date();
    await tx.update(ApiKey, [key], ['revokedAt']);
    return key;
  }

  /** A new value of the setting replaces the one before. A revoked value stays revoked. */
  adoptFromSettings(secret: string): Promise<void> {
    return this.database.transaction(SYSTEM, async (tx) => {
      const others = (await lockLiveKeys(tx)).filter(({ fromSettings }) => !fromSettings);
      await tx.query(
        'DELETE FROM api_keys WHERE from_settings AND revoked_at IS NULL AND hash <> $1',
        [hashOf(secret)],
      );
      const key = { ...keyFor(secret, freeName('admin', others), 'admin'), fromSettings: true };
      await tx.insert(ApiKey, [key], 'ON CONFLICT (hash) DO NOTHING');
    });
  }

  /** Returns the new key's secret, or null if the database has had a key. */
  makeFirst(): Promise<string | null> {
    return this.database.transaction(SYSTEM, async (tx) => {
      await lockLiveKeys(tx);
      if (await tx.manager.exists(ApiKey)) return null;
      return (await insertKey(tx, 'admin', 'admin')).secret;
    });
  }
}

/** Changes take turns, so that two admins who revoke each other cannot both succeed. */
async function lockLiveKeys(tx: Transaction): Promise<ApiKey[]> {
  await tx.query(`SELECT pg_advisory_xact_lock(hashtextextended('keys', 0))`);
  return tx.select(ApiKey, 'WHERE revoked_at IS NULL');
}

const isTaken = (name: string, keys: ApiKey[]): boolean =>
  keys.some((key) => key.name.toLowerCase() === name.toLowerCase());

function freeName(wanted: string, keys: ApiKey[]): string {
  let name = wanted;
  for (let number = 2; isTaken(name, keys); number++) name = `${wanted}-${number}`;
  return name;
}

async function insertKey(tx: Transaction, name: string, role: Role): Promise<NewKey> {
  const secret = newSecret(KEY_PREFIX);
  const key = keyFor(secret, name, role);
  await tx.insert(ApiKey, [key]);
  return { key, secret };
}

const keyFor = (secret: string, name: string, role: Role): ApiKey => ({
  id: randomUUID(),
  name,
  role,
  hash: hashOf(secret),
  fromSettings: false,
  createdAt: new Date(),
  revokedAt: null,
});
