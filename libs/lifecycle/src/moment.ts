import { type LockedAccounts, requestReview } from '@app/accounts';
import { isPort } from '@app/kinds';
import type { NoticeType, Notifier } from '@app/notifications';
import type { Events } from '@app/outbox';
import { conflict, insertNew } from '@app/platform';
import { type Condition, type Desire, type Enforcements, freeAttachments } from '@app/provisioning';
import { END_FIELDS, followState } from './end-terms.js';
import type { Calendar } from './calendar/calendar.js';
import { Transition } from './history.entities.js';
import { CAUSES, type Happening } from './machine/events.js';
import { isBilled, isInService, MEMORY_FIELDS, nextDueAt } from './machine/standing.js';
import { type Effect, stepperAt } from './machine/step.js';
import { NoticeCollector } from './notice-collector.js';
import { interruptedAmong, noticeInterruptions, noticeRestorations } from './port-interruptions.js';
import { OPEN_STATES, type ResourceState } from './resource-terms.js';
import { Resource } from './resource.entity.js';

const STEPPED_FIELDS = [
  'state',
  'dueAt',
  'activatedAt',
  'billedFrom',
  'endedAt',
  ...END_FIELDS,
  ...MEMORY_FIELDS,
] as const;

/** What happens to locked accounts' resources at one instant: stepped in memory, saved set-wise. */
export class Moment {
  readonly notices = new NoticeCollector();
  /** The accounts that the sweeper is to look at again. */
  readonly toReview = new Set<string>();

  /** The ports that are known to run again. */
  readonly restoredPorts: string[] = [];

  private readonly step: ReturnType<typeof stepperAt>;
  private readonly added = new Set<Resource>();
  private readonly changed = new Set<Resource>();
  private readonly transitions: (Omit<Transition, 'serial'> & Pick<Resource, 'kind'>)[] = [];
  private readonly desires = new Map<string, Desire>();
  private readonly freedPorts = new Set<string>();
  private readonly gone: string[] = [];
  private readonly mayInterrupt: string[] = [];

  constructor(
    readonly locked: LockedAccounts,
    readonly calendar: Calendar,
    private readonly enforcements: Enforcements,
    private readonly notifier: Notifier,
    private readonly events: Events,
  ) {
    this.step = stepperAt(locked.now);
  }

  /** Takes in a `pending` order, or an `active` resource that already runs. */
  add(resource: Resource): void {
    const cause = resource.state === 'pending' ? 'ordered' : 'registered';
    this.added.add(resource);
    this.record(resource, null, cause);
    if (resource.state === 'active') this.perform({ type: 'reportRunning' }, resource, cause);
  }

  /** Steps the machine and changes `resource` in place. False if the event does not fit. */
  send(resource: Resource, happening: Happening, cause = CAUSES[happening.type]): boolean {
    const nextOpen = this.calendar.in(this.locked.owner(resource).timeZone);
    const result = this.step(resource, happening, nextOpen);
    if (!result) return false;
    const from = resource.state;
    const wasShut = resource.shutSince !== null;
    Object.assign(resource, result.next).dueAt = nextDueAt(result.next);
    if (!this.added.has(resource)) this.changed.add(resource);
    if (resource.state !== from) this.record(resource, from, cause);
    if (isPort(resource) && resource.shutSince && !wasShut && from !== 'isolated') {
      this.mayInterrupt.push(resource.id);
    }
    for (const effect of result.effects) this.perform(effect, resource, cause);
    return true;
  }

  /** For what a caller asks: an event that does not fit is refused. */
  demand(resource: Resource, happening: Happening): void {
    if (this.send(resource, happening)) return;
    throw conflict(
      'invalid_state',
      `Cannot ${happening.type} a resource that is ${resource.state}`,
    );
  }

  /** Names the resource in its account's notice of this type. */
  tell(resource: Resource, type: NoticeType): void {
    const desire = this.desires.get(resource.id);
    const resumes = desire?.desired === 'running' && !desire.reported;
    this.notices.name(this.locked.owner(resource), type, resource, resumes);
  }

