import { ForwardMigration } from './forward-migration.js';

export class Spine1797724800000 extends ForwardMigration {
  protected readonly sql = `
    CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
    END $$;

    CREATE TABLE clock (
      single boolean PRIMARY KEY DEFAULT true CHECK (single),
      sandbox_time timestamptz
    );

    CREATE TABLE api_keys (
      id text COLLATE "C" PRIMARY KEY,
      name text NOT NULL,
      role text NOT NULL,
      hash text NOT NULL UNIQUE,
      from_settings boolean NOT NULL,
      created_at timestamptz NOT NULL,
      revoked_at timestamptz
    );

    CREATE TABLE accounts (
      id text COLLATE "C" PRIMARY KEY,
      name text NOT NULL,
      price_book text NOT NULL,
      earlier_price_books jsonb NOT NULL,
      currency text NOT NULL,
      time_zone text NOT NULL,
      balance bigint NOT NULL,
      credit_limit bigint NOT NULL CHECK (credit_limit >= 0),
      arrears_since timestamptz,
      created_at timestamptz NOT NULL,
      CONSTRAINT arrears_follow_the_balance
        CHECK ((arrears_since IS NOT NULL) = (balance < -credit_limit))
    ) WITH (fillfactor = 80);
    CREATE INDEX accounts_in_arrears ON accounts (id) WHERE arrears_since IS NOT NULL;

    CREATE TABLE contacts (
      id text COLLATE "C" PRIMARY KEY,
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      name text NOT NULL,
      role text NOT NULL,
      email text,
      phone text,
      locale text NOT NULL,
      removed_at timestamptz
    );
    CREATE INDEX ON contacts (account_id, id);
    CREATE UNIQUE INDEX one_creator_per_account ON contacts (account_id)
      WHERE role = 'creator' AND removed_at IS NULL;

    CREATE TABLE ledger_entries (
      serial bigint GENERATED ALWAYS AS IDENTITY,
      id uuid NOT NULL,
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      type text NOT NULL CHECK (type IN ('payment', 'credit', 'charge', 'refund')),
      amount bigint NOT NULL CHECK (amount > 0),
      source text NOT NULL,
      reference text COLLATE "C" NOT NULL,
      note text,
      balance_after bigint NOT NULL,
      at timestamptz NOT NULL,
      actor text NOT NULL,
      PRIMARY KEY (account_id, serial),
      UNIQUE (account_id, reference, source)
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entries
      EXECUTE FUNCTION refuse_rewrite();

    CREATE TABLE reviews (
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      at timestamptz NOT NULL
    );
    CREATE INDEX ON reviews (at, account_id);
    CREATE INDEX ON reviews (account_id);

    CREATE TABLE resources (
      id text COLLATE "C" PRIMARY KEY,
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      parent_id text COLLATE "C" REFERENCES resources DEFERRABLE INITIALLY DEFERRED,
      name text,
      kind text NOT NULL,
      spec jsonb NOT NULL,
      discount_percent numeric NOT NULL CHECK (discount_percent BETWEEN 0 AND 100),
      created_at timestamptz NOT NULL,
      activated_at timestamptz,
      billed_from timestamptz,
      ended_at timestamptz,
      state text NOT NULL,
      isolate_at timestamptz,
      destroy_at timestamptz,
      isolation_hours integer,
      bill_while_isolated boolean NOT NULL,
      warn_at timestamptz,
      isolated_at timestamptz,
      suspension_confirmed boolean NOT NULL,
      blocked_by text,
      announce_by timestamptz,
      due_at timestamptz,
      CONSTRAINT arrears_have_deadlines CHECK (
        state NOT IN ('protection', 'isolated') OR (isolate_at < destroy_at) IS TRUE)
    );
    CREATE INDEX ON resources (account_id, id);
    CREATE INDEX ON resources (parent_id) WHERE parent_id IS NOT NULL;
    CREATE INDEX resources_due ON resources (due_at, account_id) WHERE due_at IS NOT NULL;
    CREATE INDEX resources_blocked ON resources (id) WHERE blocked_by IS NOT NULL;

    -- One sequence orders transitions and changes of specification that share an instant.
    CREATE SEQUENCE history_serial;

    CREATE TABLE transitions (
      serial bigint NOT NULL DEFAULT nextval('history_serial'),
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      account_id text COLLATE "C" NOT NULL,
      at timestamptz NOT NULL,
      "from" text,
      "to" text NOT NULL,
      cause text NOT NULL,
      actor text NOT NULL,
      billed boolean NOT NULL,
      PRIMARY KEY (resource_id, serial)
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON transitions
      EXECUTE FUNCTION refuse_rewrite();

    CREATE TABLE spec_changes (
      serial bigint NOT NULL DEFAULT nextval('history_serial'),
      resource_id text COLLATE "C" NOT NULL REFERENCES resources,
      account_id text COLLATE "C" NOT NULL,
      at timestamptz NOT NULL,
      before jsonb NOT NULL,
      after jsonb NOT NULL,
      actor text NOT NULL,
      PRIMARY KEY (resource_id, serial)
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON spec_changes
      EXECUTE FUNCTION refuse_rewrite();

    CREATE TABLE enforcements (
      resource_id text COLLATE "C" PRIMARY KEY REFERENCES resources,
      account_id text COLLATE "C" NOT NULL,
      kind text NOT NULL,
      spec jsonb NOT NULL,
      desired text NOT NULL,
      desired_at timestamptz NOT NULL,
      cause text NOT NULL,
      confirmed text,
      assumed boolean NOT NULL,
      sequence integer NOT NULL,
      command_id uuid NOT NULL,
      next_attempt_at timestamptz,
      attempts integer NOT NULL,
      attempted_at timestamptz,
      lease_id uuid,
      leased_until timestamptz,
      last_error text,
      CONSTRAINT sent_until_confirmed
        CHECK (next_attempt_at IS NOT NULL OR confirmed IS NOT DISTINCT FROM desired)
    );
    CREATE INDEX enforcements_assumed ON enforcements (account_id)
      WHERE assumed AND desired <> 'destroyed';
    CREATE INDEX resumes_waiting ON enforcements (next_attempt_at)
      WHERE next_attempt_at IS NOT NULL AND desired = 'running';
    CREATE INDEX cuts_waiting ON enforcements (next_attempt_at)
      WHERE next_attempt_at IS NOT NULL AND desired <> 'running';

    CREATE TABLE notices (
      serial bigint GENERATED ALWAYS AS IDENTITY,
      id uuid PRIMARY KEY,
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      type text NOT NULL,
      at timestamptz NOT NULL,
      resource_ids jsonb NOT NULL,
      facts json NOT NULL
    );
    CREATE INDEX ON notices (account_id, serial);

    CREATE TABLE deliveries (
      serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      notice_id uuid NOT NULL REFERENCES notices,
      account_id text COLLATE "C" NOT NULL,
      contact_id text COLLATE "C" NOT NULL,
      channel text NOT NULL,
      address text,
      status text NOT NULL,
      sent_at timestamptz,
      read_at timestamptz,
      give_up_at timestamptz,
      next_attempt_at timestamptz,
      attempts integer NOT NULL,
      attempted_at timestamptz,
      lease_id uuid,
      leased_until timestamptz,
      last_error text,
      CONSTRAINT pending_is_scheduled CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL))
    );
    CREATE INDEX ON deliveries (notice_id);
    CREATE INDEX inbox ON deliveries (contact_id, serial) WHERE channel = 'inbox';
    CREATE INDEX deliveries_pending ON deliveries (account_id) WHERE status = 'pending';
    CREATE INDEX deliveries_waiting ON deliveries (channel, next_attempt_at)
      WHERE next_attempt_at IS NOT NULL;

    CREATE TABLE open_months (
      account_id text COLLATE "C" PRIMARY KEY REFERENCES accounts,
      period text COLLATE "C" NOT NULL,
      close_at timestamptz NOT NULL,
      last_error text
    );
    CREATE INDEX ON open_months (close_at, account_id);

    CREATE TABLE bills (
      account_id text COLLATE "C" NOT NULL REFERENCES accounts,
      period text COLLATE "C" NOT NULL,
      price_book text NOT NULL,
      currency text NOT NULL,
      total bigint NOT NULL,
      lines json NOT NULL,
      issued_at timestamptz NOT NULL,
      PRIMARY KEY (account_id, period)
    );
    CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON bills
      EXECUTE FUNCTION refuse_rewrite();
  `;
}
