import { expect, test } from 'vitest';
import { Graceline } from '../support/process.js';
import { dice } from './support/dice.js';
import { faultsOf } from './support/faults.js';
import { Network } from './support/network.js';
import {
  expectEntriesKept,
  expectMonthsBilledOnce,
  expectNetworkInStep,
  expectNothingDestroyedEarly,
  expectNoticesOnce,
  expectNumbersInSequence,
  expectRemindedOnce,
  expectTransfersBookedOnce,
} from './support/promises.js';
import { startRig } from './support/rig.js';
import { Traffic } from './support/traffic.js';

const SEED = process.env.FAULT_SEED ?? '1';
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 6);
if (!Number.isInteger(ROUNDS) || ROUNDS < 6) {
  throw new Error('FAULT_ROUNDS must be a whole number from 6, so that each fault has a round');
}

test(
  `two processes keep every promise through ${ROUNDS} faults (FAULT_SEED=${SEED})`,
  { timeout: 120_000 + ROUNDS * 60_000 },
  async () => {
    const rig = await startRig({ GRACELINE_PROVISIONER_TIMEOUT_MS: '3000' });
    const network = new Network(rig.provisioner);
    const processes = await Promise.all([rig.startProcess(), rig.startProcess()]);
    const traffic = new Traffic(rig, processes, SEED);
    const choices = dice(SEED, 'faults');
    const faults = Object.entries(faultsOf(rig, processes, network, choices));
    await traffic.open();

    let deck = [];
    for (let round = 1; round <= ROUNDS; round++) {
      if (deck.length === 0) deck = choices.shuffle(faults);
      const [name, fault] = deck.pop();
      console.info(`Round ${round}: ${name}`);
      await traffic.round(round, fault).catch((cause) => {
        const logs = processes.map(({ stderr }) => stderr.slice(-2000)).join('\n');
        throw new Error(`Round ${round}, in which ${name}:\n${logs}`, { cause });
      });
    }
    await traffic.passDay();
    await rig.settle();

    await expectEntriesKept(rig, traffic);
    await expectTransfersBookedOnce(rig, traffic);
    await expectMonthsBilledOnce(rig);
    await expectNumbersInSequence(rig);
    await expectNetworkInStep(rig, network);
    await expectNothingDestroyedEarly(rig, network);
    await expectNoticesOnce(rig);
    const verify = new Graceline(['verify'], rig.env);
    expect(await verify.exited, verify.stdout + verify.stderr).toBe(0);

    const actions = [...network.applied.values()].flat().map(({ action }) => action);
    const count = (wanted) => actions.filter((action) => action === wanted).length;
    const reached = {
      entries: traffic.acknowledged.length,
      transfers: traffic.transfers.length,
      transfersQuotingBills: traffic.transfers.filter(({ text }) => text.startsWith('INV')).length,
      unansweredRequests: traffic.unanswered,
      upsetCommands: network.upset,
      bills: (await rig.sql('SELECT FROM bills')).length,
      reminders: await expectRemindedOnce(rig),
      isolations: count('suspend'),
      resumes: count('resume'),
      destructions: count('destroy'),
    };
    console.info(reached);
    for (const [what, times] of Object.entries(reached)) expect(times, what).toBeGreaterThan(0);
    expect(await Promise.all(processes.map((process) => process.stop()))).toEqual([0, 0]);
  },
);
