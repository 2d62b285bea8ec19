import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { Database, SYSTEM, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { ApiKey } from './api-key.entity.js';

// Keys are long and random, so a slow hash would add nothing but a cost to every request.
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

@Injectable()
export class Keys {
  constructor(private readonly database: Database) {}

  async find(secret: string): Promise<ApiKey | undefined> {
    const [key] = await this.database.select(ApiKey, 'WHERE hash = $1 AND revoked_at IS NULL', [
      hashOf(secret),
    ]);
    return key;
  }

  /** A new value of the setting replaces the one before. */
  adoptFromSettings(secret: string): Promise<void> {
    return this.atStart(async (tx) => {
      await tx.query(
        'DELETE FROM api_keys WHERE from_settings AND revoked_at IS NULL AND hash <> $1',
        [hashOf(secret)],
      );
      await tx.insert(ApiKey, [adminKey(secret, true)], 'ON CONFLICT DO NOTHING');
    });
  }

  /** Returns the new key, which can never be read again, or null if the database has had one. */
  makeFirst(): Promise<string | null> {
    return this.atStart(async (tx) => {
      if (await tx.manager.exists(ApiKey)) return null;
      const secret = `gl_${randomBytes(32).toString('base64url')}`;
      await tx.insert(ApiKey, [adminKey(secret, false)]);
      return secret;
    });
  }

  private atStart<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.exclusively('first key', () => this.database.transaction(SYSTEM, work));
  }
}

const adminKey = (secret: string, fromSettings: boolean): ApiKey => ({
  id: randomUUID(),
  name: 'admin',
  role: 'admin',
  hash: hashOf(secret),
  fromSettings,
  createdAt: new Date(),
  revokedAt: null,
});
