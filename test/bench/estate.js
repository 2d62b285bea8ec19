// An operator in its fourth month: the service plays 100 accounts, and SQL copies them.
import {
  accountId,
  accountsFile,
  addTaxedBook,
  channelId,
  portId,
  SAMPLES,
  table,
} from './customers.js';
import { withProvisioner } from './peers.js';

const ACCOUNTS = 100;
const DAY = 86_400_000;
const NOW = '2026-04-15T01:00:00Z';
export const FIRST_ISOLATION = '2026-04-16T00:00:00Z';

const range = (from, to) => Array.from({ length: to - from }, (_, n) => accountId(from + n));
const [GONE, ISOLATED] = range(0, 2);
const LATE = range(2, 6);
const ON_TERMS = range(6, 16);
const AHEAD = range(16, 100);
const METERED = 10;

/** Eight ports to an account, and two channels on the first. Some have a metered one in place of one. */
async function addResources(service) {
  const ports = table(
    'accountId,id,name,kind,region,size,activatedAt',
    ACCOUNTS * 8,
    (n) => `${accountId(n >> 3)},${portId(n)},Uplink ${n},port,beijing,10GE,2025-06-01 08:00`,
  );
  await service.post('/imports/resources', ports);
  await addChannels(service, 0, ACCOUNTS * 2 - METERED, 'beijing', '2025-06-01 08:00');
}

const addChannels = (service, first, count, gatewayRegion, activatedAt) =>
  service.post(
    '/imports/resources',
    table(
      'accountId,id,parentId,kind,region,gatewayRegion,bandwidthMbps,activatedAt',
      count,
      (row) => {
        const [n, owner] = [first + row, (first + row) % ACCOUNTS];
        return `${accountId(owner)},${channelId(n)},${portId(owner * 8)},dedicated_channel,beijing,${gatewayRegion},100,${activatedAt}`;
      },
    ),
  );

async function addMeters(service) {
  const first = ACCOUNTS * 2 - METERED;
  await addChannels(service, first, METERED, 'guangzhou', '2026-04-12 08:00');
  const samples = SAMPLES.slice(0, 288).map((sample, slot) => ({
    ...sample,
    at: new Date(Date.parse(NOW) - DAY + slot * 300_000).toISOString(),
  }));
  for (let n = first; n < first + METERED; n += 1)
    await service.post(`/resources/${channelId(n)}/bandwidth`, { intervalSeconds: 300, samples });
}

async function play(service) {
  const advance = (to) => service.post('/clock/advance', { to });
  const enter = (type, ids, reference, amount = '42400.00') =>
    service.post(
      '/imports/entries',
      table(
        'accountId,type,amount,reference',
        ids.length,
        (n) => `${ids[n]},${type},${amount},${reference}-${n}`,
      ),
    );
  await service.post('/imports/accounts', accountsFile(ACCOUNTS, await addTaxedBook(service)));
  await addResources(service);
  for (const id of ON_TERMS)
    await service.call('PATCH', `/accounts/${id}`, { paymentTermDays: 20, creditLimit: '50000' });
  await enter('payment', [...AHEAD, ...LATE, ISOLATED], 'january');
  await advance('2026-02-10T00:00:00Z');
  await enter('payment', [...AHEAD, ...LATE, ISOLATED, ...ON_TERMS], 'february');
  await advance('2026-03-10T00:00:00Z');
  await enter('payment', [...AHEAD, ...ON_TERMS], 'march');
  await advance('2026-03-22T00:00:00Z');
  await enter('charge', [ISOLATED], 'repair', '900.00');
  await advance(NOW);
  await addMeters(service);
  await advance(NOW);
  const { resources } = await service.call('GET', '/overview');
  const { state } = await service.call('GET', `/resources/${portId(0)}`);
  if (resources.protection !== 10 * LATE.length || state !== 'destroyed')
    throw new Error(`${GONE} is ${state}, and all are ${JSON.stringify(resources)}`);
}

const IN_ARREARS = 'account_id IN (SELECT id FROM accounts WHERE arrears_since IS NOT NULL)';

/** Which rows of each table are copied. No measured work reads the notices of those who paid. */
const COPIED = {
  accounts: 'true',
  contacts: 'true',
  open_months: 'true',
  resources: 'true',
  transitions: 'true',
  enforcements: 'true',
  bandwidth_days: 'true',
  bills: 'true',
  coming_bills: 'true',
  ledger_entries: 'true',
  adjustments: 'true',
  notices: IN_ARREARS,
  deliveries: IN_ARREARS,
};

/** The SQL for a column's value in the copy that has the four digits `copy`. */
function copied({ name, type }) {
  if (type === 'uuid') return `md5(copy || "${name}")::uuid`;
  if (/^(\w+_)?id$|^(email|reference)$/.test(name)) return `copy || '-' || ${name}`;
  if (['name', 'number', 'payment_reference'].includes(name)) return `${name} || copy`;
  if (name === 'resource_ids')
    return `(SELECT coalesce(jsonb_agg(copy || '-' || each), '[]') FROM jsonb_array_elements_text(${name}) each)`;
  return `"${name}"`;
}

async function multiply(database, name, times) {
  const columns = await database.sql(
    `SELECT column_name AS name, data_type AS type FROM information_schema.columns
     WHERE table_name = $1 AND column_name <> 'serial'`,
    [name],
  );
  const names = columns.map(({ name }) => `"${name}"`);
  // An account's entries lie far apart, as they do when they are written over months.
  const order = name === 'ledger_entries' ? 'ORDER BY at, n, place' : '';
  await database.sql(`
    SET session_replication_role = replica;
    WITH seed AS MATERIALIZED (SELECT *, row_number() OVER () AS place FROM ${name} WHERE ${COPIED[name]})
    INSERT INTO ${name} (${names}) SELECT ${names} FROM generate_series(1, ${times - 1}) n, LATERAL (
      SELECT place, ${columns.map((column) => `${copied(column)} AS "${column.name}"`)}
      FROM seed, to_char(n, 'FM0000') copy OFFSET 0) copies ${order}`);
}

// The copies were made with triggers off.
const SEARCH_TEXTS = ['accounts', 'contacts', 'resources'].map(
  (name) =>
    `INSERT INTO search_texts SELECT t.* FROM ${name} r, search_text(r) t ON CONFLICT DO NOTHING`,
);

/** So that one step falls due each second. */
const STAGGER = `
  UPDATE resources r SET isolate_at = isolate_at + lag, due_at = due_at + lag, destroy_at = destroy_at + lag
  FROM (SELECT id, row_number() OVER (ORDER BY md5(id)) * interval '1 second' AS lag
        FROM resources WHERE state = 'protection') late WHERE late.id = r.id`;

/** Of 100 accounts, 84 pay ahead, 10 on terms, 4 are in protection, 1 is isolated and 1 destroyed. */
export const estateOf = (resources) => async (database) => {
  await withProvisioner(
    () => {},
    (env) => database.withService(play, env),
  );
  await Promise.all(
    Object.keys(COPIED).map((name) => multiply(database, name, resources / 10 / ACCOUNTS)),
  );
  await Promise.all([STAGGER, ...SEARCH_TEXTS].map((sql) => database.sql(sql)));
};
