import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Api } from '../support/api.js';
import { Graceline, scratchDirectory } from '../support/process.js';

const INSTALL_MS = 900_000;
const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

// Without what `npm run` and Vitest add, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV$|GRACELINE_POSTGRES_BIN$|npm_(?!config_))/.test(name),
  ),
);
const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });

/** Globally, and with no install script, as newer npm does by default. */
async function fromTarball(folder) {
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  const [tarball] = await readdir(folder);
  await run(folder, 'npm', ...INSTALL, '-g', '--prefix', '.', '--ignore-scripts', `./${tarball}`);
  return join(folder, 'bin/graceline');
}

/** From a commit of the working tree, so that changes count before they are committed. */
async function fromGit(folder) {
  const [repository, project] = [join(folder, 'repository'), join(folder, 'project')];
  const { stdout } = await run('.', 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const path of stdout.split('\0').filter(existsSync)) await cp(path, join(repository, path));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@operator.example'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...author, 'commit', '--no-gpg-sign', '-qm', 'Release');
  await mkdir(project);
  // These only compile ssh2's optional ciphers, which takes long.
  const allowScripts = { 'cpu-features': false, ssh2: false };
  await writeFile(join(project, 'package.json'), JSON.stringify({ allowScripts }));
  await run(project, 'npm', ...INSTALL, `git+file://${repository}`);
  return join(project, 'node_modules/.bin/graceline');
}

async function expectConsole(url) {
  const page = await (await fetch(url)).text();
  const assets = page.match(/assets\/[^"]+\.(js|css)/g) ?? [];
  expect(assets.join()).toContain('.js');
  for (const path of [...assets, 'docs/swagger-ui-bundle.js']) {
    const reply = await fetch(`${url}/${path}`);
    expect([path, reply.status]).toEqual([path, 200]);
    expect(await reply.text()).not.toBe('');
  }
}

describe.each([
  ['a tarball', fromTarball],
  ['a git URL', fromGit],
])('installed from %s', (_source, install) => {
  let folder, command;
  beforeAll(async () => {
    // Its mode is 0700, so under root PostgreSQL's user cannot reach the installed programs.
    folder = await mkdtemp(join(tmpdir(), 'graceline-package-'));
    command = await install(folder);
  }, INSTALL_MS);
  afterAll(() => rm(folder, { recursive: true, force: true }));

  const graceline = (args, cwd) => new Graceline([...args, '--port', '0'], {}, { command, cwd });

  test('demo plays its story and serves the console', async () => {
    const demo = graceline(['demo'], await scratchDirectory());
    const api = new Api(await demo.printed(/URL=(\S+)\n/), await demo.printed(/KEY=(\S+)\n/));
    expect(await api.state('cinder-port')).toBe('destroyed');
    await expectConsole(api.url);
    expect([await demo.stop(), demo.stderr]).toEqual([0, '']);
  });

  test('serve keeps its data over a restart and serves the console', async () => {
    const cwd = await scratchDirectory();
    const first = graceline(['serve', '--data-dir', '.'], cwd);
    const api = new Api(await first.listening(), await first.printed(/(gl_\S+)\n/));
    await api.openAccount();
    await api.activate();
    await expectConsole(api.url);
    expect(await first.stop()).toBe(0);

    api.url = await graceline(['serve', '--data-dir', '.'], cwd).listening();
    expect(await api.state()).toBe('active');
  });
});
