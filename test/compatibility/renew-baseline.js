// Makes the committed OpenAPI document the baseline, unless it breaks the one before.
import { copyFileSync, readFileSync } from 'node:fs';
import { apiBreaks } from './api-breaks.js';

const [baseline = 'test/compatibility/openapi.baseline.json', current = 'docs/openapi.json'] =
  process.argv.slice(2);
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

const breaks = apiBreaks(read(baseline), read(current));
if (breaks.length > 0) {
  console.error(['The baseline stays, since these changes break it:', ...breaks].join('\n  '));
  process.exitCode = 1;
} else {
  copyFileSync(current, baseline);
  console.log(`Renewed ${baseline}`);
}
