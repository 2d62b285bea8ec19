import { ForwardMigration } from './forward-migration.js';

export class Events1797724800004 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE subscriptions (
      id text COLLATE "C" PRIMARY KEY,
      serial bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
      url text NOT NULL,
      types jsonb NOT NULL,
      secret text NOT NULL,
      enabled boolean NOT NULL,
      disabled_reason text,
      created_at timestamptz NOT NULL
    );

    -- No foreign key: it would make a payment wait for, or fail on, a subscription being deleted.
    CREATE TABLE event_deliveries (
      serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      id uuid NOT NULL,
      subscription_id text COLLATE "C" NOT NULL,
      account_id text COLLATE "C" NOT NULL,
      type text NOT NULL,
      at timestamptz NOT NULL,
      data json NOT NULL,
      status text NOT NULL,
      give_up_at timestamptz,
      next_attempt_at timestamptz,
      attempts integer NOT NULL,
      attempted_at timestamptz,
      lease_id uuid,
      leased_until timestamptz,
      last_error text,
      CONSTRAINT pending_is_scheduled CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL))
    );
    CREATE INDEX ON event_deliveries (subscription_id, serial);
    CREATE INDEX event_deliveries_waiting ON event_deliveries (subscription_id, next_attempt_at)
      WHERE next_attempt_at IS NOT NULL;
    CREATE INDEX event_deliveries_leased ON event_deliveries (subscription_id, leased_until)
      WHERE leased_until IS NOT NULL;
    CREATE INDEX event_deliveries_failed ON event_deliveries (subscription_id, serial)
      WHERE status = 'failed';
  `;
}
