// npm's `prepare` hook, which is the only one that runs for a git URL as well as for `npm pack`.
// It also ends every install in the checkout itself. That must not build: prepare.js runs `npm ci`,
// and the Dockerfile installs before it has the source.
import { realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const isOwnInstall = command !== 'pack' && realpathSync(project) === realpathSync('.');

if (!isOwnInstall) await import('./prepare.js');
