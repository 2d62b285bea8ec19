import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';

// More than one batch of the close, and of the sweep.
const ACCOUNTS = 250;
const PORTS = 9 * ACCOUNTS;

const table = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, n) => row(n))].join('\n');

test.each([
  ['off', PORTS],
  ['on', 0],
])('with the brake %s, a backlog is billed once and isolates %i', async (brake, isolated) => {
  const world = await startWorld({
    start: '2026-01-31 09:00',
    env: {
      GRACELINE_BRAKE: brake,
      GRACELINE_SMTP_URL: '',
      GRACELINE_PROVISIONER_URL: '',
      GRACELINE_PROVISIONER_SECRET: '',
      GRACELINE_LOG_LEVEL: 'error',
    },
  });
  await world.post(
    '/imports/accounts',
    table('id,name,creatorName,creatorEmail', ACCOUNTS, (n) => `a${n},A,B,a${n}@customer.example`),
  );
  await world.post(
    '/imports/resources',
    table(
      'accountId,id,kind,region,size,activatedAt',
      PORTS,
      (n) => `a${n % ACCOUNTS},p${n},port,beijing,10GE,2025-06-01 08:00`,
    ),
  );
  await world.advance('2026-02-16 08:00');

  const numbers = await world.sql('SELECT number FROM bills ORDER BY number');
  expect(numbers.map(({ number }) => Number(number.slice(3)))).toEqual(
    Array.from({ length: ACCOUNTS }, (_, n) => n + 1),
  );
  expect(
    await world.sql(`SELECT
      (SELECT count(*)::int FROM ledger_entries) AS entries,
      (SELECT count(*)::int FROM transitions WHERE "to" = 'isolated') AS isolated,
      (SELECT count(*)::int FROM resources WHERE blocked_by = 'brake') AS held`),
  ).toEqual([{ entries: ACCOUNTS, isolated, held: PORTS - isolated }]);
});
