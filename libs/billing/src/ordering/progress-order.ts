import {
  Lifecycle,
  liveChannelsOn,
  type LockedResource,
  type Resource,
  Resources,
} from '@app/lifecycle';
import { conflict, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { refuseInArrears } from './ordering-rules.js';
import { checkPortRemains, checkPortServes } from './port-rules.js';
import { SetupFees } from './setup-fees.js';

type Action = 'approve' | 'reject' | 'activate' | 'delete';

/** The steps in a resource's life that someone asks for. */
@Injectable()
export class ProgressOrder {
  constructor(
    private readonly resources: Resources,
    private readonly lifecycle: Lifecycle,
    private readonly setupFees: SetupFees,
  ) {}

  approve(tx: Transaction, id: string): Promise<Resource> {
    return this.take(tx, id, 'approve', async ({ locked, account, resource, port }) => {
      refuseInArrears(account, 'have an order approved');
      if (port) checkPortRemains(port);
      await this.setupFees.debit(locked, [resource]);
    });
  }

  reject(tx: Transaction, id: string): Promise<Resource> {
    return this.take(tx, id, 'reject');
  }

  activate(tx: Transaction, id: string): Promise<Resource> {
    return this.take(tx, id, 'activate', ({ account, port }) => {
      refuseInArrears(account, 'activate a resource');
      if (port) checkPortServes(port, false);
    });
  }

  delete(tx: Transaction, id: string): Promise<Resource> {
    return this.take(tx, id, 'delete', async () => {
      const [channel] = await liveChannelsOn(tx, [id]);
      if (!channel) return;
      const message = `The port still carries live channels, such as "${channel.id}": delete them first`;
      throw conflict('carries_live_channels', message);
    });
  }

  /** `conditions` runs once the state is known to allow the step; a refusal undoes it. */
  private async take(
    tx: Transaction,
    id: string,
    type: Action,
    conditions?: (subject: LockedResource) => void | Promise<void>,
  ): Promise<Resource> {
    const subject = await this.resources.lock(tx, id);
    await this.lifecycle.at(subject.locked, async (moment) => {
      moment.demand(subject.resource, { type });
      await conditions?.(subject);
      if (type === 'activate') await this.lifecycle.admit(moment, [subject.resource]);
    });
    return subject.resource;
  }
}
