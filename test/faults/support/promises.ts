import { expect } from 'vitest';
import type { Network } from './network.js';
import type { Rig } from './rig.js';
import { POLICY, TERM_DAYS, type Traffic } from './traffic.js';

const HOUR = 3_600_000;
const byReference = (a, b) => a.reference.localeCompare(b.reference);

export async function expectEntriesKept(rig: Rig, { acknowledged }: Traffic) {
  const stored = await rig.sql(
    `SELECT id, account_id AS "accountId", type, round(amount / 100.0, 2)::text AS amount, reference
     FROM ledger_entries WHERE source = 'posted'`,
  );
  expect(stored.sort(byReference), 'entries').toEqual(acknowledged.toSorted(byReference));
}

/** From both ends, so that neither a transfer without its entry nor an entry too many passes. */
export async function expectTransfersBookedOnce(rig: Rig, { transfers }: Traffic) {
  const stored = await rig.sql(
    `SELECT concat_ws(' ', r.bank_reference, e.account_id, round(coalesce(e.amount, r.unbooked) / 100.0, 2)) AS line
     FROM receipts r LEFT JOIN receipt_bookings b ON b.receipt_id = r.id
     FULL JOIN (SELECT * FROM ledger_entries WHERE source = 'receipt') e ON e.id = b.entry_id`,
  );
  const sent = transfers.map(({ bankReference, accountId, amount }) =>
    [bankReference, accountId, amount].filter(Boolean).join(' '),
  );
  expect(stored.map(({ line }) => line).sort(), 'transfers').toEqual(sent.sort());
}

/** Counts debits and not references, which the database keeps unique in any case. */
export async function expectMonthsBilledOnce(rig: Rig) {
  const wrong = await rig.sql(
    `SELECT * FROM (
       SELECT r.account_id,
         (SELECT count(*) FROM ledger_entries e WHERE e.account_id = r.account_id AND source = 'bill') AS debits,
         (SELECT count(*) FROM generate_series(date_trunc('month', r.activated_at AT TIME ZONE 'Asia/Shanghai'),
            (o.period || '-01')::timestamp - interval '1 month', interval '1 month')) AS months
       FROM resources r JOIN open_months o USING (account_id)) t
     WHERE debits > months OR (debits < months AND account_id LIKE 'busy-%' AND NOT EXISTS (
       SELECT FROM transitions WHERE account_id = t.account_id AND "to" = 'isolated'))`,
  );
  expect(wrong, 'months billed twice or never').toEqual([]);
}

export async function expectNumbersInSequence(rig: Rig) {
  const numbers = (await rig.sql('SELECT number FROM bills ORDER BY number')).map(
    ({ number }) => number,
  );
  expect(numbers).toEqual(numbers.map((_, index) => `INV${String(index + 1).padStart(6, '0')}`));
}

/** `on-terms` never pays, and has a limit that lasts. */
export async function expectRemindedOnce(rig: Rig) {
  const [{ now }] = await rig.sql('SELECT sandbox_time AS now FROM clock');
  const bills = await rig.list('/accounts/on-terms/bills');
  const reminded = bills.map(({ issuedAt }) => Date.parse(issuedAt) + (TERM_DAYS - 3) * 24 * HOUR);
  const reminders = await rig.notices('payment_reminder', 'on-terms');
  expect(reminders.map(({ at }) => Date.parse(at))).toEqual(reminded.filter((at) => at <= now));
  const coming = bills.filter(({ dueAt }) => Date.parse(dueAt) > now);
  expect((await rig.account('on-terms')).notYetDue).toBe(coming[0]?.total ?? '0.00');
  return reminders.length;
}

export async function expectNetworkInStep(rig: Rig, network: Network) {
  const lastAction = { isolated: 'suspend', destroyed: 'destroy' };
  for (const { id, state } of await rig.sql('SELECT id, state FROM resources')) {
    const last = network.actionsOn(id).at(-1) ?? 'resume';
    expect(last, `${id}, which is ${state}`).toBe(lastAction[state] ?? 'resume');
  }
}

/** Judged from the ledger and the provisioner, and not from the deadlines that the service keeps. */
export async function expectNothingDestroyedEarly(rig: Rig, network: Network) {
  const destroyed = [...network.applied.keys()].filter((id) =>
    network.actionsOn(id).includes('destroy'),
  );
  for (const id of destroyed) {
    expect(network.actionsOn(id).slice(-2), id).toEqual(['suspend', 'destroy']);
    const [{ at, since, balance }] = await rig.sql(
      `SELECT t.at, e.at AS since, e.balance_after AS balance FROM transitions t, LATERAL (
         SELECT * FROM (SELECT *, lag(balance_after, 1, 0::bigint) OVER (ORDER BY serial) AS was
                        FROM ledger_entries WHERE account_id = t.account_id AND at < t.at) e
         WHERE (balance_after < 0) <> (was < 0) ORDER BY serial DESC LIMIT 1) e
       WHERE t.resource_id = $1 AND t."to" = 'destroying'`,
      [id],
    );
    expect(Number(balance), id).toBeLessThan(0);
    expect((at - since) / HOUR, id).toBeGreaterThanOrEqual(
      POLICY.protectionHours + POLICY.isolationHours,
    );
  }
}

export async function expectNoticesOnce(rig: Rig) {
  // Each account has one port, so each of these events has a notice to itself.
  const owed = await rig.sql(
    `SELECT account_id, at, 'bill_issued' AS type FROM (SELECT *, issued_at AS at FROM bills) b
     UNION ALL SELECT account_id, at, "to" FROM transitions WHERE "to" IN ('isolated', 'destroyed')
     UNION ALL SELECT account_id, at, CASE WHEN was < 0 THEN 'arrears_cleared' ELSE 'arrears_started' END
       FROM (SELECT *, lag(balance_after, 1, 0::bigint) OVER (PARTITION BY account_id ORDER BY serial) AS was
             FROM ledger_entries WHERE account_id <> 'on-terms') e
       WHERE (balance_after < 0) <> (was < 0)`,
  );
  const notices = await rig.sql('SELECT account_id, at, type FROM notices');
  const types = new Set(owed.map(({ type }) => type));
  const told = notices.filter(({ type }) => types.has(type));
  const names = (rows) => rows.map(({ account_id, type }) => `${account_id} ${type}`).sort();
  expect(names(told), 'notices').toEqual(names(owed));

  const warnings = notices
    .filter(({ type }) => type.endsWith('_warning'))
    .map((notice) => JSON.stringify(notice));
  expect(warnings, 'warnings').toEqual([...new Set(warnings)]);

  // A crash may repeat a mail, but only under the same Message-ID.
  const mails = await rig.sql(
    `SELECT notice_id || '.' || serial AS id, status FROM deliveries WHERE channel = 'email'`,
  );
  const received = new Set(rig.mailbox.mails.map(({ messageId }) => /<(.*)@/.exec(messageId)[1]));
  const lost = mails.filter(({ id, status }) => status !== 'superseded' && !received.has(id));
  expect(lost, 'mails that never came').toEqual([]);
  // By the notice, since a long run sees old deliveries pruned.
  const noticeIds = new Set((await rig.sql('SELECT id FROM notices')).map(({ id }) => id));
  const strays = [...received].filter((id) => !noticeIds.has(id.split('.')[0]));
  expect(strays, 'mails of no notice').toEqual([]);
}
