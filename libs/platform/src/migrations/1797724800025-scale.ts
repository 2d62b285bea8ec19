import { ForwardMigration } from './forward-migration.js';

export class Scale1797724800025 extends ForwardMigration {
  protected readonly sql = `
    -- For the overview. Only the first has an entry for every resource, and equal keys share one.
    CREATE INDEX resources_by_state ON resources (state, kind);
    CREATE INDEX resources_by_product ON resources ((spec->>'product'))
      WHERE spec->>'product' IS NOT NULL;
    CREATE INDEX cross_region_channels ON resources (id)
      WHERE spec->>'gatewayRegion' <> spec->>'region';
    CREATE INDEX served_channels ON resources (parent_id) INCLUDE (id, account_id)
      WHERE parent_id IS NOT NULL AND state IN ('active', 'protection') AND shut_since IS NULL;
    CREATE INDEX failing_commands ON enforcements (resource_id) WHERE last_error IS NOT NULL;
    CREATE INDEX failing_closes ON open_months (account_id) WHERE last_error IS NOT NULL;

    -- What a search reads: lower case, a field to a line. It is a table apart, since every sweep
    -- and close would pay for an index of text on the rows that they change.
    CREATE TABLE search_texts (
      account_id text COLLATE "C" NOT NULL,
      source text COLLATE "C" NOT NULL,
      id text COLLATE "C" NOT NULL,
      text text NOT NULL
    );
    CREATE FUNCTION search_lines(first text, second text, third text DEFAULT NULL) RETURNS text
      LANGUAGE sql STABLE RETURN lower(concat_ws(chr(10), first, second, third) COLLATE "default");
    CREATE FUNCTION search_text(a accounts) RETURNS SETOF search_texts LANGUAGE sql STABLE
      AS $$ SELECT a.id, 'account', a.id, search_lines(a.id, a.name, a.bill_to->>'legalName') $$;
    CREATE FUNCTION search_text(r resources) RETURNS SETOF search_texts LANGUAGE sql STABLE
      AS $$ SELECT r.account_id, 'resource', r.id, search_lines(r.id, r.name) $$;
    CREATE FUNCTION search_text(c contacts) RETURNS SETOF search_texts LANGUAGE sql STABLE
      AS $$ SELECT c.account_id, 'contact', c.id,
              search_lines(CASE WHEN c.removed_at IS NULL THEN c.email END, NULL) $$;

    INSERT INTO search_texts
      SELECT t.* FROM accounts a, search_text(a) t
      UNION ALL SELECT t.* FROM resources r, search_text(r) t
      UNION ALL SELECT t.* FROM contacts c, search_text(c) t;
    ALTER TABLE search_texts ADD PRIMARY KEY (account_id, source, id);

    CREATE FUNCTION keep_search_text() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      INSERT INTO search_texts SELECT * FROM search_text(NEW)
        ON CONFLICT (account_id, source, id) DO UPDATE SET text = excluded.text
        WHERE search_texts.text <> excluded.text;
      RETURN NULL;
    END $$;
    CREATE TRIGGER searchable AFTER INSERT OR UPDATE OF name, bill_to ON accounts
      FOR EACH ROW EXECUTE FUNCTION keep_search_text();
    CREATE TRIGGER searchable AFTER INSERT OR UPDATE OF name ON resources
      FOR EACH ROW EXECUTE FUNCTION keep_search_text();
    CREATE TRIGGER searchable AFTER INSERT OR UPDATE OF email, removed_at ON contacts
      FOR EACH ROW EXECUTE FUNCTION keep_search_text();

    -- Where the extension is missing or forbidden, a search finds the same by reading the table.
    DO $$ BEGIN
      CREATE EXTENSION IF NOT EXISTS pg_trgm;
      CREATE INDEX search_trigrams ON search_texts USING gin (text gin_trgm_ops);
    EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file OR undefined_object THEN
      NULL;
    END $$;
  `;
}
