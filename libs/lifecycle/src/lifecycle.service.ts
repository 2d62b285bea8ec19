import type { Account, FundsChange, LockedAccounts } from '@app/accounts';
import { isPort } from '@app/kinds';
import { type NoticeParticulars, type NoticeType, Notifier } from '@app/notifications';
import { Events } from '@app/outbox';
import { byId, Database, groupBy, present, SYSTEM } from '@app/platform';
import { CommandLanes, type Confirmation, Enforcements } from '@app/provisioning';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { COMMAND_MUST_WAIT } from './brake/waiting-commands.js';
import { Calendar } from './calendar/calendar.js';
import { shownBefore } from './funds/before-credit.js';
import { endArrears, followDebts } from './funds/follow-funds.js';
import { ShownDeadlines } from './funds/shown-deadlines.entity.js';
import { Moment } from './moment.js';
import { LASTING_TYPES, readCover } from './overrides/lasting-overrides.js';
import { readArrears } from './policies/policies.js';
import { LIVE_STATES } from './resource-terms.js';
import { Resource } from './resource.entity.js';

interface Cause {
  account: Account;
  type: NoticeType;
  facts: NoticeParticulars;
}

/** Turns what happens to accounts and on the network into events of their resources' machines. */
@Injectable()
export class Lifecycle implements OnModuleInit {
  /** A payment has several moments under one lock, and round trips are most of its cost. */
  private readonly calendars = new WeakMap<LockedAccounts, Calendar>();

  constructor(
    private readonly database: Database,
    private readonly enforcements: Enforcements,
    private readonly commandLanes: CommandLanes,
    private readonly notifier: Notifier,
    private readonly events: Events,
  ) {}

  async onModuleInit(): Promise<void> {
    this.commandLanes.open(COMMAND_MUST_WAIT, (locked, confirmations) =>
      this.confirm(locked, confirmations),
    );
    // An assumed suspension must not earn a real destruction.
    await this.database.transaction(SYSTEM, async (tx) => {
      await tx.query('UPDATE resources SET suspension_confirmed = false WHERE id = ANY($1)', [
        await this.enforcements.sendAssumed(tx),
      ]);
    });
  }

  /** Saves whatever `work` does to the moment. */
  async at<T>(locked: LockedAccounts, work: (moment: Moment) => T | Promise<T>): Promise<T> {
    const calendar = this.calendars.get(locked) ?? (await Calendar.read(locked.tx));
    this.calendars.set(locked, calendar);
    const moment = new Moment(locked, calendar, this.enforcements, this.notifier, this.events);
    const result = await work(moment);
    await moment.save();
    return result;
  }

  /** `causes` are notices of what made the changes, and go out first. */
  async followFunds(
    locked: LockedAccounts,
    changes: FundsChange[],
    causes: Cause[] = [],
  ): Promise<void> {
    const matter = changes.filter(
      ({ account, began, ended, eased, reversal }) =>
        began || eased || ended !== null || (reversal && account.arrearsSince),
    );
    if (matter.length === 0 && causes.length === 0) return;
    const asked = causes.filter(({ account }) => account.arrearsSince);
    const resourcesOf = await readResources(locked, [...matter, ...asked]);
    const followed = matter.map((change) => ({ change, resources: resourcesOf(change) }));
    await locked.tx.insert(
      ShownDeadlines,
      followed.flatMap(({ change, resources }) => shownBefore(change, resources, locked.now)),
    );
    const debtors = followed.filter(({ change }) => change.account.arrearsSince);
    // Arrears that ended on the way to new ones have a moment of their own.
    await this.at(locked, (moment) => {
      for (const debtor of debtors) endArrears(moment, debtor);
    });
    await this.at(locked, async (moment) => {
      for (const cause of causes)
        moment.notices.add(cause.account, cause.type, cause.facts, resourcesOf(cause));
      for (const each of followed) if (!each.change.account.arrearsSince) endArrears(moment, each);
      await followDebts(moment, debtors);
    });
  }

  /** Stores what `followFunds` would need of an unfinished change's entries, and drops them. */
  async setEntriesAside(locked: LockedAccounts, change: FundsChange): Promise<void> {
    const resourcesOf = await readResources(locked, [change]);
    await locked.tx.insert(ShownDeadlines, shownBefore(change, resourcesOf(change), locked.now));
    change.entries.length = 0;
  }

  /** Brings newly active resources under their accounts' lasting overrides and arrears. */
  async admit(moment: Moment, resources: Resource[]): Promise<void> {
    const coverOf = await readCover(moment.locked);
    for (const resource of resources) {
      for (const type of LASTING_TYPES) {
        const cover = coverOf(resource, type);
        if (cover) moment.send(resource, cover);
      }
    }
    const arrearsOf = await readArrears(moment.locked);
    for (const resource of resources) {
      const arrears = arrearsOf(resource);
      if (arrears) moment.send(resource, { type: 'arrears', policy: arrears.policy });
    }
  }

  private async confirm(locked: LockedAccounts, confirmations: Confirmation[]): Promise<void> {
    const cuts = confirmations.filter(({ condition }) => condition !== 'running');
    const ids = cuts.map(({ resourceId }) => resourceId);
    const resources = byId(
      ids.length > 0 ? await locked.tx.select(Resource, 'WHERE id = ANY($1)', [ids]) : [],
    );
    await this.at(locked, (moment) => {
      for (const { resourceId, condition } of cuts) {
        moment.confirm(present(resources.get(resourceId), 'a commanded resource'), condition);
      }
      for (const { resourceId, kind, resumed } of confirmations) {
        if (resumed && isPort({ kind })) moment.restoredPorts.push(resourceId);
      }
    });
  }
}

/** Returns what gives an account's resources that money can still make a difference to. */
async function readResources(
  { tx }: LockedAccounts,
  subjects: { account: Account }[],
): Promise<(subject: { account: Account }) => Resource[]> {
  if (subjects.length === 0) return () => [];
  const resources = await tx.select(Resource, 'WHERE account_id = ANY($1) AND state = ANY($2)', [
    subjects.map(({ account }) => account.id),
    [...LIVE_STATES, 'destroying'],
  ]);
  const byAccount = groupBy(resources, ({ accountId }) => accountId);
  return ({ account }) => byAccount.get(account.id) ?? [];
}
