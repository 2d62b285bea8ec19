import { randomUUID } from 'node:crypto';
import { Dispatchers, RENEWED, type Store, type Transaction, unsent } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Enforcement, ENFORCEMENTS } from './enforcement.entity.js';
import { Provisioner } from './provisioner.js';

export type Desire = Pick<
  Enforcement,
  'resourceId' | 'accountId' | 'kind' | 'spec' | 'desired' | 'cause'
> & {
  /** It is so already, and no command is needed: the resource has just been activated. */
  reported: boolean;
};

// A suspension that never left needs no resume. Any other desire is sent, so that each
// isolation has a confirmation of its own.
const NEVER_STOPPED = `excluded.desired = 'running' AND t.confirmed = 'running'`;

const REPLACE_DESIRE = `
  ON CONFLICT (resource_id) DO UPDATE SET ${RENEWED},
    desired = excluded.desired, desired_at = excluded.desired_at, cause = excluded.cause,
    spec = excluded.spec, sequence = t.sequence + 1, command_id = excluded.command_id,
    confirmed = coalesce(excluded.confirmed, t.confirmed),
    next_attempt_at = CASE WHEN ${NEVER_STOPPED} THEN NULL ELSE excluded.next_attempt_at END`;

@Injectable()
export class Enforcements {
  constructor(
    private readonly provisioner: Provisioner,
    private readonly dispatchers: Dispatchers,
  ) {}

  /** True when no provisioner is configured. */
  get confirmedAtOnce(): boolean {
    return !this.provisioner.enforces;
  }

  /** At most one desire for each resource. It replaces the one before. */
  async desire(tx: Transaction, now: Date, desires: Desire[]): Promise<void> {
    const rows = desires.map((desire) => {
      const needsCommand = !desire.reported && !this.confirmedAtOnce;
      return {
        ...desire,
        ...unsent(needsCommand),
        desiredAt: now,
        confirmed: needsCommand ? null : desire.desired,
        sequence: desire.reported ? 0 : 1,
        commandId: randomUUID(),
      };
    });
    await tx.insert(Enforcement, rows, REPLACE_DESIRE);
    if (rows.some((row) => row.nextAttemptAt)) this.dispatchers.wakeAfter(tx, ENFORCEMENTS);
  }

  async of(store: Store, resourceIds: string[]): Promise<Map<string, Enforcement>> {
    const rows = await store.select(Enforcement, 'WHERE resource_id = ANY($1)', [resourceIds]);
    return new Map(rows.map((row) => [row.resourceId, row]));
  }
}
