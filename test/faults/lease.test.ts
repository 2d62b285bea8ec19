import { expect, test } from 'vitest';
import { PATIENCE, startRig } from './support/rig.js';

test('a resume that a killed process was sending goes again when its lease runs out', async () => {
  const rig = await startRig({ GRACELINE_PROVISIONER_TIMEOUT_MS: '30000' });
  const first = await rig.startProcess();
  await rig.openAccount();
  await rig.activate();
  await rig.charge();
  await rig.override('isolate');
  await rig.settle();

  rig.provisioner.answer = 'hang';
  await rig.pay();
  await expect.poll(() => rig.commands(), PATIENCE).toEqual(['suspend', 'resume']);
  await first.stop('SIGKILL');
  const [lease] = await rig.sql('SELECT leased_until FROM enforcements');
  rig.provisioner.answer = 204;
  await rig.startProcess();

  const enforcement = async () => (await rig.sql('SELECT * FROM enforcements'))[0];
  await expect
    .poll(enforcement, { ...PATIENCE, interval: 500 })
    .toMatchObject({ confirmed: 'running' });
  expect((await enforcement()).attempted_at >= lease.leased_until, 'it waited').toBe(true);
  const [, lost, repeat, ...more] = rig.provisioner.requests;
  expect([repeat.id, repeat.body, more]).toEqual([lost.id, lost.body, []]);
});
