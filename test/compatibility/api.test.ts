import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';
import { apiBreaks } from './api-breaks.js';

const BASELINES = readdirSync(import.meta.dirname).filter((name) =>
  name.startsWith('openapi.baseline'),
);

test.each(BASELINES)('the API keeps all that %s offered', async (name) => {
  const world = await startWorld();
  const served = await (await fetch(`${world.url}/openapi.json`)).json();
  const baseline = JSON.parse(readFileSync(`${import.meta.dirname}/${name}`, 'utf8'));
  expect(apiBreaks(baseline, served)).toEqual([]);
});
