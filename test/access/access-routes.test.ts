import { Controller, Get } from '@nestjs/common';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { createApp } from '../../apps/server/src/http/create-app.js';
import { Endpoint } from '../../apps/server/src/http/endpoint.js';
import { AccessGuard } from '../../apps/server/src/http/guard/access.guard.js';
import { JsonLogger } from '../../libs/platform/src/logger.js';
import { withKey, withToken } from '../support/callers.js';
import { startWorld } from '../support/world.js';

const ROLES = {
  read: ['viewer', 'integration', 'operator', 'admin'],
  integrate: ['integration', 'operator', 'admin'],
  operate: ['operator', 'admin'],
  administer: ['admin'],
};

/** Written from the rules, not from the decorators. The first match counts. */
const NEEDS = [
  [/^GET \/(healthz|readyz)$/, 'nothing'],
  [/^POST \/v1\/link-requests$/, 'nothing'],
  [/^POST \/v1\/payment-notices\/:$/, 'nothing'],
  [/^POST \/v1\/accounts\/:\/payment-attempts(\/:\/pretend)?$/, 'integrate'],
  [/^POST \/v1\/accounts\/:\/payment-attempts\/:\/resolve$/, 'operate'],
  [/^GET \/metrics$/, 'read'],
  [/^GET \/v1\/(me|operator)$/, 'identity'],
  [/^PUT \/v1\/operator$/, 'administer'],
  [/^POST \/v1\/accounts\/:\/(close|reopen|bills\/:\/credit-notes)$/, 'operate'],
  [/^POST \/v1\/accounts\/:\/bills\/:\/send$/, 'integrate'],
  [/^\w+ \/v1\/(keys|subscriptions|devices)\b/, 'administer'],
  [/^(PUT|DELETE) \/v1(\/accounts\/:)?\/policies\/:$/, 'administer'],
  [/^POST \/v1\/setup\/(mail|sms|provisioner)\/test$/, 'administer'],
  [/^PUT \/v1\/calendar$/, 'administer'],
  [/^POST \/v1\/(price-books|brake\/release|trial\/(start|end))$/, 'administer'],
  [/^POST \/v1\/(accounts|resources)\/:\/overrides$/, 'operate'],
  [/^DELETE \/v1\/overrides\/:$/, 'operate'],
  [/^POST \/v1\/(brake\/pull|clock\/advance|deliveries(\/:)?\/resend)$/, 'operate'],
  [/^POST \/v1\/accounts\/:\/entries\/:\/reverse$/, 'operate'],
  [/^POST \/v1\/resources\/:\/bandwidth\/:\/accept$/, 'operate'],
  [/^DELETE \/v1\/resources\/:\/(bandwidth|traffic\/:)$/, 'integrate'],
  [/^GET \/v1\/audit$/, 'operate'],
  [/^POST \/v1\/accounts(\/:\/(contacts|entries|resources))?$/, 'integrate'],
  [/^POST \/v1\/resources\/:\/(approve|reject|activate|bandwidth|traffic)$/, 'integrate'],
  [/^PATCH \/v1\/(accounts|contacts|resources)\/:$/, 'integrate'],
  [/^DELETE \/v1\/(contacts|resources)\/:$/, 'integrate'],
  [/^(POST|DELETE) \/v1\/contacts\/:\/tokens$/, 'integrate'],
  [/^POST \/v1\/contacts\/:\/inbox\/:\/read$/, 'integrate'],
  [/^POST \/v1\/imports\/:$/, 'integrate'],
  [/^POST \/v1\/resources\/:\/terms$/, 'integrate'],
  [/^PUT \/v1\/resources\/:\/attachments$/, 'integrate'],
  [/^POST \/v1\/bank-statements$/, 'integrate'],
  [/^POST \/v1\/receipts\/:\/(assign|dismiss|reopen)$/, 'operate'],
  [/^(PUT|DELETE) \/v1\/accounts\/:\/payer-accounts\/:$/, 'operate'],
  [/^POST \/v1\/bounces$/, 'integrate'],
  [/^POST \/v1\/quotes$/, 'read'],
  [/^POST \/v1\/price-books\/preview$/, 'read'],
  [/^GET \/v1\//, 'read'],
];

const FOR_CONTACTS = [
  /^GET \/v1\/accounts\/:\/payment-(options|attempts(\/:)?)$/,
  /^POST \/v1\/accounts\/:\/payment-attempts(\/:\/pretend)?$/,
  /^GET \/v1\/accounts\/:(\/(resources|entries|forecast|vouchers(\/:\/pdf)?))?$/,
  /^GET \/v1\/accounts\/:\/bills(\/:(\/(csv|focus|pdf|credit-notes))?)?$/,
  /^GET \/v1\/resources\/:(\/(history|bandwidth\/:))?$/,
  /^GET \/v1\/contacts\/:\/inbox$/,
  /^POST \/v1\/contacts\/:\/inbox\/:\/read$/,
];

const IDS = { accountId: 'acme', contactId: 'acme-creator', resourceId: 'port-1' };

function expected(route, needs, caller) {
  if (needs === 'nothing') return route.startsWith('GET') ? 200 : 422;
  if (caller === 'nobody') return 401;
  if (needs === 'identity' || ROLES[needs].includes(caller)) return 422;
  if (!FOR_CONTACTS.some((pattern) => pattern.test(route))) return 403;
  return { 'own contact': 422, 'other contact': 404 }[caller] ?? 403;
}

test('every route lets in exactly those whom the rules name', async () => {
  const world = await startWorld();
  await world.openAccount();
  await world.activate();
  await world.openAccount('other');
  const secrets = {
    nobody: null,
    'own contact': (await withToken(world)).key,
    'other contact': (await withToken(world, 'other-creator')).key,
  };
  for (const role of ROLES.read) secrets[role] = (await withKey(world, role, `an-${role}`)).key;

  const { paths } = await (await fetch(`${world.url}/openapi.json`)).json();
  const [found, wanted] = [{}, {}];
  for (const [path, operations] of Object.entries(paths)) {
    for (const [verb, operation] of Object.entries(operations)) {
      const method = verb.toUpperCase();
      const route = `${method} ${path.replace(/\{\w+\}/g, ':')}`;
      const needs = NEEDS.find(([pattern]) => pattern.test(route))?.[1];
      expect(needs, `a rule for ${route}`).toBeDefined();
      found[route] = { documented: operation['x-permission'] };
      wanted[route] = { documented: needs };
      // Whoever is let in is then refused the unknown option with 422, so nothing changes.
      const url = `${world.url}${path.replace(/\{(\w+)\}/g, (_, name) => IDS[name] ?? '1')}?unknown=1`;
      for (const [caller, secret] of Object.entries(secrets)) {
        const headers = secret ? { authorization: `Bearer ${secret}` } : {};
        const reply = await fetch(url, { method, headers });
        await reply.arrayBuffer();
        found[route][caller] = reply.status;
        wanted[route][caller] = expected(route, needs, caller);
      }
    }
  }
  expect(Object.keys(found).length).toBeGreaterThan(40);
  expect(found).toEqual(wanted);
});

test('a route that declares no permission is closed even to an admin', async () => {
  class Routes {
    declared() {}
    forgotten() {}
  }
  const on = (name) => [Routes.prototype, name, { value: Routes.prototype[name] }];
  Controller()(Routes);
  for (const name of ['declared', 'forgotten']) Get(name)(...on(name));
  Endpoint('Declared', { needs: 'read', reply: z.object({}) })(...on('declared'));

  const app = await createApp(
    { module: class {}, controllers: [Routes] },
    new JsonLogger('silent'),
  );
  onTestFinished(() => app.close());
  const admins = { holderOf: () => ({ role: 'admin', id: '1', name: 'admin' }) };
  await app.useGlobalGuards(new AccessGuard(null, admins, { holderOf: () => undefined })).init();

  const headers = { authorization: 'Bearer any' };
  const url = await app.getHttpAdapter().getInstance().listen({ host: '127.0.0.1', port: 0 });
  expect((await fetch(`${url}/declared`, { headers })).status).toBe(200);
  expect((await fetch(`${url}/forgotten`, { headers })).status).toBe(403);
});
