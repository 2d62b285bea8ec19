import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MIGRATIONS } from '../../libs/platform/src/migrations/migrations.js';
import { Api } from '../support/api.js';
import { shanghai } from '../support/times.js';
import { startAndRead, SUBSCRIBER, unstartedWorld } from './fixture-world.js';

const FOLDER = join(import.meta.dirname, 'fixtures');
const VERSIONS = readdirSync(FOLDER).flatMap((name) => name.match(/.+(?=\.sql$)/) ?? []);
const DAY = 86_400_000;

/** Moves wall times as if recorded just now, so that nothing expires as the fixture ages. */
function freshen(text, recordedAt, now) {
  const age = Math.floor((now - recordedAt) / 1000) * 1000;
  return text.replace(/(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d:\d\d)/g, (whole, date, gap, time) => {
    const instant = Date.parse(`${date}T${time}Z`);
    // The sandbox's times all lie months before the recording.
    if (instant < recordedAt - DAY) return whole;
    return new Date(instant + age).toISOString().slice(0, 19).replace('T', gap);
  });
}

async function load(version) {
  const world = await unstartedWorld();
  const texts = ['sql', 'json'].map((end) =>
    readFileSync(join(FOLDER, `${version}.${end}`), 'utf8'),
  );
  const [recordedAt, now] = [Date.parse(JSON.parse(texts[1]).recordedAt), Date.now()];
  const [sql, json] = texts.map((text) =>
    freshen(text, recordedAt, now)
      .replaceAll(SUBSCRIBER.url, world.subscriber.url)
      .replaceAll(SUBSCRIBER.secret, world.subscriber.secret),
  );
  await world.sql(sql);
  expect(await world.sql('SELECT url FROM subscriptions')).toEqual([{ url: world.subscriber.url }]);
  return { world, ...JSON.parse(json) };
}

/** A client must expect new types of attention item, and policies for new kinds. */
function asKnownTo({ counts, items }, reply) {
  const only = (isKnown) => ({ ...reply, items: reply.items.filter(isKnown) });
  if (counts) return only(({ type }) => type in counts);
  const isPolicies = items?.[0] && 'policy' in items[0];
  return isPolicies ? only(({ kind }) => items.some((known) => known.kind === kind)) : reply;
}

describe.each(VERSIONS)('what %s stored', (version) => {
  test('is migrated, and reads back whole', async () => {
    const { world, replies, credentials, retry } = await load(version);
    await startAndRead(world, async () => {
      expect(await world.sql('SELECT FROM migrations')).toHaveLength(MIGRATIONS.length);
      for (const [path, reply] of replies) {
        expect(asKnownTo(reply, await world.get(path)), path).toMatchObject(reply);
      }

      for (const search of ['customer%20cut', 'cut-port', 'cut@']) {
        expect(await world.list(`/accounts?search=${search}`)).toMatchObject([{ id: 'cut' }]);
      }

      const me = (holder) => new Api(world.url, credentials[holder]).request('GET', '/me');
      expect((await me('viewer')).body.role).toBe('viewer');
      expect((await me('contact')).body.role).toBe('contact');
      expect((await me('revoked')).status).toBe(401);
      expect(await world.request(...retry.request)).toMatchObject(retry.reply);
    });
  });

  test('shows a meter that had fallen silent', async () => {
    const { world } = await load(version);
    await startAndRead(world, async () => {
      expect(await world.list('/attention?type=silent_meter')).toMatchObject([
        { resourceId: 'internet', facts: { since: shanghai('2026-03-02 01:55') } },
      ]);
    });
  });

  test('goes on: waiting work is sent, deadlines pass and the month closes', async () => {
    const { world } = await load(version);
    await world.start();
    await world.settle();
    expect(await world.state('going-port')).toBe('destroyed');
    // The mail that waited, and the news of that destruction. Nothing is sent twice.
    expect(world.mailbox.mails.flatMap(({ to }) => to).sort()).toEqual([
      'going@customer.example',
      'slow@customer.example',
    ]);
    expect(world.subscriber.requests.filter(({ type }) => type === 'entry.posted')).toMatchObject([
      { data: { amount: '2.00' } },
    ]);

    // Ten days by the account's policy, and one by its extension.
    await world.advance('2026-03-12 07:59');
    expect(await world.state('late-port')).toBe('protection');
    await world.advance('2026-03-12 08:00');
    expect(world.commands('late-port')).toEqual(['suspend']);
    expect(await world.state('cut-port')).toBe('isolated');
    await world.advance('2026-03-12 09:00');
    expect(world.commands('cut-port')).toEqual(['destroy']);
    await world.pay(undefined, 'late');
    await world.settle();
    expect(world.commands('late-port')).toEqual(['suspend', 'resume']);

    await world.advance('2026-04-01 09:00');
    expect(await world.bill('2026-03', 'late')).toMatchObject({
      total: '100.00',
      issuedAt: shanghai('2026-04-01 08:00'),
    });
    const { lines } = await world.bill('2026-03');
    expect(lines.filter(({ item }) => item === 'correction')).toMatchObject([
      { resourceId: 'gateway', amount: '2.00', basis: { period: '2026-02' } },
    ]);
    const bills = await world.list('/accounts/acme/bills');
    expect(bills).toHaveLength(3);
    if (version === '0.1.0') {
      expect(bills.map(({ number }) => number)).toEqual([
        null,
        null,
        expect.stringMatching(/^INV/),
      ]);
    }
    expect(await world.get('/accounts/acme/bills/2026-01/pdf')).toMatch(/^%PDF/);
    for (const { paymentReference } of await world.list('/accounts')) {
      expect(BigInt(paymentReference) % 97n).toBe(1n);
    }
  });
});
