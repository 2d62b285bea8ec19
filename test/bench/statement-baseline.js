// The rows that a statement writes, as one bare statement of SQL. It knows the file's columns, and
// matches only a message that is exactly an account's reference.
import { START } from './rig.js';

const LOAD = `
  WITH lines AS (
    SELECT n, gen_random_uuid() AS id, gen_random_uuid() AS entry_id, left(md5(line), 24) AS hash,
      cell[1] AS date, (cell[2]::numeric * 100)::bigint AS amount, cell[3] AS currency,
      cell[4] AS bank_reference, cell[5] AS payer, cell[6] AS text, a.id AS account_id, a.balance, a.time_zone
    FROM string_to_table($1, E'\\n') WITH ORDINALITY file (line, n)
    CROSS JOIN string_to_array(line, ',') cell LEFT JOIN accounts a ON a.payment_reference = cell[6]
    WHERE n > 1),
  matched AS (SELECT * FROM lines WHERE account_id IS NOT NULL),
  stored AS (
    INSERT INTO receipts (id, hash, copy, format, kind, date, amount, currency, bank_reference,
      payer_name, text, loaded_at, signs, doubt, unbooked)
    SELECT id, hash, 1, 'csv', 'payment', date, amount, currency, bank_reference, payer, text, $2,
      CASE WHEN account_id IS NULL THEN '[]' ELSE
        jsonb_build_array(jsonb_build_object('ground', 'payment_reference', 'accountId', account_id)) END,
      CASE WHEN account_id IS NULL THEN 'no_evidence' END,
      CASE WHEN account_id IS NULL THEN amount ELSE 0 END
    FROM lines),
  entered AS (
    INSERT INTO ledger_entries (id, account_id, type, amount, source, reference, note, at, actor,
      received_at, balance_after)
    SELECT entry_id, account_id, 'payment', amount, 'receipt', 'receipt:' || id || ':1',
      payer || ', ' || bank_reference, $2, 'admin', date::timestamp AT TIME ZONE time_zone,
      balance + sum(amount) OVER (PARTITION BY account_id ORDER BY n)
    FROM matched),
  booked AS (
    INSERT INTO receipt_bookings (entry_id, receipt_id, account_id, amount)
    SELECT entry_id, id, account_id, amount FROM matched),
  credited AS (
    UPDATE accounts a SET balance = a.balance + paid, credited = credited + paid
    FROM (SELECT account_id, sum(amount) AS paid FROM matched GROUP BY 1) p WHERE a.id = p.account_id)
  INSERT INTO latest_statements SELECT currency, max(date) FROM lines GROUP BY 1`;

export const loadSetWise = (client, file) => client.query(LOAD, [file, START]);
