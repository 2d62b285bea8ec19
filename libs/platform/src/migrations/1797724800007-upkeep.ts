import { ForwardMigration } from './forward-migration.js';

export class Upkeep1797724800007 extends ForwardMigration {
  protected readonly sql = `
    -- Inbox messages stay for ever, and pruning must not walk over them each time.
    CREATE INDEX deliveries_settled ON deliveries (serial)
      WHERE channel <> 'inbox' AND status <> 'pending';

    -- A row for each restore from a backup: where command sequences began again.
    CREATE TABLE sequence_floors (floor integer PRIMARY KEY);
  `;
}
