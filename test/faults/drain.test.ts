import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { untilWaiting, whileLocked } from '../support/locks.js';
import { PATIENCE, startRig } from './support/rig.js';

test('SIGTERM finishes a request and a command in flight, and exits 0', async () => {
  const rig = await startRig({ GRACELINE_PROVISIONER_TIMEOUT_MS: '30000' });
  const service = await rig.startProcess();
  await rig.openAccount('payer');
  await rig.openAccount();
  await rig.activate();
  await rig.charge();
  rig.provisioner.answer = 'hang';
  await rig.override('isolate');
  await expect.poll(() => rig.commands(), PATIENCE).toEqual(['suspend']);

  const isServing = () =>
    fetch(`${rig.url}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    );
  const lock = `SELECT FROM accounts WHERE id = 'payer' FOR UPDATE`;
  const { payment } = await whileLocked(rig, lock, async () => {
    const payment = rig.pay('5.00', 'payer');
    await untilWaiting(rig, 1);
    void service.stop('SIGTERM');
    await expect.poll(isServing, PATIENCE).toBe(false);
    return { payment };
  });
  expect((await payment).balanceAfter).toBe('5.00');

  expect(await Promise.race([service.exited, sleep(1000, 'waiting')])).toBe('waiting');
  rig.provisioner.release(204);
  expect(await service.exited).toBe(0);
  expect(await rig.sql('SELECT confirmed, lease_id FROM enforcements')).toEqual([
    { confirmed: 'suspended', lease_id: null },
  ]);
});
