import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runningEmbeddedUrl } from '../../libs/embedded-postgres/src/embedded-postgres.js';
import { layoutOf } from '../../libs/embedded-postgres/src/files.js';
import { readPidFile } from '../../libs/embedded-postgres/src/orphan.js';
import { MIGRATIONS } from '../../libs/platform/src/migrations/migrations.js';
import { ADMIN_KEY, Api } from '../support/api.js';
import { createDatabase } from '../support/database.js';
import { Graceline, scratchDirectory, serve } from '../support/process.js';
import { startReceiver } from '../support/receiver.js';
import { shanghai } from '../support/times.js';

const SANDBOX = ['--sandbox', '2026-01-10T09:00:00+08:00'];
const SHOWN_KEY = /Admin key, shown only this once: (\S+)\n/;
const SECRET = 'hunter2';

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function emptyDatabase() {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  return database.url;
}

const settingsFor = (url) => ({ GRACELINE_DATABASE_URL: url, GRACELINE_ADMIN_KEY: ADMIN_KEY });

/** Expects exit code 1 and one line, and returns that line. */
async function refusalOf(command) {
  await expect(command.listening()).rejects.toThrow('Exit 1 ');
  expect(command.stdout).toBe('');
  expect(command.stderr).toMatch(/^graceline: .+\n$/);
  return command.stderr;
}

describe('serve on the embedded database', () => {
  test('shows its key once, and keeps the data and the time across a stop and a kill -9', async () => {
    const flags = ['--data-dir', await scratchDirectory(), ...SANDBOX];
    const first = serve(flags, { GRACELINE_LOG_LEVEL: 'warn' });
    const api = new Api(await first.listening(), await first.printed(SHOWN_KEY));
    await api.openAccount();
    await api.activate();
    await api.advance('2026-02-01 08:00');
    expect(await first.stop('SIGTERM')).toBe(0);
    expect(first.stderr).toBe('');

    const second = serve(flags);
    api.url = await second.listening();
    expect((await api.get('/clock')).now).toBe(shanghai('2026-02-01 08:00'));
    expect(await api.state()).toBe('protection');
    await api.advance('2026-02-16 08:00');
    await api.pay('48.39');
    await second.stop('SIGKILL');

    const third = serve(flags);
    api.url = await third.listening();
    expect((await api.get('/clock')).now).toBe(shanghai('2026-02-16 08:00'));
    expect((await api.account()).balance).toBe('-3500.00');
    expect(await api.state()).toBe('isolated');
    await api.pay();
    expect(await api.state()).toBe('active');
    expect(await third.stop()).toBe(0);

    for (const { stdout, stderr } of [second, third]) {
      expect(stdout + stderr).not.toContain('Admin key');
      expect(stdout + stderr).not.toContain(api.key);
    }
  });

  test('stores only a hash of the key', async () => {
    const dataDir = await scratchDirectory();
    const key = await serve(['--data-dir', dataDir]).printed(SHOWN_KEY);

    const [{ everything }] = await query(
      await runningEmbeddedUrl(dataDir),
      `SELECT schema_to_xml('public', true, false, '')::text AS everything`,
    );
    expect(everything).toContain(createHash('sha256').update(key).digest('hex'));
    expect(everything).not.toContain(key);
  });

  test('refuses a second service on the directory, and the first carries on', async () => {
    const dataDir = await scratchDirectory();
    const first = serve(['--data-dir', dataDir], { GRACELINE_ADMIN_KEY: ADMIN_KEY });
    const api = new Api(await first.listening(), ADMIN_KEY);

    expect(await refusalOf(serve(['--data-dir', dataDir]))).toContain(`${dataDir} is in use`);
    expect(await api.openAccount()).toMatchObject({ id: 'acme' });

    const { pid } = await readPidFile(layoutOf(dataDir));
    expect(await first.stop()).toBe(0);
    expect(() => process.kill(pid, 0), 'its PostgreSQL has stopped too').toThrow('ESRCH');
  });

  test('refuses a busy port, and still shows the key at the first start that works', async () => {
    const occupant = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void occupant.close());
    await once(occupant, 'listening');
    const port = String(occupant.address().port);
    const flags = ['--data-dir', await scratchDirectory()];

    expect(await refusalOf(serve([...flags, '--port', port]))).toContain(`port ${port}`);

    const next = serve(flags);
    const api = new Api(await next.listening(), await next.printed(SHOWN_KEY));
    expect(await api.list('/accounts')).toEqual([]);
  });
});

