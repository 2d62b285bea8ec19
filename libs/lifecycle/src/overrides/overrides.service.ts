import { randomUUID } from 'node:crypto';
import { Accounts, type LockedAccounts, refuseInTrial } from '@app/accounts';
import {
  Clock,
  conflict,
  Database,
  givenFields,
  invalid,
  notFound,
  type Page,
  type PageRequest,
  readPage,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Lifecycle } from '../lifecycle.service.js';
import type { OverrideHappening } from '../machine/events.js';
import { readArrears } from '../policies/policies.js';
import { LIVE_STATES } from '../resource-terms.js';
import { Resource } from '../resource.entity.js';
import { lasts, lastsAt, readCover } from './lasting-overrides.js';
import { Override } from './override.entity.js';
import type { OverrideRequest } from './override.schema.js';

const CUTS: readonly OverrideRequest['type'][] = ['isolate', 'destroy', 'suspend'];

export type OverrideTarget = Pick<Override, 'accountId' | 'resourceId'>;

export interface OverrideResult {
  override: Omit<Override, 'serial'>;
  now: Date;
  changes: { before: Resource; after: Resource }[];
}

@Injectable()
export class Overrides {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly accounts: Accounts,
    private readonly lifecycle: Lifecycle,
  ) {}

  /** On an account it applies to each resource that it fits. */
  async apply(
    tx: Transaction,
    target: OverrideTarget,
    request: OverrideRequest,
  ): Promise<OverrideResult> {
    const locked = await this.accounts.lock(tx, [target.accountId]);
    const { now } = locked;
    const account = locked.named(target.accountId);
    if (CUTS.includes(request.type)) refuseInTrial(account);
    checkRequest(request, target, now);
    const override = {
      hours: null,
      until: null,
      ...givenFields(request),
      ...target,
      type: request.type,
      reason: request.reason,
      id: randomUUID(),
      at: now,
      actor: tx.actor,
      endedAt: null,
      endedBy: null,
    };
    await tx.insert(Override, [override]);
    const coverOf = await readCover(locked);
    const arrearsOf = await readArrears(locked);
    const changes = await this.send(locked, target, (resource) => {
      switch (request.type) {
        case 'extend':
        case 'restore':
          return { type: request.type, hours: request.hours, arrears: arrearsOf(resource) };
        case 'hold':
        case 'exempt':
        case 'suspend':
          return coverOf(resource, request.type);
        default:
          return { type: request.type };
      }
    });
    // One that lasts, on an account, also covers the resources to come.
    if (changes.length === 0 && (target.resourceId || !lasts(override, now))) {
      throw conflict('invalid_state', await misfit(tx, target, request.type));
    }
    return { override, now, changes };
  }

  /** Ends an override that lasts. A resource that another one covers stays covered. */
  async end(tx: Transaction, id: string): Promise<OverrideResult> {
    const found = await tx.manager.findOneBy(Override, { id });
    if (!found) throw notFound('override', id);
    const locked = await this.accounts.lock(tx, [found.accountId]);
    const override = await tx.manager.findOneByOrFail(Override, { id });
    if (!lasts(override, locked.now))
      throw conflict(
        'invalid_state',
        'Only a hold, an exemption or a suspension that still lasts can be ended',
      );
    Object.assign(override, { endedAt: locked.now, endedBy: tx.actor });
    await tx.update(Override, [override], ['endedAt', 'endedBy']);
    const coverOf = await readCover(locked);
    const arrearsOf = await readArrears(locked);
    const changes = await this.send(locked, override, (resource) => {
      if (override.type === 'hold') return coverOf(resource, 'hold') ?? { type: 'end_hold' };
      if (override.type === 'suspend')
        return coverOf(resource, 'suspend') ?? { type: 'end_suspension' };
      return coverOf(resource, 'exempt') ?? { type: 'end_exemption', arrears: arrearsOf(resource) };
    });
    return { override, now: locked.now, changes };
  }

  async list(
    filter: Partial<OverrideTarget> & { lasting?: boolean },
    page: PageRequest,
  ): Promise<Page<Override> & { now: Date }> {
    const now = await this.clock.now(this.database);
    const { accountId, resourceId, lasting } = filter;
    const query = this.database.manager
      .createQueryBuilder(Override, 'o')
      .where(givenFields({ accountId, resourceId }));
    if (lasting !== undefined) query.andWhere(`(${lastsAt(':now')}) = :lasting`, { now, lasting });
    return { ...(await readPage(query, 'serial', page)), now };
  }

  private async send(
    locked: LockedAccounts,
    { accountId, resourceId }: OverrideTarget,
    happeningFor: (resource: Resource) => OverrideHappening | null,
  ): Promise<OverrideResult['changes']> {
    const resources = await locked.tx.select(
      Resource,
      'WHERE account_id = $1 AND id = coalesce($2, id) AND state = ANY($3) ORDER BY id',
      [accountId, resourceId, [...LIVE_STATES, 'destroying']],
    );
    return this.lifecycle.at(locked, async (moment) => {
      const changes = resources.flatMap((resource) => {
        const before = { ...resource };
        const happening = happeningFor(resource);
        return happening && moment.send(resource, happening) ? { before, after: resource } : [];
      });
      const rescued = changes
        .filter(({ before, after }) => before.state === 'destroying' && after.state === 'active')
        .map(({ after }) => after);
      if (rescued.length > 0) await this.lifecycle.admit(moment, rescued);
      for (const resource of rescued) {
        const { arrearsSince } = locked.owner(resource);
        moment.tell(resource, arrearsSince ? 'deadline_changed' : 'arrears_cleared');
      }
      return changes;
    });
  }
}

function checkRequest(request: OverrideRequest, { resourceId }: OverrideTarget, now: Date): void {
  if ('until' in request && request.until && request.until <= now) {
    throw invalid('until', `must be in the future: it is now ${now.toISOString()}`);
  }
  const { type } = request;
  if (!resourceId && (type === 'destroy' || type === 'rescue'))
    throw invalid('type', `cannot be ${type} on a whole account: ${type} its resources one by one`);
  if (request.type === 'destroy' && request.confirm !== resourceId)
    throw invalid('confirm', 'must be the id of the resource to destroy');
}

async function misfit(
  tx: Transaction,
  { resourceId }: OverrideTarget,
  type: string,
): Promise<string> {
  if (!resourceId) return `The account has no resource in a state to ${type}`;
  const { state } = await tx.manager.findOneByOrFail(Resource, { id: resourceId });
  return `Cannot ${type} a resource that is ${state}`;
}
