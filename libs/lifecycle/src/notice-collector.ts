import type { Account } from '@app/accounts';
import { serviceTerms } from '@app/kinds';
import type {
  NoticedResource,
  NoticeDraft,
  NoticeParticulars,
  NoticeType,
} from '@app/notifications';
import { earliest } from '@app/platform';
import type { Resource } from './resource.entity.js';

interface Collected {
  account: Account;
  type: NoticeType;
  facts?: NoticeParticulars;
  /** Each with whether it resumes. */
  named: Map<Resource, boolean>;
  /** Whose deadlines give the date to pay by, in a notice that names none. */
  atStake?: Resource[];
}

const isWarning = ({ type }: Collected): number => Number(type.endsWith('_warning'));

/** Gathers one notice for each account and type, however many resources it concerns. */
export class NoticeCollector {
  private readonly notices = new Map<string, Collected>();

  add(
    account: Account,
    type: NoticeType,
    facts?: NoticeParticulars,
    atStake?: Resource[],
  ): Collected {
    const key = `${type} ${account.id}`;
    const notice = this.notices.get(key) ?? { account, type, facts, atStake, named: new Map() };
    this.notices.set(key, notice);
    return notice;
  }

  name(account: Account, type: NoticeType, resource: Resource, resumes = false): void {
    this.add(account, type).named.set(resource, resumes);
  }

  /** Withdraws a notice for a fuller one. False if there was none. */
  take(account: Account, type: NoticeType): boolean {
    return this.notices.delete(`${type} ${account.id}`);
  }

  /** The channels that would be said to be well again. */
  clearedChannels(): string[] {
    return [...this.notices.values()]
      .filter(({ type }) => type === 'arrears_cleared')
      .flatMap(({ named }) =>
        [...named.keys()].flatMap(({ id, parentId }) => (parentId ? id : [])),
      );
  }

  /** Describes the resources as they are now, so call it after the last step. */
  drafts(now: Date, interrupted: Set<string>): NoticeDraft[] {
    // A warning goes last, so that no other notice of this moment overtakes it.
    return [...this.notices.values()]
      .sort((a, b) => isWarning(a) - isWarning(b))
      .map(({ account, type, facts, named, atStake }) => {
        const next = earliest((atStake ?? [...named.keys()]).map(nextStepAt));
        const resources = [...named]
          .map(([resource, resumes]) =>
            interrupted.has(resource.id) && type === 'arrears_cleared'
              ? { ...noticed(resource, false, now), stopped: 'interrupted' as const }
              : noticed(resource, resumes, now),
          )
          .sort((a, b) => (a.id < b.id ? -1 : 1));
        const payBy = next && next > now ? next : null;
        return { account, type, payBy, facts: { ...facts, resources } };
      });
  }
}

/** A hold will move the deadlines, by a time that is not known until it ends. */
function nextStepAt({ state, isolateAt, destroyAt, heldSince }: Resource): Date | null {
  if (heldSince) return null;
  return state === 'protection' ? isolateAt : state === 'isolated' ? destroyAt : null;
}

function noticed(resource: Resource, resumes: boolean, now: Date): NoticedResource {
  const { id, name, kind, state, destroyAt, shutSince, endsAt, endedAt } = resource;
  const next = nextStepAt(resource);
  const overdue = next !== null && next <= now;
  const isDated = next !== null && !overdue;
  return {
    id,
    name,
    kind,
    ...(kind === 'service' && { product: serviceTerms(resource.spec).product }),
    isolateAt: isDated && state === 'protection' ? next.toISOString() : null,
    destroyAt: isDated && destroyAt ? destroyAt.toISOString() : null,
    ...(endsAt && !endedAt && { endsAt: endsAt.toISOString() }),
    ...(resumes && { resumes }),
    ...(overdue && { overdue: state === 'protection' ? 'isolation' : 'destruction' }),
    ...(shutSince && { stopped: 'suspended' }),
    ...(state === 'destroying' && { stopped: 'destroying' }),
  };
}
