import { Database, describeError, MINUTE } from '@app/platform';
import {
  Injectable,
  Logger,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { Interval } from '@nestjs/schedule';

const EXPIRING_TABLES = ['contact_tokens', 'stored_replies'];
const BATCH = 5000;

/** Deletes expired tokens and stored replies. They are ignored from their expiry in any case. */
@Injectable()
export class Pruner implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(Pruner.name);
  private running: Promise<void> | null = null;
  private stopped = false;

  constructor(private readonly database: Database) {}

  onApplicationBootstrap(): void {
    this.wake();
  }

  @Interval(MINUTE)
  wake(): void {
    this.running ??= this.prune().finally(() => (this.running = null));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopped = true;
    await this.running;
  }

  private async prune(): Promise<void> {
    try {
      for (const table of EXPIRING_TABLES) {
        while (!this.stopped && (await this.pruneBatch(table)) === BATCH);
      }
    } catch (error) {
      this.logger.error(describeError(error));
    }
  }

  private async pruneBatch(table: string): Promise<number> {
    const deleted = await this.database.query(
      `DELETE FROM ${table} WHERE hash = ANY(ARRAY(
         SELECT hash FROM ${table} WHERE expires_at <= $1 LIMIT $2 FOR UPDATE SKIP LOCKED
       )) RETURNING 1`,
      [new Date(), BATCH],
    );
    return deleted.length;
  }
}
