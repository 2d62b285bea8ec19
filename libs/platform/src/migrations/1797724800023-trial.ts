import { ForwardMigration } from './forward-migration.js';

export class Trial1797724800023 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE trial (
      single boolean PRIMARY KEY DEFAULT true CHECK (single),
      started_at timestamptz,
      ended_at timestamptz
    );
    INSERT INTO trial DEFAULT VALUES;

    ALTER TABLE accounts
      ADD COLUMN in_trial boolean NOT NULL DEFAULT false,
      ADD COLUMN trial_ended_at timestamptz;

    INSERT INTO number_series VALUES ('trial', 'TRIAL');
  `;
}
