import { accountsFile, portsFile } from './customers.js';
import { median, ratio, timed } from './figures.js';
import { START } from './rig.js';

const TRIES = 500;

/** A tenth of the resources are in protection, with their next step still ahead. */
const idleSweep = (rig, resources) =>
  rig.withDatabase((database) =>
    database.withService(async (service) => {
      await service.post('/imports/accounts', accountsFile(1));
      await service.post('/imports/resources', portsFile(1));
      await service.post('/accounts/account-0000000/entries', {
        type: 'charge',
        amount: '1',
        reference: 'r',
      });
      await multiply(database, resources);
      const times = [];
      // An advance that goes nowhere runs every job once, as each tick of the schedule does.
      while (times.length < TRIES)
        times.push(await timed(() => service.post('/clock/advance', { to: START })));
      return {
        ms: median(times) * 1000,
        megabytes: await service.peakMegabytes(),
      };
    }),
  );

async function multiply(database, resources) {
  const copies = (table, count, fields) =>
    database.sql(
      `INSERT INTO ${table} SELECT copy.* FROM ${table} t, generate_series(0, ${count - 1}) n,
         json_populate_record(t, json_build_object(${fields})) copy`,
    );
  await copies('accounts', resources / 10, `'id', 'a' || n, 'payment_reference', n`);
  await copies('open_months', resources / 10, `'account_id', 'a' || n`);
  const ifOwing = (column, otherwise) =>
    `'${column}', CASE WHEN n % 100 < 10 THEN t.${column} ELSE ${otherwise} END`;
  await copies(
    'resources',
    resources,
    `'id', 'r' || n, 'account_id', 'a' || n / 10, ${ifOwing('state', `'active'`)}, ${ifOwing('due_at', 'NULL')}`,
  );
  await database.sql('VACUUM ANALYZE');
}

export default async (rig) => {
  const small = await idleSweep(rig, 10_000);
  const { ms, megabytes } = await idleSweep(rig, 1_000_000);
  const beside = `${ratio(ms, small.ms)} the same with 10,000 (${small.ms.toFixed(1)} ms)`;
  rig.report({
    work: 'An idle sweep with 1,000,000 resources',
    figure: `${ms.toFixed(1)} ms`,
    beside,
    megabytes,
  });
};
