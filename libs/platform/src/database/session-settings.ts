import { only } from '../collections.js';
import { SESSION, type WatchedConnection } from './watched-connection.js';

/** All that the service depends on, whatever the server's or the role's defaults are. */
const SETTINGS = {
  // How values are written and read.
  client_encoding: 'UTF8',
  DateStyle: 'ISO, YMD',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  // After waiting for an account's lock, a change must see what the holder wrote.
  default_transaction_isolation: 'read committed',
  // Short, so that a change lets go of its connection and its other locks, and then tries again.
  lock_timeout: '2s',
  statement_timeout: '5min',
  transaction_timeout: '0',
  // Compiling a query over large tables takes longer than it saves.
  jit: 'off',
  // These free the locks of a replica that has vanished.
  idle_in_transaction_session_timeout: '20s',
  tcp_keepalives_idle: '10',
  tcp_keepalives_interval: '5',
  tcp_user_timeout: '30s',
};

/** Set by statement, since poolers refuse most settings in the start-up message. */
export async function setUpSession(connection: WatchedConnection): Promise<void> {
  const { rows } = await connection.query<{ session: string }>(
    `SELECT (SELECT ${SESSION} FROM pg_backend_pid() AS pid) AS session,
       count(set_config(name, value, false)),
       -- A payment that was acknowledged must outlive a crash. Any stricter choice stays.
       CASE WHEN current_setting('synchronous_commit') = 'off'
            THEN set_config('synchronous_commit', 'on', false) END
     FROM unnest($1::text[], $2::text[]) AS setting (name, value)
     WHERE current_setting(name, true) IS NOT NULL`,
    [Object.keys(SETTINGS), Object.values(SETTINGS)],
  );
  connection.session = only(rows).session;
}
