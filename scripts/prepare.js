// Installs and builds whatever is missing or stale, so that a fresh clone needs only Node.
// `--rebuild` builds even when dist/ is up to date. These scripts may import only Node itself.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, isBuilt } from './build.js';
import { install, isInstalled } from './install.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Graceline needs Node 20.19 or later, and this is ${process.versions.node}`);
  process.exit(1);
}

process.chdir(dirname(dirname(fileURLToPath(import.meta.url))));
if (!isInstalled()) install();
if (process.argv.includes('--rebuild') || !isBuilt()) build();
