import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { checkInvariants } from '../../libs/operations/src/verify/check-invariants.js';
import { load, table } from '../payments/support/statements.js';
import { DEDICATED, PORT } from '../support/api.js';
import { createDatabase } from '../support/database.js';
import { Graceline, scratchDirectory, serve } from '../support/process.js';
import { shanghai } from '../support/times.js';
import { openWorld } from '../support/world.js';

const GATEWAY = { kind: 'gateway', spec: { region: 'beijing' } };
let world;
let client;

// By the end, with two months billed, every state and every lasting override is in use.
beforeAll(async () => {
  world = await openWorld({ start: '2026-01-01 09:00' });
  for (const id of ['paid', 'gone', 'cut', 'late', 'spared']) {
    await world.openAccount(id);
    await world.activate(`${id}-port`, PORT, id);
    if (id !== 'gone') await world.pay('100000.00', id);
  }
  await world.activate('channel', { ...DEDICATED, parentId: 'paid-port' }, 'paid');
  await world.activate('gateway', GATEWAY, 'late');
  await world.activate('held', PORT, 'late');
  await world.activate('deleted', PORT, 'paid');
  await world.ok('DELETE', '/resources/deleted');
  for (const id of ['ordered', 'withdrawn']) {
    await world.post('/accounts/paid/resources', { id, ...PORT });
  }
  await world.ok('DELETE', '/resources/withdrawn');
  const mistake = await world.charge('7.00', 'paid');
  await world.post(`/accounts/paid/entries/${mistake.id}/reverse`, { reason: 'A mistake' });
  await world.activate('shut', PORT, 'paid');
  await world.override('suspend', {}, '/resources/shut');
  await world.charge('1.00', 'gone');
  await world.ok('PATCH', '/accounts/paid', { paymentTermDays: 10 });
  await world.advance('2026-02-10 09:00');
  for (const id of ['cut', 'spared']) await world.charge('200000.00', id);
  await world.advance('2026-03-03 09:00');
  await world.charge('200000.00', 'late');
  const note = { amount: '10.00', reason: 'An outage', reference: 'note' };
  await world.post('/accounts/paid/bills/2026-01/credit-notes', note);
  const until = shanghai('2026-04-01 09:00');
  await world.override('hold', { until }, '/resources/held');
  await world.override('exempt', { until }, '/resources/spared-port');
  const { paymentReference } = await world.account('paid');
  await load(world, table(['2026-03-02', '9.00', paymentReference]));
  await world.settle();
  await world.stop();
  client = await world.connect();
});
afterAll(async () => {
  await client.end();
  await world.close();
});

async function verify(args, env = {}) {
  const run = new Graceline(['verify', ...args], env);
  return { code: await run.exited, stdout: run.stdout, stderr: run.stderr };
}
const verifyUrl = (url) => verify([], { GRACELINE_DATABASE_URL: url });

/** What is found after `damage`, which is done past the triggers and then undone. */
async function findingsAfter(damage) {
  try {
    await client.query(`BEGIN; SET LOCAL session_replication_role = replica; ${damage}`);
    const store = { query: async (sql) => (await client.query(sql)).rows };
    return await checkInvariants(store as never);
  } finally {
    await client.query('ROLLBACK');
  }
}

