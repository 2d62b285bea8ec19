// `npm run bench` runs the comparisons; `npm run bench -- NAME…` runs those named.
import { cpus, totalmem } from 'node:os';
import { isolation, resume } from './arrears.bench.js';
import bandwidthFile from './bandwidth-file.bench.js';
import close from './close.bench.js';
import { timed } from './figures.js';
import idle from './idle.bench.js';
import importing, { large } from './import.bench.js';
import payments from './payments.bench.js';
import polling from './polling.bench.js';
import replicas from './replicas.bench.js';
import { Rig } from './rig.js';
import samples from './samples.bench.js';
import { FSYNC_MODES } from './settings.js';
import statement from './statement.bench.js';

const COMPARISONS = { isolation, payments, samples, close, statement };
const ALL = {
  ...COMPARISONS,
  replicas,
  resume,
  idle,
  import: importing,
  polling,
  'large-import': large,
  'bandwidth-file': bandwidthFile,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(COMPARISONS);
const unknown = names.find((name) => !Object.hasOwn(ALL, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}": choose from ${Object.keys(ALL).join(', ')}`);
  process.exit(1);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
console.log('| Work | Result | Beside it | Peak memory |\n| --- | --- | --- | --- |');
const rig = await Rig.start(({ work, figure, beside, megabytes }) =>
  console.log(`| ${work} | ${figure} | ${beside} | ${megabytes} MB |`),
);
try {
  for (const name of names) {
    await rig.setFsync(FSYNC_MODES[0]);
    console.error(`(${name} took ${(await timed(() => ALL[name](rig))).toFixed(0)} s)`);
  }
} finally {
  await rig.stop();
}
