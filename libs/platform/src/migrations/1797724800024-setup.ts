import { ForwardMigration } from './forward-migration.js';

export class Setup1797724800024 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE driver_tests (
      driver text PRIMARY KEY,
      fingerprint text NOT NULL,
      at timestamptz NOT NULL,
      status text NOT NULL,
      error text
    );

    CREATE INDEX open_accounts_by_book ON accounts (price_book) WHERE closed_at IS NULL;
  `;
}
