import type { Store } from '@app/platform';
import { LIVE_STATES } from './resource-terms.js';
import { Resource } from './resource.entity.js';

/** The channels on these ports that were activated and are not yet destroyed or deleted. */
export async function liveChannelsOn(store: Store, portIds: string[]): Promise<Resource[]> {
  if (portIds.length === 0) return [];
  return store.select(Resource, 'WHERE parent_id = ANY($1) AND state = ANY($2) ORDER BY id', [
    portIds,
    [...LIVE_STATES, 'destroying'],
  ]);
}
