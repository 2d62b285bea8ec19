import { groupBy, type JsonObject, type Store } from '@app/platform';
import { SpecChange, Transition } from './history.entities.js';
import type { Resource } from './resource.entity.js';

interface Span {
  from: Date;
  to: Date | null;
  spec: JsonObject;
}

/** Reads from the history when each resource was billed, and at which specification. */
export async function readBilledSpans(
  store: Store,
  resources: Resource[],
): Promise<(resource: Resource) => Span[]> {
  const ids = [resources.map(({ id }) => id)];
  const clause = 'WHERE resource_id = ANY($1) ORDER BY resource_id, serial';
  const resourceOf = ({ resourceId }: { resourceId: string }): string => resourceId;
  const transitions = groupBy(await store.select(Transition, clause, ids), resourceOf);
  const changes = groupBy(await store.select(SpecChange, clause, ids), resourceOf);
  return (resource) =>
    billedSpans(resource, transitions.get(resource.id) ?? [], changes.get(resource.id) ?? []);
}

function billedSpans(resource: Resource, transitions: Transition[], changes: SpecChange[]): Span[] {
  const turns = [...transitions, ...changes].sort((a, b) => Number(a.serial) - Number(b.serial));
  const spans: Span[] = [];
  let spec = changes[0]?.before ?? resource.spec;
  let open: Span | null = null;
  for (const turn of turns) {
    if ('after' in turn) spec = turn.after;
    const billed: boolean = 'billed' in turn ? turn.billed : open !== null;
    if (open && (!billed || open.spec !== spec)) {
      open.to = turn.at;
      open = null;
    }
    if (billed && !open) {
      const from = spans.length === 0 ? (resource.billedFrom ?? turn.at) : turn.at;
      spans.push((open = { from, to: null, spec }));
    }
  }
  return spans;
}
