import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compare } from './compare.js';
import {
  accountsFile,
  channelId,
  channelsFile,
  MONTH_END,
  SAMPLES,
  sendSamples,
} from './customers.js';
import { timed } from './figures.js';

const CHANNELS = 100;
const WARM_UP = 10;
const COUNT = CHANNELS * SAMPLES.length;

async function copy(database) {
  const folder = await mkdtemp(join(tmpdir(), 'graceline-samples-'));
  const file = join(folder, 'samples.tsv');
  const rowsOf = (_, n) =>
    SAMPLES.map(({ at, inBps, outBps }) => `${channelId(n)}\t${at}\t${inBps}\t${outBps}\n`).join(
      '',
    );
  try {
    // The server reads the file itself, and may be another user.
    await chmod(folder, 0o755);
    await writeFile(file, Array.from({ length: CHANNELS }, rowsOf), { mode: 0o644 });
    await database.sql(
      'CREATE TABLE samples (resource_id text COLLATE "C", at timestamptz, in_bps float8, out_bps float8, PRIMARY KEY (resource_id, at))',
    );
    return COUNT / (await timed(() => database.sql(`COPY samples FROM '${file}'`)));
  } finally {
    await rm(folder, { recursive: true });
  }
}

const overHttp = (database) =>
  database.withService(async (service) => {
    await service.post('/imports/accounts', accountsFile(WARM_UP + CHANNELS));
    await service.post('/imports/resources', channelsFile(WARM_UP + CHANNELS));
    await service.post('/clock/advance', { to: MONTH_END, outage: true });
    await sendSamples(service, 0, WARM_UP);
    const seconds = await timed(() => sendSamples(service, WARM_UP, WARM_UP + CHANNELS));
    return { rate: COUNT / seconds, megabytes: await service.peakMegabytes() };
  });

export default (rig) =>
  compare(rig, 'Bandwidth samples over HTTP', async () => ({
    baselines: { 'COPY of a row each': await rig.withDatabase(copy) },
    ...(await rig.withDatabase(overHttp)),
  }));
