import { ForwardMigration } from './forward-migration.js';

export class Endings1797724800019 extends ForwardMigration {
  protected readonly sql = `
    ALTER TABLE resources
      ADD ends_at timestamptz, ADD end_due_at timestamptz, ADD end_blocked_by text;
    CREATE INDEX ends_due ON resources (end_due_at, account_id) WHERE end_due_at IS NOT NULL;
    CREATE INDEX ends_blocked ON resources (account_id) WHERE end_blocked_by IS NOT NULL;
  `;
}
