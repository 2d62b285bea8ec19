// One resource in a hundred has a month of samples. Every bill is taxed, and starts arrears.
import { CLOSE_AT, closeSetWise } from './close-baseline.js';
import { compare } from './compare.js';
import {
  accountsFile,
  channelId,
  channelsFile,
  MONTH_END,
  portsFile,
  sendSamples,
  addTaxedBook,
} from './customers.js';
import { counted, secondsFor, timed } from './figures.js';
import { sideBySide } from './rows-written.js';
import { SIZE as RESOURCES } from './settings.js';

const CHANNELS = RESOURCES / 100;

export async function monthEnded(database) {
  await database.withService(async (service) => {
    await service.post(
      '/imports/accounts',
      accountsFile(RESOURCES / 10, await addTaxedBook(service)),
    );
    await service.post('/imports/resources', portsFile(RESOURCES - CHANNELS));
    await service.post('/imports/resources', channelsFile(CHANNELS));
    await database.sql('UPDATE open_months SET check_balance_at = NULL');
    await service.post('/clock/advance', { to: MONTH_END, outage: true });
    await sendSamples(service, 0, 1);
  });
  await database.sql(
    `INSERT INTO bandwidth_days (resource_id, account_id, date, samples)
     SELECT r.id, r.account_id, d.date, d.samples FROM resources r, bandwidth_days d
     WHERE r.kind = 'dedicated_channel' AND r.id <> $1`,
    [channelId(0)],
  );
}

const close = (database) =>
  database.withService(async (service) => {
    const seconds = await timed(() =>
      service.post('/clock/advance', { to: CLOSE_AT, outage: true }),
    );
    const [{ lines }] = await database.sql(
      'SELECT sum(json_array_length(lines))::int AS lines FROM bills WHERE json_array_length(taxes) > 0',
    );
    if (lines !== RESOURCES) throw new Error(`Only ${lines} of ${RESOURCES} were billed with tax`);
    return { rate: RESOURCES / seconds, megabytes: await service.peakMegabytes() };
  });

const bare = async (database) => ({
  rate: RESOURCES / (await database.withClient((client) => timed(() => closeSetWise(client)))),
});

export default async (rig) => {
  const template = await rig.dataSet(monthEnded);
  const work = `Close a month of ${counted(RESOURCES)} resources, with tax and numbers`;
  const run = () => sideBySide(rig, template, close, ['set-wise SQL', bare]);
  await compare(rig, work, run, { show: secondsFor(RESOURCES) });
};