const BREAKS = [
  [
    'go to a device',
    'cut-port',
    `INSERT INTO devices VALUES ('sw', NULL, '{}', '', '[]', false, true);
     INSERT INTO attachments (device_id, interface, resource_id, "out", condition)
       VALUES ('sw', 'eth1', 'cut-port', 'sent', 'up')`,
  ],
  ['Each receipt is booked', '[\\da-f]{8}-', 'UPDATE receipts SET unbooked = 1'],
  ['sum of its ledger', 'paid', `UPDATE accounts SET balance = balance + 1 WHERE id = 'paid'`],
  [
    'balance that it left',
    'cut/',
    `UPDATE ledger_entries SET balance_after = 1 WHERE account_id = 'cut'`,
  ],
  [
    'funds are short',
    'late',
    `ALTER TABLE accounts DROP CONSTRAINT arrears_follow_the_balance;
     UPDATE accounts SET arrears_since = NULL WHERE id = 'late'`,
  ],
  [
    'reversed by more',
    'paid/',
    `UPDATE ledger_entries SET amount = amount + 1 WHERE source = 'reversal'`,
  ],
  ['totals its lines', 'paid/2026-01', `UPDATE bills SET lines = '[]' WHERE account_id = 'paid'`],
  ['exactly one entry', 'paid/2026-01', `DELETE FROM ledger_entries WHERE account_id = 'paid'`],
  [
    'exactly one entry',
    'cut/2026-01',
    `UPDATE ledger_entries SET amount = 1 WHERE account_id = 'cut'`,
  ],
  ['without a gap', 'INV', `DELETE FROM bills WHERE number = 'INV000002'`],
  ['without a gap', 'CN', `UPDATE number_series SET last = 2 WHERE kind = 'credit_note'`],
  ['net and its taxes', 'CN000001', `UPDATE vouchers SET net = net - 1`],
  [
    'rate of its base',
    'cut/2026-01',
    `UPDATE bills SET taxes = '[{"percent": "10", "base": "3.15", "amount": "0.33"}]' WHERE account_id = 'cut'`,
  ],
  ['voucher has its entry', 'paid/', 'DELETE FROM vouchers'],
  ['voucher has its entry', 'CN000001', 'UPDATE vouchers SET total = 1'],
  ['never exceed', 'paid/', 'UPDATE ledger_entries SET amount = 1e9 WHERE settles IS NOT NULL'],
  [
    'what it owes',
    'cut',
    `DELETE FROM ledger_entries WHERE account_id = 'cut' AND type = 'charge'`,
  ],
  ['coming bills', 'paid', 'DELETE FROM coming_bills'],
  ['has its bill', 'paid/bill:2026-01', `DELETE FROM bills WHERE account_id = 'paid'`],
  ['an open month', 'paid', `UPDATE open_months SET period = '2026-02' WHERE account_id = 'paid'`],
  ['an open month', 'cut', `DELETE FROM open_months WHERE account_id = 'cut'`],
  [
    'was skipped',
    'paid/2026-04',
    `UPDATE open_months SET period = '2026-04' WHERE account_id = 'paid'`,
  ],
  [
    'out of arrears',
    'cut-port',
    `UPDATE accounts SET balance = 0, arrears_since = NULL WHERE id = 'cut'`,
  ],
  ['active in arrears', 'spared-port', `UPDATE resources SET exempt_since = NULL`],
  [
    'active in arrears',
    'gateway',
    `INSERT INTO policy_changes (kind, policy, at, actor)
     VALUES ('gateway', '{}', '2026-01-01', 'test')`,
  ],
  ['trial covers', 'paid', `UPDATE accounts SET in_trial = true WHERE id = 'paid'`],
  [
    'trial covers',
    'cut',
    `UPDATE trial SET started_at = now(); UPDATE accounts SET in_trial = true`,
  ],
  ['last transition', 'ordered', `UPDATE resources SET state = 'approved' WHERE id = 'ordered'`],
  [
    'one before ended',
    'cut-port',
    `DELETE FROM transitions WHERE resource_id = 'cut-port' AND "to" = 'protection'`,
  ],
  [
    'condition that fits',
    'paid-port',
    `UPDATE enforcements SET desired = 'suspended', confirmed = 'suspended' WHERE resource_id = 'paid-port'`,
  ],
  ['set end', 'paid-port', `UPDATE resources SET ends_at = now() WHERE id = 'paid-port'`],
  ['pending step', 'late-port', `UPDATE resources SET due_at = NULL WHERE id = 'late-port'`],
  [
    'isolated before',
    'cut-port',
    `UPDATE resources SET isolated_at = isolate_at - interval '1 ms'`,
  ],
  [
    'destroyed nothing',
    'gone-port',
    `UPDATE resources SET destroy_at = destroy_at + interval '1 ms'`,
  ],
  [
    'destroyed nothing',
    'gone-port',
    `UPDATE transitions SET "from" = 'protection' WHERE "to" = 'destroying'`,
  ],
  [
    'destroyed nothing',
    'gone-port',
    `UPDATE resources SET isolated_at = destroy_at - interval '1 day'`,
  ],
  ['has deliveries', 'gone/', `DELETE FROM deliveries WHERE account_id = 'gone'`],
  ['one creator', 'paid', `UPDATE contacts SET removed_at = now() WHERE account_id = 'paid'`],
  ['its trigger', 'bills', `ALTER TABLE bills DISABLE TRIGGER append_only`],
  ['its trigger', 'audit_log', `DROP TRIGGER append_only ON audit_log`],
];

test('passes a healthy database that has resources in many states', async () => {
  const states = await world.sql('SELECT DISTINCT state FROM resources ORDER BY 1');
  expect(states.map(({ state }) => state).join(' ')).toBe(
    'active deleted destroyed isolated pending protection',
  );
  const { code, stdout } = await verifyUrl(world.databaseUrl);
  expect(stdout).toMatch(/^(ok {6}.+\n)+All invariants hold\.\n$/);
  expect(code).toBe(0);
});

test.each(BREAKS)('names "%s" and %s', async (words, id, damage) => {
  const finding = (await findingsAfter(damage)).find(({ name }) => name.includes(words));
  expect(finding?.firstIds[0]).toMatch(new RegExp(`^${id}`));
});

test('every invariant has a break above', async () => {
  const names = (await findingsAfter('')).map(({ name }) => name);
  expect(names.filter((name) => !BREAKS.some(([words]) => name.includes(words)))).toEqual([]);
});

test('prints the count and the first ids, and exits 1', async () => {
  await world.sql(`UPDATE resources SET due_at = coalesce(due_at, 'epoch') + interval '1 s'`);
  onTestFinished(async () => {
    await world.sql(`UPDATE resources SET due_at = nullif(due_at - interval '1 s', 'epoch')`);
  });
  const { code, stdout } = await verifyUrl(world.databaseUrl);
  expect(stdout).toMatch(/^BROKEN {2}Each pending step.*: 12 \(channel, cut-port, .*, …\)$/m);
  expect(stdout).toMatch(/^1 of \d+ invariants are broken/m);
  expect(code).toBe(1);
});

test('refuses a database that is empty, older or newer, and migrates none', async () => {
  const empty = await createDatabase();
  onTestFinished(() => empty.drop());
  expect((await verifyUrl(empty.url)).stderr).toContain('never run');

  const [last] = await world.sql(
    'DELETE FROM migrations WHERE id = (SELECT max(id) FROM migrations) RETURNING *',
  );
  expect((await verifyUrl(world.databaseUrl)).stderr).toContain('An older Graceline');
  await world.sql(`INSERT INTO migrations VALUES ($1, $2, 'Later')`, [last.id, last.timestamp]);
  expect((await verifyUrl(world.databaseUrl)).stderr).toContain('A newer Graceline');
  await world.sql('UPDATE migrations SET name = $2 WHERE id = $1', [last.id, last.name]);
});

test('finds the embedded database, running or not', async () => {
  const flags = ['--data-dir', await scratchDirectory()];
  const service = serve(flags);
  await service.listening();
  expect((await verify(flags)).stdout).toContain('All invariants hold');
  await service.stop();
  expect((await verify(flags)).stdout).toContain('All invariants hold');
});
