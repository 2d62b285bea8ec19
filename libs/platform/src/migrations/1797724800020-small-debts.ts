import { ForwardMigration } from './forward-migration.js';

export class SmallDebts1797724800020 extends ForwardMigration {
  protected readonly sql = `
    ALTER TABLE accounts
      ADD COLUMN small_debt bigint NOT NULL DEFAULT 0 CHECK (small_debt >= 0),
      DROP CONSTRAINT arrears_follow_the_balance,
      ADD CONSTRAINT arrears_follow_the_balance CHECK (
        (arrears_since IS NOT NULL) = (balance + pending_credit + not_yet_due + small_debt < -credit_limit));

    -- With no key, so that no writer of a row waits for another.
    CREATE TABLE small_debt_reviews (
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      at timestamptz NOT NULL
    );
    CREATE INDEX ON small_debt_reviews (at, account_id);
    CREATE INDEX ON small_debt_reviews (account_id);`;
}
