import type { LockedAccounts } from '@app/accounts';
import { hasReached } from '../machine/deadlines.js';
import type { Circumstances } from '../machine/events.js';
import { liveChannelsOn } from '../ports.js';
import type { Resource } from '../resource.entity.js';

/** Reads what the safeguards ask about these resources, in a fixed number of queries. */
export async function readCircumstances(
  locked: LockedAccounts,
  resources: Resource[],
): Promise<(resource: Resource) => Circumstances> {
  const doomed = resources.filter(
    (r) => r.state === 'isolated' && hasReached(locked.now, r.destroyAt),
  );
  const ports = doomed.filter(({ kind }) => kind === 'port').map(({ id }) => id);
  const carrying = new Set(
    (await liveChannelsOn(locked.tx, ports)).map(({ parentId }) => parentId),
  );
  return (resource) => ({
    inArrears: locked.owner(resource).arrearsSince !== null,
    carriesLiveChannels: carrying.has(resource.id),
  });
}
