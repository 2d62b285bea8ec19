import type { Transaction } from '@app/platform';
import { restateCommands } from '@app/provisioning';
import { engageBrake } from './brake/brake.service.js';

/** Makes a restored database cut nobody off until an admin releases the brake. */
export async function secureAfterRestore(tx: Transaction, now: Date): Promise<void> {
  await engageBrake(tx, now, 'Restored from a backup: post the missing payments before releasing');
  // One of them may have been resumed since, and must not be destroyed while it runs.
  await tx.query('UPDATE resources SET suspension_confirmed = false WHERE id = ANY($1)', [
    await restateCommands(tx, now),
  ]);
}
