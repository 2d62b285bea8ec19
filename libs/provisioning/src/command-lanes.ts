import { Accounts, type LockedAccounts } from '@app/accounts';
import {
  type Attempt,
  backOff,
  Dispatchers,
  type Leased,
  MINUTE,
  releaseLeases,
  type Transaction,
} from '@app/platform';
import { Inject, Injectable } from '@nestjs/common';
import { type Enforcement, ENFORCEMENTS } from './enforcement.entity.js';
import {
  type Command,
  COMMAND_TYPES,
  type Condition,
  PROVISIONER,
  type Provisioner,
} from './provisioner.js';

type ClaimedCommand = Leased &
  Pick<Enforcement, 'desired' | 'desiredAt' | 'commandId'> &
  Omit<Command['data'], 'resourceId'>;

export interface Confirmation {
  resourceId: string;
  condition: Condition;
}

type ConfirmationHandler = (locked: LockedAccounts, confirmed: Confirmation[]) => Promise<void>;

// Resumes have slots of their own, so that a paying customer never queues behind suspensions.
const LANES = [`desired = 'running'`, `desired <> 'running'`];
const COMMANDS_AT_ONCE = 32;

/** Sends commands until each resource's confirmed condition is the desired one. */
@Injectable()
export class CommandLanes {
  constructor(
    @Inject(PROVISIONER) private readonly provisioner: Provisioner | null,
    private readonly accounts: Accounts,
    private readonly dispatchers: Dispatchers,
  ) {}

  /** `onConfirmed` runs in the transaction that stores the confirmations. */
  open(onConfirmed: ConfirmationHandler): void {
    const { provisioner } = this;
    if (!provisioner) return;
    for (const lane of LANES) {
      this.dispatchers.add<ClaimedCommand>({
        table: ENFORCEMENTS,
        lane,
        concurrency: COMMANDS_AT_ONCE,
        onClaim: 'confirmed = NULL',
        selection: `t.account_id AS "accountId", t.kind, t.spec, t.sequence, t.cause, t.desired,
          t.desired_at AS "desiredAt", t.command_id AS "commandId" FROM claimed t`,
        send: (claimed) => provisioner.send(commandOf(claimed), claimed.commandId),
        record: (tx, attempts) => this.record(tx, attempts, onConfirmed),
      });
    }
  }

  private async record(
    tx: Transaction,
    attempts: Attempt<ClaimedCommand>[],
    onConfirmed: ConfirmationHandler,
  ): Promise<void> {
    const locked = await this.accounts.lock(
      tx,
      attempts.map(({ item }) => item.accountId),
    );
    const released = await releaseLeases<
      ClaimedCommand,
      { resourceId: string; condition: Condition | null }
    >(tx, ENFORCEMENTS, attempts, {
      retryInMs: ({ item, outcome }) =>
        outcome.status === 'accepted' ? null : backOff(item.attempts, MINUTE),
      // No attempts means a newer desire, which this answer does not confirm.
      set: 'confirmed = CASE WHEN o.accepted AND t.attempts > 0 THEN t.desired ELSE t.confirmed END',
      returning: 't.resource_id AS "resourceId", t.confirmed AS condition',
    });
    await onConfirmed(
      locked,
      released.filter((row): row is Confirmation => row.condition !== null),
    );
  }
}

function commandOf(claimed: ClaimedCommand): Command {
  const { key: resourceId, accountId, kind, spec, sequence, cause } = claimed;
  return {
    type: COMMAND_TYPES[claimed.desired],
    timestamp: claimed.desiredAt.toISOString(),
    data: { resourceId, accountId, kind, spec, sequence, cause },
  };
}
