import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';
import { apiBreaks } from './api-breaks.js';
import baseline from './openapi.baseline.json' with { type: 'json' };

test('the API keeps all that the last release offered', async () => {
  const world = await startWorld();
  const served = await (await fetch(`${world.url}/openapi.json`)).json();
  expect(apiBreaks(baseline, served)).toEqual([]);
});
