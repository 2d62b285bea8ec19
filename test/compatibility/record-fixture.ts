// `npm run record-fixture` stores what this version writes, for every later one to open.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { MAIL_SERVER, playStory } from './fixture-story.js';
import { startAndRead, SUBSCRIBER, unstartedWorld } from './fixture-world.js';

async function readEverything(world, subscriptionId) {
  const replies = {};
  const read = async (path) => (replies[path] = await world.get(path));
  const list = async (path) => (await read(`${path}?limit=500`)).items;
  for (const path of ['clock', 'brake', 'policies', 'operator', 'calendar', 'trial']) {
    await read(`/${path}`);
  }
  for (const id of ['own', 'colo']) await read(`/price-books/${id}`);
  for (const path of ['receipts', 'devices', 'resources/wired-port/commands'])
    await list(`/${path}`);
  for (const part of ['vouchers', 'payer-accounts', 'payment-attempts']) {
    await read(`/accounts/colo/${part}`);
  }
  await read('/resources/rack/terms');
  await read('/resources/wired-gateway/attachments');
  for (const path of ['overrides', 'attention', 'keys', 'audit', 'subscriptions', 'resources']) {
    await list(`/${path}`);
  }
  await list(`/subscriptions/${subscriptionId}/deliveries`);
  for (const { id } of await list('/accounts')) {
    for (const part of ['contacts', 'entries', 'notices']) await list(`/accounts/${id}/${part}`);
    for (const { period } of await list(`/accounts/${id}/bills`)) {
      await read(`/accounts/${id}/bills/${period}`);
    }
  }
  for (const { id } of await world.list('/resources')) await list(`/resources/${id}/history`);
  for (const period of ['2026-01', '2026-03'])
    await read(`/resources/internet/bandwidth/${period}`);
  await read('/accounts/late/policies');
  for (const id of ['acme', 'wired']) await read(`/accounts/${id}/forecast`);
  // The wording is not stored, and may improve.
  for (const message of await list('/contacts/cut-creator/inbox')) {
    for (const field of ['subject', 'body']) delete message[field];
  }
  return replies;
}

function dump(databaseUrl) {
  const flags = ['--no-owner', '--no-privileges', '--rows-per-insert=1000'];
  const options = { encoding: 'utf8', env: { PGTZ: 'UTC' } };
  // The oldest supported PostgreSQL writes SQL that every later one reads.
  return execFileSync('/usr/lib/postgresql/15/bin/pg_dump', [...flags, databaseUrl], options)
    .replace(/^(--|\\(un)?restrict).*\n/gm, '')
    .replace(/\n{2,}/g, '\n')
    .trimStart();
}

test('records the fixture of this version', async () => {
  const world = await unstartedWorld(MAIL_SERVER);
  const { subscriptionId, ...facts } = await playStory(world);
  await world.stop();
  let replies;
  await startAndRead(world, async () => (replies = await readEverything(world, subscriptionId)));
  // A start asks for reviews, and a stop before the first sweep leaves them in their table.
  await startAndRead(world, () => {});

  const sql = dump(world.databaseUrl);
  const tables = [...sql.matchAll(/^CREATE TABLE (\S+)/gm)].map(([, name]) => name);
  expect(tables.filter((name) => !sql.includes(`INSERT INTO ${name} `))).toEqual([]);

  const lines = Object.entries(replies).map((reply) => JSON.stringify(reply));
  const head = JSON.stringify({ recordedAt: new Date(), ...facts }).slice(0, -1);
  const json = `${head},"replies":[\n${lines.join(',\n')}\n]}\n`;
  for (const [ending, text] of Object.entries({ sql, json })) {
    const portable = text
      .replaceAll(world.subscriber.url, SUBSCRIBER.url)
      .replaceAll(world.subscriber.secret, SUBSCRIBER.secret);
    // A device's address is sealed with its secret, and so stays. No work of the fixture visits it.
    expect(portable.replace(/"host": ?"127.0.0.1"/g, '')).not.toContain('127.0.0.1');
    // `wx`: a release's fixture is never written again.
    writeFileSync(`${import.meta.dirname}/fixtures/${manifest.version}.${ending}`, portable, {
      flag: 'wx',
    });
  }
}, 300_000);
