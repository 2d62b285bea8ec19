import { ForwardMigration } from './forward-migration.js';

export class Overrides1797724800005 extends ForwardMigration {
  protected readonly sql = `
    ALTER TABLE resources
      ADD COLUMN held_since timestamptz,
      ADD COLUMN held_until timestamptz,
      ADD COLUMN exempt_since timestamptz,
      ADD COLUMN exempt_until timestamptz,
      ADD COLUMN safe_until timestamptz;
    CREATE INDEX ports_cut ON resources (id)
      WHERE kind = 'port' AND state IN ('isolated', 'destroying', 'destroyed');

    CREATE TABLE overrides (
      serial bigint GENERATED ALWAYS AS IDENTITY,
      id text COLLATE "C" PRIMARY KEY,
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      resource_id text COLLATE "C" REFERENCES resources,
      type text NOT NULL,
      reason text NOT NULL,
      hours integer,
      until timestamptz,
      at timestamptz NOT NULL,
      actor text NOT NULL,
      ended_at timestamptz,
      ended_by text
    );
    CREATE INDEX ON overrides (account_id, serial);

    CREATE TABLE policy_changes (
      serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      account_id text COLLATE "C" REFERENCES accounts,
      kind text NOT NULL,
      policy jsonb,
      at timestamptz NOT NULL,
      actor text NOT NULL
    );
    CREATE INDEX ON policy_changes (account_id);
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON policy_changes
      EXECUTE FUNCTION refuse_rewrite();

    CREATE TABLE brakes (
      step text PRIMARY KEY,
      engaged_at timestamptz,
      engaged_by text,
      reason text
    );
    INSERT INTO brakes (step) VALUES ('isolation'), ('destruction');

    CREATE TABLE brake_approvals (
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      step text NOT NULL,
      arrears_since timestamptz NOT NULL,
      approved_at timestamptz NOT NULL,
      PRIMARY KEY (account_id, step)
    );
    CREATE INDEX cuts_for_arrears ON transitions ("to", at, account_id)
      WHERE "to" IN ('isolated', 'destroying') AND cause = 'arrears';

    CREATE INDEX deliveries_failed ON deliveries (serial) WHERE status = 'failed';
  `;
}
