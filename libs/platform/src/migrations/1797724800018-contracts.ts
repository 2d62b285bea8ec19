import { ForwardMigration } from './forward-migration.js';

export class Contracts1797724800018 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE terms_changes (
      serial bigint NOT NULL DEFAULT nextval('history_serial'),
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      account_id text COLLATE "C" NOT NULL,
      "from" text COLLATE "C" NOT NULL,
      discount_percent text CHECK (discount_percent::numeric BETWEEN 0 AND 100),
      prices jsonb NOT NULL,
      at timestamptz NOT NULL,
      actor text NOT NULL,
      PRIMARY KEY (resource_id, serial)
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON terms_changes
      EXECUTE FUNCTION refuse_rewrite();
  `;
}
