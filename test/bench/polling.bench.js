import { deepEqual, ok } from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { packSamples, unpackSamples } from '../../dist/libs/billing/src/usage/packed-samples.js';
import { dayAt } from '../../dist/libs/billing/src/usage/usage-days.js';
import { accountId, accountsFile, channelId, table } from './customers.js';
import { timed } from './figures.js';

const [DEVICES, PORTS] = [200, 50];
const CHANNELS = DEVICES * PORTS;
const BYTES = { received: 600_000_000, sent: 150_000_000 };
const STORED_SAMPLES = 720;
const ENV = { GRACELINE_DEVICE_KEY: 'a-device-key-for-the-benchmark-only' };
const NOT_DUE = `now() + interval '1 day'`;

/** Shared channels have both samples and traffic. */
async function wire(service, ports) {
  await service.post('/imports/accounts', accountsFile(CHANNELS));
  await service.post(
    '/imports/resources',
    table(
      'accountId,id,kind,region,bandwidthMbps,activatedAt',
      CHANNELS,
      (n) => `${accountId(n)},${channelId(n)},shared_channel,beijing,1000,2022-01-01 08:00`,
    ),
  );
  for (const [n, port] of ports.entries()) {
    const access = { host: '127.0.0.1', port, version: '2c', community: 'bench' };
    await service.call('PUT', `/devices/switch-${n}`, { driver: 'snmp', ...access });
  }
  await service.post(
    '/imports/attachments',
    table(
      'resourceId,deviceId,interface',
      CHANNELS,
      (n) => `${channelId(n)},switch-${Math.floor(n / PORTS)},eth${n % PORTS}`,
    ),
  );
}

/** Polls every device once, and no more. */
const round = (database) =>
  database.withClient(async (client) => {
    const since = new Date();
    await client.query('UPDATE devices SET poll_at = $1', [since]);
    for (let tries = 0; tries < 1500; tries++) {
      await sleep(200);
      const { rows } = await client.query(
        `WITH done AS (UPDATE devices SET poll_at = ${NOT_DUE} WHERE id IN (
           SELECT id FROM devices WHERE poll_at > $1 AND poll_at < now() + interval '1 hour'
           FOR NO KEY UPDATE SKIP LOCKED))
         SELECT count(*)::int, (SELECT min(poll_error) FROM devices) AS error
         FROM readings WHERE at >= $1`,
        [since],
      );
      if (rows[0].error) throw new Error(rows[0].error);
      if (rows[0].count === CHANNELS) return;
    }
    throw new Error('Not every interface was polled');
  });

/** As at noon, whatever the time is: the samples are spread over the day so far. */
async function fillDay(database, { date, start }) {
  const spacing = (Date.now() - 120_000 - start) / STORED_SAMPLES;
  const samples = Array.from({ length: STORED_SAMPLES }, (_, n) => ({
    at: start.getTime() + Math.floor(n * spacing),
    inBps: (n * 7_919_003) % 80_000_000,
    outBps: (n * 6_700_417) % 90_000_000,
  }));
  await database.sql('TRUNCATE bandwidth_days, polled_traffic');
  await database.sql('INSERT INTO bandwidth_days SELECT id, $1, account_id, $2 FROM resources', [
    date,
    packSamples(samples, start),
  ]);
  await database.sql('INSERT INTO polled_traffic SELECT id, $1, account_id, 1, 1 FROM resources', [
    date,
  ]);
  await database.sql('VACUUM ANALYZE');
}

async function checkStored(database, { date, start }) {
  const rows = await database.sql(
    `SELECT octet_length(samples) AS length, out_bytes::float8 AS "out", in_bytes::float8 AS "in",
       substr(samples, 1, 1) || substr(samples, octet_length(samples) - 19) AS last
     FROM bandwidth_days JOIN polled_traffic USING (resource_id, date) WHERE date = $1`,
    [date],
  );
  deepEqual(rows.length, CHANNELS);
  for (const { last, ...row } of rows) {
    const length = 1 + 20 * (STORED_SAMPLES + 1);
    deepEqual(row, { length, out: 1 + BYTES.received, in: 1 + BYTES.sent });
    const [{ inBps, outBps }] = unpackSamples(last, start);
    // 80 Mbps if the readings were 60 s apart. They are from 40 to 100.
    ok(outBps >= 48e6 && outBps <= 120e6 && Math.abs(outBps - 4 * inBps) < 4, `${outBps} bit/s`);
  }
}

async function measure(database, agents) {
  const [ports] = await once(agents, 'message');
  const live = (work) => database.withService(work, ENV, 'live');
  await live((service) => wire(service, ports));
  await database.sql(`UPDATE devices SET poll_at = ${NOT_DUE}, check_at = ${NOT_DUE}`);
  await database.sql('TRUNCATE readings');
  const day = dayAt(Date.now(), 'Asia/Shanghai');
  ok(
    Date.now() - day.start > 180_000 && day.end - Date.now() > 180_000,
    'It is midnight in Shanghai',
  );
  await fillDay(database, day);
  return live(async (service) => {
    await round(database);
    agents.send(BYTES);
    await once(agents, 'message');
    await database.sql(
      `UPDATE readings SET at = now() - interval '60 s', asked_at = now() - interval '60 s'`,
    );
    const [{ lsn }] = await database.sql('SELECT pg_current_wal_lsn() AS lsn');
    const seconds = await timed(() => round(database));
    const [{ wal }] = await database.sql('SELECT pg_current_wal_lsn() - $1 AS wal', [lsn]);
    await checkStored(database, day);
    return {
      work: 'Poll 10,000 interfaces on 200 devices',
      figure: `${seconds.toFixed(1)} s`,
      beside: `${Math.round(wal / 1e6)} MB of write-ahead log`,
      megabytes: await service.peakMegabytes(),
    };
  });
}

export default (rig) =>
  rig.withDatabase(async (database) => {
    const agents = fork(new URL('agents.js', import.meta.url), [DEVICES, PORTS]);
    rig.report(await measure(database, agents).finally(() => agents.kill()));
  });
