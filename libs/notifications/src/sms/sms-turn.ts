import type { NoticeType } from '../notice-facts.js';

/** The lower, the sooner: a loss that can still be averted comes before news. */
const RANKS: Record<NoticeType, number> = {
  destruction_warning: 1,
  end_scheduled: 2,
  end_reminder: 2,
  isolated: 2,
  isolation_warning: 3,
  deadline_changed: 4,
  arrears_started: 5,
  payment_short: 6,
  port_interrupted: 7,
  destroyed: 8,
  low_balance: 9,
  payment_reminder: 9,
  arrears_cleared: 10,
  end_cancelled: 10,
  port_restored: 11,
  bill_issued: 12,
  credit_note_issued: 12,
  link_requested: 12,
};

const rankOf = (delivery: string): string =>
  `(SELECT CASE type ${Object.entries(RANKS)
    .map(([type, rank]) => `WHEN '${type}' THEN ${rank}`)
    .join(' ')} END FROM notices WHERE id = ${delivery}.notice_id)`;

/**
 * The SQL for a row of `deliveries` that no more urgent SMS to its number is ahead of. A number may
 * get as few as 2 a day. One that fails for any reason but such a limit holds up no other.
 */
export const IS_ITS_TURN = `NOT EXISTS (
  SELECT FROM deliveries ahead
  WHERE ahead.channel = 'sms' AND ahead.status = 'pending' AND ahead.address = deliveries.address
    AND (ahead.last_error IS NULL OR ahead.last_error LIKE 'LimitExceeded.%')
    AND ${rankOf('ahead')} < ${rankOf('deliveries')}
  -- Keeps it a look-up for each row, so that a claim stops at its limit.
  OFFSET 0)`;