describe('serve on an outside database', () => {
  test.each([
    { made: 'a sandbox', first: SANDBOX, then: [] },
    { made: 'live', first: [], then: SANDBOX },
  ])('a database that began as $made cannot start as the other', async ({ made, first, then }) => {
    const url = await emptyDatabase();
    const service = serve(first, settingsFor(url));
    await service.listening();
    await service.stop();
    const clock = await query(url, 'SELECT * FROM clock');

    expect(await refusalOf(serve(then, settingsFor(url)))).toContain(`This database is ${made}`);
    expect(await query(url, 'SELECT * FROM clock')).toEqual(clock);
  });

  test('warns that nothing is enforced, until a provisioner is configured', async () => {
    const env = settingsFor(await emptyDatabase());
    const provisioner = await startReceiver();
    onTestFinished(() => provisioner.close());
    const misspelt = serve([], { ...env, GRACELINE_PROVISONER_URL: provisioner.url });
    const configured = serve([], {
      ...env,
      GRACELINE_PROVISIONER_URL: provisioner.url,
      GRACELINE_PROVISIONER_SECRET: provisioner.secret,
    });
    for (const service of [misspelt, configured]) {
      await service.listening();
      expect(await service.stop()).toBe(0);
    }

    expect(misspelt.stdout).toContain('nothing is enforced');
    expect(misspelt.stdout).toContain('GRACELINE_PROVISONER_URL is not a setting');
    expect(configured.stdout).not.toContain('nothing is enforced');
    for (const secret of [ADMIN_KEY, provisioner.secret]) {
      expect(configured.stdout + configured.stderr).not.toContain(secret);
    }
  });

  test('two replicas that start at once migrate once, and make one key between them', async () => {
    const url = await emptyDatabase();
    // An uncommitted table of this name holds up whoever migrates first, until the other has come.
    const gate = new pg.Client(url);
    await gate.connect();
    onTestFinished(() => gate.end());
    await gate.query('BEGIN; CREATE TABLE migrations ()');
    const replicas = [1, 2].map(() => serve([], { GRACELINE_DATABASE_URL: url }));
    const waiting = `SELECT FROM pg_stat_activity
                     WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await expect.poll(() => query(url, waiting), { timeout: 40_000 }).toHaveLength(2);
    await gate.query('ROLLBACK');

    const addresses = await Promise.all(replicas.map((replica) => replica.listening()));
    const key = await Promise.any(replicas.map((replica) => replica.printed(SHOWN_KEY)));
    const [one, other] = addresses.map((address) => new Api(address, key));
    await one.openAccount();
    expect(await other.account()).toMatchObject({ id: 'acme' });
    expect(await query(url, 'SELECT name FROM migrations')).toHaveLength(MIGRATIONS.length);

    expect(await Promise.all(replicas.map((replica) => replica.stop()))).toEqual([0, 0]);
    expect(replicas.filter(({ stdout }) => SHOWN_KEY.test(stdout))).toHaveLength(1);
  });
});

describe('a bad setting stops start-up with one line that names it', () => {
  test.each([
    ['GRACELINE_DATABASE_URL', `mysql://billing:${SECRET}@127.0.0.1:0/billing`],
    ['GRACELINE_ADMIN_KEY', SECRET],
    ['GRACELINE_ADMIN_KEY', `${SECRET} is long enough, but has spaces`],
    ['GRACELINE_SMTP_URL', `billing:${SECRET}@127.0.0.1:0`],
    ['GRACELINE_MAIL_FROM', `billing@operator.example\nBcc: ${SECRET}@operator.example`],
    ['GRACELINE_PROVISIONER_URL', `ftp://billing:${SECRET}@127.0.0.1:0/`],
    ['GRACELINE_PROVISIONER_SECRET', SECRET],
    ['GRACELINE_PROVISIONER_TIMEOUT_MS', '1e3'],
    ['GRACELINE_LOG_LEVEL', 'loud'],
  ])('%s=%j', async (name, value) => {
    const dataDir = await scratchDirectory();
    const line = await refusalOf(serve(['--data-dir', dataDir], { [name]: value }));
    expect(line).toContain(name);
    expect(line).not.toContain(SECRET);
    expect(await readdir(dataDir)).toEqual([]);
  });

  test.each([
    ['--port', '65536'],
    ['--host', ''],
    ['--data-dir', ''],
    ['--sandbox', '2026-02-30T09:00:00+08:00'],
  ])('%s %j', async (flag, value) => {
    const line = await refusalOf(serve(['--data-dir', await scratchDirectory(), flag, value]));
    expect(line).toContain(flag);
  });

  test('half of the provisioner settings', async () => {
    const flags = ['--data-dir', await scratchDirectory()];
    const secret = `whsec_${randomBytes(32).toString('base64')}`;
    expect(await refusalOf(serve(flags, { GRACELINE_PROVISIONER_SECRET: secret }))).toBe(
      'graceline: GRACELINE_PROVISIONER_SECRET needs GRACELINE_PROVISIONER_URL too\n',
    );
    expect(
      await refusalOf(serve(flags, { GRACELINE_PROVISIONER_URL: 'http://127.0.0.1:0/' })),
    ).toBe('graceline: GRACELINE_PROVISIONER_URL needs GRACELINE_PROVISIONER_SECRET too\n');
  });

  test('a database that cannot be opened', async () => {
    const database = await createDatabase();
    await database.drop();
    const url = new URL(database.url);
    url.password = SECRET;
    const line = await refusalOf(serve([], settingsFor(url.href)));
    expect(line).toContain('Cannot open the database');
    expect(line).not.toContain(SECRET);
  });

  test('a data directory that is a file', async () => {
    const file = join(await scratchDirectory(), 'notes.txt');
    await writeFile(file, '');
    expect(await refusalOf(serve(['--data-dir', file]))).toContain(file);
  });
});

