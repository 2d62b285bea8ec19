import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findProgram, ProgramProvisioner } from '@app/provisioning';
import { expect, onTestFinished, test } from 'vitest';
import { ISOLATE_AT, NO_PROVISIONER, portInArrears } from '../support/stories.js';
import { plusHours } from '../support/times.js';
import { startWorld } from '../support/world.js';
import { wireCustomer } from './namespaces.js';

/** The example runs inside the operator's namespace, where it can see no link of this machine. */
async function startNetwork(interfaces: object = { 'port-1': 'port0' }) {
  const network = await wireCustomer();
  const folder = mkdtempSync(join(tmpdir(), 'graceline-network-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'interfaces.json');
  writeFileSync(file, JSON.stringify(interfaces));
  const example = resolve('examples/linux-interface/provisioner.mjs');
  const command = JSON.stringify([
    'ip',
    ...network.operator.node(example, file, join(folder, 'state')),
  ]);

  const program = { ...findProgram(command, process.env.PATH), timeoutMs: 20_000 };
  const provisioner = new ProgramProvisioner(program, process.env);
  const send = async (action, sequence, resourceId = 'port-1') => {
    const outcome = await provisioner.send({
      type: `resource.${action}`,
      data: { resourceId, sequence },
    });
    return outcome.error ?? outcome.status;
  };
  return { ...network, command, send };
}

test('packets pass in protection, stop in isolation and pass after payment, until the link is destroyed', async () => {
  const { operator, customer, packets, command } = await startNetwork();
  const world = await portInArrears({
    env: { ...NO_PROVISIONER, GRACELINE_PROVISIONER_COMMAND: command },
  });
  const observe = async () => [await world.state(), await packets()];

  await world.advance(plusHours(ISOLATE_AT, -1));
  expect(await observe()).toEqual(['protection', 'pass']);

  await world.advance(ISOLATE_AT);
  expect(await observe()).toEqual(['isolated', 'stop']);

  await world.pay();
  await world.settle();
  expect(await observe()).toEqual(['active', 'pass']);

  await world.charge();
  await world.advance(plusHours(ISOLATE_AT, 720));
  expect(await observe()).toEqual(['destroyed', 'stop']);
  expect(operator.links()).not.toHaveProperty('port0');
  expect(customer.links()).not.toHaveProperty('uplink0');
});

test('the example takes repeats, and ignores a stale command', async () => {
  const { operator, send } = await startNetwork();
  for (const [action, sequence, isUp] of [
    ['suspend', 9, false],
    ['suspend', 9, false],
    ['resume', 10, true],
    ['suspend', 9, true],
    ['destroy', 8, true],
    ['destroy', 11, undefined],
    ['destroy', 11, undefined],
  ]) {
    expect([await send(action, sequence), operator.links().port0]).toEqual(['accepted', isUp]);
  }
});

test('the newest of several commands that run at once wins', async () => {
  const { operator, send } = await startNetwork();
  await Promise.all([send('suspend', 6), ...[1, 2, 3, 4, 5].map((n) => send('resume', n))]);
  expect(operator.links().port0).toBe(false);
});

test('the example touches only an interface that is mapped to one resource', async () => {
  const { operator, send } = await startNetwork({ a: 'port0', b: 'port0', c: null, d: 'typo0' });
  expect(await send('destroy', 1, 'port0')).toContain('port0 has no interface');
  expect(await send('destroy', 1, 'constructor')).toContain('constructor has no interface');
  expect(await send('destroy', 1, 'a')).toContain('more than one resource');
  expect(await send('destroy', 1, 'c')).toBe('accepted');
  expect(await send('suspend', 1, 'd')).toContain('Cannot find device "typo0"');
  expect(operator.links().port0).toBe(true);
});

test('a link that cannot be deleted is left down', async () => {
  const { operator, send } = await startNetwork({ 'port-1': 'lo' });
  operator.ip('link', 'set', 'lo', 'up');
  expect([await send('destroy', 1), operator.links().lo]).toEqual(['accepted', false]);
});

test('the example confirms an admin’s test, and changes no link', async () => {
  const { operator, send, command } = await startNetwork();
  await send('suspend', 1);
  const before = operator.links();
  const world = await startWorld({
    env: { ...NO_PROVISIONER, GRACELINE_PROVISIONER_COMMAND: command },
  });
  expect(await world.post('/setup/provisioner/test')).toMatchObject({ ok: true, error: null });
  expect(operator.links()).toEqual(before);
});
