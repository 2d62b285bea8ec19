import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const alias = Object.fromEntries(Object.keys(paths).map((name) => [name, resolve(paths[name][0])]));

const globalSetup = 'test/support/postgres.setup.ts';
const unit = { name: 'unit', include: ['{apps/server,libs}/**/*.test.ts'] };
const service = {
  name: 'service',
  include: ['test/**/*.test.ts'],
  exclude: ['test/network/**'],
  globalSetup,
};
// These need root, so they run only when asked for.
const network = { name: 'network', include: ['test/network/*.test.ts'], globalSetup };

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: (mode === 'network' ? [network] : [unit, service]).map((test) => ({
      extends: true,
      test,
    })),
  },
}));
