import type { Account } from '@app/accounts';
import type { NoticedResource, NoticeDraft, NoticeType } from '@app/notifications';
import type { Resource } from './resource.entity.js';

interface Collected {
  account: Account;
  type: NoticeType;
  resources: Map<Resource, Partial<NoticedResource>>;
}

/** Gathers one notice for each account and type, however many resources it concerns. */
export class NoticeCollector {
  private readonly notices = new Map<string, Collected>();

  add(
    account: Account,
    type: NoticeType,
    resource?: Resource,
    more: Partial<NoticedResource> = {},
  ): void {
    const key = `${type} ${account.id}`;
    let notice = this.notices.get(key);
    if (!notice) this.notices.set(key, (notice = { account, type, resources: new Map() }));
    if (resource) notice.resources.set(resource, more);
  }

  /** Describes the resources as they are now, so call it after the last step. */
  drafts(): NoticeDraft[] {
    return [...this.notices.values()].map(({ account, type, resources }) => ({
      account,
      type,
      facts: {
        resources: [...resources]
          .map(([resource, more]) => Object.assign(noticed(resource), more))
          .sort((a, b) => (a.id < b.id ? -1 : 1)),
      },
    }));
  }
}

function noticed(resource: Resource): NoticedResource {
  const { id, name, kind, state, isolateAt, destroyAt, heldSince } = resource;
  // A hold will move the deadlines, by a time that is not known until it ends.
  const ahead = (deadline: Date | null, isAhead: boolean): string | null =>
    isAhead && deadline && !heldSince ? deadline.toISOString() : null;
  return {
    id,
    name,
    kind,
    isolateAt: ahead(isolateAt, state === 'protection'),
    destroyAt: ahead(destroyAt, state === 'protection' || state === 'isolated'),
  };
}