  confirm(resource: Resource, condition: Condition): void {
    // Shutting it again after a drift moves no deadline.
    if (condition === 'suspended' && !resource.suspensionConfirmed) {
      this.send(resource, { type: 'suspension_confirmed' });
    }
    if (condition === 'destroyed') this.gone.push(resource.id);
    if (condition === 'destroyed' && this.send(resource, { type: 'destruction_confirmed' })) {
      this.toReview.add(resource.accountId);
    }
  }

  async save(): Promise<void> {
    const { tx, now } = this.locked;
    await insertNew(tx, Resource, [...this.added], 'resource');
    await tx.update(Resource, [...this.changed], STEPPED_FIELDS);
    await tx.insert(Transition, this.transitions);
    for (const running of await this.enforcements.desire(tx, now, [...this.desires.values()])) {
      if (isPort(running)) this.restoredPorts.push(running.resourceId);
    }
    await freeAttachments(tx, this.gone);
    await this.events.publish(
      tx,
      this.transitions.map(({ resourceId, accountId, kind, at, from, to, cause, actor }) => ({
        type: 'resource.transitioned',
        accountId,
        at,
        data: { resourceId, accountId, kind, from, to, cause, actor },
      })),
    );
    await noticeInterruptions(tx, this.notices, this.mayInterrupt);
    await noticeRestorations(tx, this.notices, this.restoredPorts);
    const interrupted = await interruptedAmong(tx, this.notices.clearedChannels());
    await this.notifier.issue(this.locked, this.notices.drafts(now, interrupted));
    await requestReview(tx, [...this.toReview, ...(await this.ownersOfFreedPorts())], now);
  }

  private record(resource: Resource, from: ResourceState | null, cause: string): void {
    const { tx, now } = this.locked;
    const { id: resourceId, accountId, kind, state: to, parentId } = resource;
    const billed = isBilled(resource);
    this.transitions.push({
      resourceId,
      accountId,
      kind,
      at: now,
      from,
      to,
      cause,
      actor: tx.actor,
      billed,
    });
    resource.endedAt = OPEN_STATES.includes(to) ? null : (resource.endedAt ?? now);
    followState(resource, from, now);
    // An order that never ran gets no destroy command.
    if (resource.endedAt && !resource.activatedAt) this.gone.push(resourceId);
    if (parentId && (to === 'destroyed' || to === 'deleted')) this.freedPorts.add(parentId);
    const starts = from === null || from === 'isolated' || from === 'destroying';
    const servesOnPort = parentId !== null && starts && isInService(to);
    const isCut = (to === 'isolated' && !resource.shutSince) || to === 'destroying';
    if (servesOnPort || (isPort({ kind }) && isCut)) this.mayInterrupt.push(resourceId);
  }

  private perform(effect: Effect, resource: Resource, cause: string): void {
    const { id: resourceId, accountId, kind, spec, deviceId } = resource;
    const desire = (desired: Condition, reported: boolean): void => {
      this.desires.set(resourceId, {
        resourceId,
        accountId,
        kind,
        spec,
        deviceId,
        desired,
        cause,
        reported,
      });
    };
    switch (effect.type) {
      case 'notify':
        this.tell(resource, effect.params.notice);
        break;
      case 'reportRunning':
        resource.activatedAt ??= this.locked.now;
        resource.billedFrom ??= this.locked.now;
        desire('running', true);
        break;
      case 'command': {
        // Only a deletion gets here in the trial, and the old system carries it out.
        const { inTrial } = this.locked.owner(resource);
        const { desired } = effect.params;
        desire(desired, inTrial);
        if (inTrial || this.enforcements.isAssumed(resource)) this.confirm(resource, desired);
      }
    }
  }

  private async ownersOfFreedPorts(): Promise<string[]> {
    if (this.freedPorts.size === 0) return [];
    const ports = await this.locked.tx.select(Resource, 'WHERE id = ANY($1)', [
      [...this.freedPorts],
    ]);
    return ports.map(({ accountId }) => accountId);
  }
}
