// The rows that a close reads and writes, as bare SQL in one transaction, with no rules and no
// checks. It fetches every day of samples, but ranks none: the prices and the percentile are given.
import { TAX } from './customers.js';

export const CLOSE_AT = '2026-02-01T00:00:00Z';

const NOW = `'${CLOSE_AT}'::timestamptz`;
const inDays = (days) => `${NOW} + interval '${days} days'`;
const money = (minorUnits) => `round((${minorUnits}) / 100.0, 2)::text`;

const RATE = `
  CREATE TEMP TABLE rated ON COMMIT DROP AS
  WITH history AS (SELECT resource_id AS id FROM transitions GROUP BY 1 HAVING bool_or(billed)),
  usage AS (
    SELECT resource_id AS id, sum(length(samples) / 20) AS slots, max(get_byte(samples, 0)) AS layout
    FROM bandwidth_days WHERE date BETWEEN '2026-01-01' AND '2026-01-31' GROUP BY 1),
  lines AS (
    SELECT r.account_id, r.id, r.name, r.kind, amount, json_build_object(
      'resourceId', r.id, 'item', item, 'amount', ${money('amount')},
      'basis', json_build_object('days', 31, 'daysInMonth', 31,
        'dates', '[{"first":"2026-01-01","last":"2026-01-31"}]'::json, 'quantity', quantity::text,
        'unit', unit, 'unitPrice', price::text, 'spec', r.spec, 'discountPercent', r.discount_percent::text,
        'formula', '31/31 × ' || price),
      'taxes', '[0]'::json) AS line
    FROM resources r JOIN history USING (id) LEFT JOIN usage u USING (id)
    JOIN (VALUES ('port', 'occupancy', 'port', 1, 5000), ('dedicated_channel', 'bandwidth_p95', 'Mbps', 85, 220))
      p (kind, item, unit, quantity, price) USING (kind), LATERAL (SELECT quantity * price * 100) a (amount)
    WHERE r.kind = 'port' OR u.slots > 0 AND u.layout = 1),
  sums AS (
    SELECT account_id AS id, sum(amount) AS net, sum(amount) * ${TAX.percent} / 100 AS tax,
      json_agg(line) AS lines, json_object_agg(id, name) AS names, jsonb_agg(id) AS resource_ids,
      json_agg(json_build_object('id', id, 'name', name, 'kind', kind,
        'isolateAt', ${inDays(15)}, 'destroyAt', ${inDays(30)})) AS resources
    FROM lines GROUP BY 1)
  SELECT s.*, net + tax AS total, a.balance - net - tax AS balance, o.period, a.name, a.price_book,
    a.currency, a.time_zone, a.payment_reference, a.bill_to, a.tax_exemption,
    n.prefix || lpad((n.last + row_number() OVER (ORDER BY a.id))::text, 6, '0') AS number
  FROM sums s JOIN accounts a USING (id) JOIN open_months o ON o.account_id = a.id, number_series n
  WHERE o.close_at <= ${NOW} AND n.kind = 'bill'`;

const SELLER = `(SELECT details FROM operator)`;

const BILL = [
  `UPDATE number_series SET last = last + (SELECT count(*) FROM rated) WHERE kind = 'bill'`,
  `INSERT INTO bills (account_id, period, price_book, currency, number, net, total, lines,
     resource_names, issued_at, due_at, seller, taxes, buyer)
   SELECT id, period, price_book, currency, number, net, total, lines, names, ${NOW}, ${NOW}, ${SELLER},
     json_build_array(json_build_object('name', '${TAX.name}', 'percent', '${TAX.percent}',
       'base', ${money('net')}, 'amount', ${money('tax')})),
     json_build_object('name', name, 'billTo', bill_to, 'taxExemption', tax_exemption,
       'paymentReference', payment_reference)
   FROM rated`,
  `INSERT INTO ledger_entries (id, account_id, type, amount, source, reference, balance_after, at, actor)
   SELECT gen_random_uuid(), id, 'charge', total, 'bill', 'bill:' || period, balance, ${NOW}, 'system' FROM rated`,
  `UPDATE accounts a SET balance = r.balance, arrears_since = ${NOW}, owing_since = ${NOW}
   FROM rated r WHERE r.id = a.id`,
  `UPDATE open_months SET period = '2026-02', close_at = ${inDays(28)}, check_balance_at = ${inDays(23)}
   WHERE close_at <= ${NOW}`,
];

const START_ARREARS = `
  WITH protected AS (
    UPDATE resources SET state = 'protection', isolate_at = ${inDays(15)}, destroy_at = ${inDays(30)},
      isolation_hours = 360, warn_at = ${inDays(12)}, due_at = ${inDays(12)}
    WHERE state = 'active' AND account_id IN (SELECT id FROM rated WHERE balance < 0)
    RETURNING id, account_id)
  INSERT INTO transitions (resource_id, account_id, at, "from", "to", cause, actor, billed)
  SELECT id, account_id, ${NOW}, 'active', 'protection', 'arrears', 'system', true FROM protected`;

const NOTIFY = `
  WITH notice AS (
    INSERT INTO notices (id, account_id, type, at, resource_ids, facts)
    SELECT gen_random_uuid(), r.id, type, ${NOW}, n.resource_ids, json_build_object(
      'accountName', name, 'payee', ${SELLER}, 'currency', currency, 'timeZone', time_zone,
      'balance', ${money('balance')}, 'amountToClear', ${money('-balance')},
      'ask', json_build_object('amount', ${money('-balance')}, 'payBy', ${inDays(15)}),
      'bill', bill, 'resources', n.resources)
    FROM rated r, LATERAL (VALUES
      ('bill_issued', '[]'::jsonb, '[]'::json,
        json_build_object('period', period, 'total', ${money('total')}, 'number', number)),
      ('arrears_started', r.resource_ids, r.resources, NULL)) n (type, resource_ids, resources, bill)
    RETURNING id, account_id)
  INSERT INTO deliveries (notice_id, account_id, contact_id, channel, status, sent_at, last_error, attempts)
  SELECT n.id, n.account_id, c.id, channel, status, CASE status WHEN 'sent' THEN ${NOW} END,
    CASE status WHEN 'skipped' THEN 'The channel is not configured' END, 0
  FROM notice n JOIN contacts c USING (account_id),
    (VALUES ('inbox', 'sent'), ('email', 'skipped'), ('sms', 'skipped')) AS channels (channel, status)`;

export async function closeSetWise(client) {
  for (const sql of ['BEGIN', RATE, 'ANALYZE rated', ...BILL, START_ARREARS, NOTIFY, 'COMMIT'])
    await client.query(sql);
}
