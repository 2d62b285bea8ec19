import type { Account, LockedAccounts } from '@app/accounts';
import { Notifier } from '@app/notifications';
import { byId, Database, Events, present, SYSTEM } from '@app/platform';
import { CommandLanes, type Confirmation, Enforcements } from '@app/provisioning';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Moment } from './moment.js';
import { LASTING_TYPES, readCover } from './overrides/lasting-overrides.js';
import { readArrears } from './policies/policies.js';
import { LIVE_STATES } from './resource-terms.js';
import { Resource } from './resource.entity.js';

/** Turns what happens to accounts and on the network into events of their resources' machines. */
@Injectable()
export class Lifecycle implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly enforcements: Enforcements,
    private readonly commandLanes: CommandLanes,
    private readonly notifier: Notifier,
    private readonly events: Events,
  ) {}

  async onModuleInit(): Promise<void> {
    this.commandLanes.open((locked, confirmations) => this.confirm(locked, confirmations));
    // An assumed suspension must not earn a real destruction.
    await this.database.transaction(SYSTEM, async (tx) => {
      await tx.query('UPDATE resources SET suspension_confirmed = false WHERE id = ANY($1)', [
        await this.enforcements.sendAssumed(tx),
      ]);
    });
  }

  /** Saves whatever `work` does to the moment. */
  async at<T>(locked: LockedAccounts, work: (moment: Moment) => T | Promise<T>): Promise<T> {
    const moment = new Moment(locked, this.enforcements, this.notifier, this.events);
    const result = await work(moment);
    await moment.save();
    return result;
  }

  /** For accounts whose arrears have just begun or ended. */
  async followArrears(locked: LockedAccounts, turned: Account[]): Promise<void> {
    if (turned.length === 0) return;
    const resources = await locked.tx.select(
      Resource,
      'WHERE account_id = ANY($1) AND state = ANY($2)',
      [turned.map(({ id }) => id), LIVE_STATES],
    );
    await this.at(locked, async (moment) => {
      for (const account of turned) {
        moment.notices.add(account, account.arrearsSince ? 'arrears_started' : 'arrears_cleared');
      }
      for (const resource of await startCountdowns(moment, resources)) {
        moment.notices.add(locked.owner(resource), 'arrears_started', resource);
      }
      for (const resource of resources) {
        const account = locked.owner(resource);
        const resumes = resource.state === 'isolated';
        if (!account.arrearsSince && moment.send(resource, { type: 'arrears_cleared' })) {
          moment.notices.add(account, 'arrears_cleared', resource, { resumes });
        }
      }
    });
  }

  /** Brings newly active resources under their accounts' holds, exemptions and arrears. */
  async admit(moment: Moment, resources: Resource[]): Promise<void> {
    const coverOf = await readCover(moment.locked);
    for (const resource of resources) {
      for (const type of LASTING_TYPES) {
        const cover = coverOf(resource, type);
        if (cover) moment.send(resource, cover);
      }
    }
    await startCountdowns(moment, resources);
  }

  private async confirm(locked: LockedAccounts, confirmations: Confirmation[]): Promise<void> {
    const cuts = confirmations.filter(({ condition }) => condition !== 'running');
    if (cuts.length === 0) return;
    const ids = cuts.map(({ resourceId }) => resourceId);
    const resources = byId(await locked.tx.select(Resource, 'WHERE id = ANY($1)', [ids]));
    await this.at(locked, (moment) => {
      for (const { resourceId, condition } of cuts) {
        moment.confirm(present(resources.get(resourceId), 'a commanded resource'), condition);
      }
    });
  }
}

/** Starts the windows of those whose accounts are in arrears, and returns the ones started. */
async function startCountdowns(moment: Moment, resources: Resource[]): Promise<Resource[]> {
  const arrearsOf = await readArrears(moment.locked);
  return resources.filter((resource) => {
    const arrears = arrearsOf(resource);
    return arrears !== null && moment.send(resource, { type: 'arrears', policy: arrears.policy });
  });
}
