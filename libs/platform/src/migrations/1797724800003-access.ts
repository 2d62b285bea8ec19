import { ForwardMigration } from './forward-migration.js';

export class Access1797724800003 extends ForwardMigration {
  protected readonly sql = `
    -- The key made at first start and the one from the settings were both "admin".
    UPDATE api_keys SET name = 'admin-2'
    WHERE from_settings AND revoked_at IS NULL
      AND EXISTS (SELECT FROM api_keys WHERE NOT from_settings AND revoked_at IS NULL);
    CREATE UNIQUE INDEX ON api_keys (lower(name)) WHERE revoked_at IS NULL;

    CREATE TABLE contact_tokens (
      hash text COLLATE "C" PRIMARY KEY,
      contact_id text COLLATE "C" NOT NULL REFERENCES contacts,
      expires_at timestamptz NOT NULL
    );
    CREATE INDEX ON contact_tokens (contact_id);
    CREATE INDEX ON contact_tokens (expires_at);

    CREATE TABLE stored_replies (
      hash text COLLATE "C" PRIMARY KEY,
      fingerprint text NOT NULL,
      status smallint NOT NULL,
      body bytea NOT NULL,
      expires_at timestamptz NOT NULL
    );
    CREATE INDEX ON stored_replies (expires_at);

    CREATE TABLE audit_log (
      serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      at timestamptz NOT NULL,
      wall_time timestamptz NOT NULL,
      actor text COLLATE "C" NOT NULL,
      actor_id text,
      role text,
      action text COLLATE "C" NOT NULL,
      method text,
      path text,
      account_id text COLLATE "C",
      resource_id text COLLATE "C",
      result_id text,
      request json,
      request_cut boolean NOT NULL,
      reason text
    );
    CREATE INDEX ON audit_log (at);
    CREATE INDEX ON audit_log (actor, serial);
    CREATE INDEX ON audit_log (action, serial);
    CREATE INDEX ON audit_log (account_id, serial) WHERE account_id IS NOT NULL;
    CREATE INDEX ON audit_log (resource_id, serial) WHERE resource_id IS NOT NULL;
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_log
      EXECUTE FUNCTION refuse_rewrite();
  `;
}
