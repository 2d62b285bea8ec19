import { QueryRunnerAlreadyReleasedError } from 'typeorm';

// Socket faults, and PostgreSQL's classes for a lost connection, a shutdown and a full server.
const AWAY_CODES =
  /^(E(CONN\w+|PIPE|TIMEDOUT|NOENT|NOTFOUND|AI_AGAIN|HOSTUNREACH)|08...|57P0.|53300)$/;
const AWAY_MESSAGES = /Connection terminated|timeout exceeded when trying to connect|not queryable/;

/** Whether an error says that the database is out of reach, and not that a query was wrong. */
export function isDatabaseAway(error: unknown): boolean {
  if (error instanceof QueryRunnerAlreadyReleasedError) return true;
  if (!(error instanceof Error)) return false;
  return (
    ('code' in error && AWAY_CODES.test(String(error.code))) || AWAY_MESSAGES.test(error.message)
  );
}
