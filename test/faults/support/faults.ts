import { setTimeout as sleep } from 'node:timers/promises';
import type { Network } from './network.js';
import { type Rig, waitAtMost } from './rig.js';

const MEET_WITHIN_MS = 5000;

/** Each does its harm and undoes it. A peer stays bad until a sender has met it. */
export function faultsOf(rig: Rig, processes, network: Network, choices) {
  const linger = () => sleep(300 + choices.below(700));

  // Saves the 40 s of a lease whose holder is gone, or never heard that it had the lease.
  const endLeasesTakenBefore = async (instant: Date) => {
    for (const table of ['enforcements', 'deliveries']) {
      await rig.sql(
        `UPDATE ${table} SET leased_until = now() WHERE leased_until > now() AND attempted_at <= $1`,
        [instant],
      );
    }
  };

  const kill = async () => {
    const victim = choices.below(processes.length);
    await processes[victim].stop('SIGKILL');
    const killedAt = new Date();
    processes[victim] = await rig.startProcess();
    await endLeasesTakenBefore(killedAt);
  };

  const restartPostgres = (mode) => async () => {
    await linger();
    await rig.stopPostgres(mode);
    await linger();
    await rig.startPostgres();
  };

  const upsetProvisioner = (mode, meanwhile: () => Promise<void>) => async () => {
    const before = network.upset;
    network.mode = mode;
    await waitAtMost(MEET_WITHIN_MS, () => network.upset > before);
    await meanwhile();
    network.mode = 'accept';
    rig.provisioner.release();
  };

  return {
    'a process is killed': () => linger().then(kill),
    'PostgreSQL restarts': restartPostgres('fast'),
    'PostgreSQL stops immediately': restartPostgres('immediate'),
    'the provisioner fails': upsetProvisioner('fail', linger),
    'the provisioner hangs, and a process is killed': upsetProvisioner('hang', kill),
    'SMTP hangs, and then fails': async () => {
      rig.mailbox.mode = 'hang';
      await waitAtMost(MEET_WITHIN_MS, () => rig.mailbox.hanging > 0);
      await linger();
      rig.mailbox.mode = 'defer';
      rig.mailbox.release();
      await linger();
      rig.mailbox.mode = 'accept';
    },
  };
}
