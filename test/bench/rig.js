// The built service as a process of its own, on an embedded PostgreSQL.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, open, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../dist/libs/embedded-postgres/src/index.js';

export const KEY = 'a-key-for-the-benchmark-only';
export const START = '2026-01-01T01:00:00.000Z';

export class Rig {
  #databases = 0;
  #dataSets = new Map();
  #fsync = 'on';

  /** Each row of results goes to `report`. */
  static async start(report) {
    const rig = new Rig();
    rig.report = report;
    rig.dataDir = await mkdtemp(join(tmpdir(), 'graceline-bench-'));
    rig.postgres = await startEmbeddedPostgres(rig.dataDir);
    rig.server = new BenchDatabase(rig.postgres.url);
    return rig;
  }

  async stop() {
    await this.postgres.stop();
    await rm(this.dataDir, { recursive: true, force: true });
  }

  async setFsync(mode) {
    await this.server.sql(`ALTER SYSTEM SET fsync = ${mode}`);
    await this.server.sql('SELECT pg_reload_conf()');
    for (let tries = 0; (await this.server.sql('SHOW fsync'))[0].fsync !== mode; tries += 1) {
      if (tries === 100) throw new Error(`PostgreSQL did not switch fsync ${mode}`);
      await sleep(50);
    }
    // Or the first durable commits would wait for all that was written before.
    if (mode !== this.#fsync) execFileSync('sync', ['--file-system', this.dataDir]);
    this.#fsync = mode;
  }

  /** The database that `fill` makes, to be copied. It is made once, and without `fsync`. */
  async dataSet(fill) {
    if (!this.#dataSets.has(fill)) {
      const mode = this.#fsync;
      await this.setFsync('off');
      const database = await this.#create();
      await fill(database);
      await database.sql('VACUUM ANALYZE');
      await this.server.sql('CHECKPOINT');
      await this.setFsync(mode);
      this.#dataSets.set(fill, database);
    }
    return this.#dataSets.get(fill);
  }

  /** Runs `work` on a new database, which may be a copy of another that nothing is using. */
  async withDatabase(work, template) {
    const database = await this.#create(template);
    try {
      return await work(database);
    } finally {
      await this.server.sql(`DROP DATABASE ${database.name} WITH (FORCE)`);
    }
  }

  async #create(template = { name: 'template0' }) {
    const database = new BenchDatabase(this.postgres.url, `bench_${(this.#databases += 1)}`);
    database.logFile = join(this.dataDir, 'service.log');
    await this.server.sql(
      `CREATE DATABASE ${database.name} TEMPLATE ${template.name} STRATEGY file_copy`,
    );
    return database;
  }
}

class BenchDatabase {
  constructor(serverUrl, name) {
    const url = new URL(serverUrl);
    if (name) url.pathname = `/${name}`;
    Object.assign(this, { name, url: url.href });
  }

  async withClient(work) {
    const client = new pg.Client(this.url);
    await client.connect();
    return work(client).finally(() => client.end());
  }

  sql(text, values) {
    return this.withClient(async (client) => (await client.query(text, values)).rows);
  }

  /** Runs `work` against a fresh service process, so that its peak memory is that of the work. */
  async withService(work, env = {}, clock = 'sandbox') {
    const args = [
      'dist/apps/server/src/main.js',
      'serve',
      '--port',
      '0',
      ...(clock === 'live' ? [] : ['--sandbox', START]),
    ];
    // As in production, every change is logged.
    const log = await open(this.logFile, 'w');
    const child = spawn(process.execPath, [...process.execArgv, ...args], {
      env: {
        GRACELINE_DATABASE_URL: this.url,
        GRACELINE_ADMIN_KEY: KEY,
        GRACELINE_BRAKE: 'off',
        ...env,
      },
      stdio: ['ignore', 'pipe', log.fd],
    });
    const exited = once(child, 'exit');
    try {
      const [banner] = await Promise.race([once(child.stdout, 'data'), exited]);
      const url = /listening on (\S+)/.exec(banner)?.[1];
      if (!url) throw new Error(await readFile(this.logFile, 'utf8'));
      return await work(new BenchService(url, child.pid));
    } finally {
      // Some benchmarks end with work still queued, on purpose.
      child.kill(process.execArgv.includes('--cpu-prof') ? 'SIGTERM' : 'SIGKILL');
      await exited;
      await log.close();
    }
  }
}

class BenchService {
  constructor(url, pid) {
    Object.assign(this, { url, pid });
  }

  async call(method, path, body) {
    const response = await fetch(`${this.url}/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    });
    const reply = await response.json();
    if (!response.ok) throw new Error(`${method} ${path}: ${reply.detail}`);
    return reply;
  }

  post(path, body) {
    return this.call('POST', path, body);
  }

  /** The processor time that it has used, in Linux's ticks. */
  async cpuTicks() {
    const fields = (await readFile(`/proc/${this.pid}/stat`, 'utf8')).split(') ')[1].split(' ');
    return Number(fields[11]) + Number(fields[12]);
  }

  /** The most resident memory that the process has had, as Linux reports it. */
  async peakMegabytes() {
    const status = await readFile(`/proc/${this.pid}/status`, 'utf8');
    return Math.round((Number(/VmHWM:\s+(\d+)/.exec(status)[1]) * 1024) / 1e6);
  }
}
