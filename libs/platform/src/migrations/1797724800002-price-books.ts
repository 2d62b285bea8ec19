import { ForwardMigration } from './forward-migration.js';

export class PriceBooks1797724800002 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE price_book_versions (
      serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      book json NOT NULL,
      added_at timestamptz NOT NULL,
      actor text NOT NULL
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON price_book_versions
      EXECUTE FUNCTION refuse_rewrite();

    ALTER TABLE open_months ADD COLUMN check_balance_at timestamptz;
    CREATE INDEX ON open_months (check_balance_at, account_id) WHERE check_balance_at IS NOT NULL;
  `;
}
