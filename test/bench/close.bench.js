import {
  accountsFile,
  channelId,
  channelsFile,
  MONTH_END,
  portsFile,
  sendSamples,
} from './customers.js';
import { ratio, timed } from './figures.js';

/** One resource in a hundred has a month of samples. Every bill starts arrears. */
const close = (rig, resources) =>
  rig.withDatabase(async (database) => {
    const channels = resources / 100;
    await database.withService(async (service) => {
      await service.post('/imports/accounts', accountsFile(resources / 10));
      await service.post('/imports/resources', portsFile(resources - channels));
      await service.post('/imports/resources', channelsFile(channels));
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
    await database.sql('VACUUM ANALYZE');
    return database.withService(async (service) => {
      const seconds = await timed(() =>
        service.post('/clock/advance', { to: '2026-02-01T00:00:00Z', outage: true }),
      );
      const [{ lines }] = await database.sql(
        'SELECT sum(json_array_length(lines))::int AS lines FROM bills',
      );
      if (lines !== resources)
        throw new Error(`Only ${lines} of ${resources} resources were billed`);
      return { seconds, megabytes: await service.peakMegabytes() };
    });
  });

export default async (rig) => {
  const tenth = await close(rig, 10_000);
  const { seconds, megabytes } = await close(rig, 100_000);
  return [
    {
      work: 'Close a month of 100,000 resources, 1,000 with samples',
      figure: `${seconds.toFixed(1)} s`,
      beside: `${ratio(seconds, tenth.seconds)} a tenth of the size (${tenth.seconds.toFixed(1)} s)`,
      megabytes,
    },
  ];
};