test('demo plays its story, stays up for its key, and leaves nothing behind on Ctrl-C', async () => {
  const temporary = await scratchDirectory();
  const realDatabase = await emptyDatabase();
  const demo = new Graceline(['demo', '--port', '0'], {
    TMPDIR: temporary,
    GRACELINE_DATABASE_URL: realDatabase,
  });
  const api = new Api(await demo.printed(/URL=(\S+)\n/), await demo.printed(/KEY=(\S+)\n/));

  const on = (time) => demo.stdout.split('\n\n').find((block) => block.startsWith(time));
  expect(on('2026-02-01 08:00')).toMatch(/aurora +ledger +charge 3548.39 CNY .* balance -3548.39/);
  expect(on('2026-02-01 08:00')).toMatch(/cinder +notice +arrears_started/);
  expect(on('2026-02-05 10:30')).toContain('aurora-port: protection → active');
  expect(on('2026-02-16 08:00')).toContain('resource.suspend bamboo-port');
  expect(on('2026-02-18 15:00')).toContain('resource.resume bamboo-port');
  expect(on('2026-03-03 08:00')).toContain('resource.destroy cinder-port');
  expect(demo.stdout).not.toContain('resource.suspend aurora-port');
  expect(demo.stdout).toMatch(/\(bamboo\) is up, .*\(cinder\) is down/);
  expect(await api.list('/attention?type=drifted_interface')).toMatchObject([
    { resourceId: 'lantern-transit', facts: { drift: 'shut_again' } },
  ]);

  expect(await api.state('aurora-port')).toBe('active');
  expect(await api.state('bamboo-port')).toBe('active');
  expect(await api.state('cinder-port')).toBe('destroyed');
  expect((await api.account('quartz')).owingSince).toBe('2026-03-01T00:00:00.000Z');
  expect((await api.resource('xinghai-port')).enforcement.confirmed).toBe('suspended');
  // Half a month of the rack at 6000 and half at 5000; 500 Mbps at 20, and 250 more at 30.
  const { lines } = await api.get('/accounts/tundra/bills/2026-02');
  expect(lines.map(({ item, amount }) => `${item} ${amount}`).sort()).toEqual([
    'commitment 10000.00',
    'overage 7500.00',
    'service 2500.00',
    'service 300.00',
    'service 3000.00',
  ]);
  expect(await api.account('tundra')).toMatchObject({ carriedDebt: '5.00', arrearsSince: null });
  expect((await api.resource('tundra-cross')).endsAt).toBe('2026-03-31T16:00:00.000Z');
  // Extended to 23 February, the last closed day.
  expect(await api.list('/resources/lantern-transit/history')).toContainEqual(
    expect.objectContaining({ to: 'isolated', at: '2026-02-24T00:00:00.000Z' }),
  );
  const customer = new Api(api.url, await demo.printed(/as a customer: .*key=(\S+)\n/));
  const attempts = '/accounts/lantern/payment-attempts';
  expect(await customer.state('lantern-transit')).toBe('isolated');
  const amount = (await customer.account('lantern')).amountToClear;
  const { id } = await customer.post(attempts, { method: 'pretend', amount });
  await customer.post(`${attempts}/${id}/pretend`, { status: 'paid' });
  expect(await customer.state('lantern-transit')).toBe('active');
  expect(await query(realDatabase, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual(
    [],
  );

  const dataDir = (await readdir(temporary)).find((name) => name.startsWith('graceline-demo-'));
  const { pid } = await readPidFile(layoutOf(join(temporary, dataDir)));
  expect(await demo.stop('SIGINT')).toBe(0);
  expect(demo.stderr).toBe('');
  expect(await readdir(temporary)).toEqual([]);
  expect(() => process.kill(pid, 0), 'its PostgreSQL has stopped too').toThrow('ESRCH');
});
