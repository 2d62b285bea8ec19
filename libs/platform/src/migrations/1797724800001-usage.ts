import { ForwardMigration } from './forward-migration.js';

export class Usage1797724800001 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE bandwidth_days (
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      date text COLLATE "C" NOT NULL,
      account_id text COLLATE "C" NOT NULL,
      samples bytea NOT NULL,
      PRIMARY KEY (resource_id, date)
    );
    -- A day is rewritten whenever a sample joins it, and measured rates hardly compress.
    ALTER TABLE bandwidth_days ALTER samples SET STORAGE EXTERNAL;

    CREATE TABLE traffic_records (
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      reference text COLLATE "C" NOT NULL,
      account_id text COLLATE "C" NOT NULL,
      at timestamptz NOT NULL,
      date text COLLATE "C" NOT NULL,
      out_bytes bigint NOT NULL CHECK (out_bytes >= 0),
      in_bytes bigint NOT NULL CHECK (in_bytes >= 0),
      PRIMARY KEY (resource_id, reference)
    );
    CREATE INDEX ON traffic_records (resource_id, date) INCLUDE (out_bytes);

    CREATE TABLE late_usage (
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      period text COLLATE "C" NOT NULL,
      PRIMARY KEY (account_id, resource_id, period)
    );
  `;
}
