import { groupBy, type JsonObject, later, type Store, unique } from '@app/platform';
import { SpecChange, Transition } from './history.entities.js';
import { isInService } from './machine/standing.js';
import type { Resource } from './resource.entity.js';

interface Interval {
  from: Date;
  to: Date | null;
}

interface Span extends Interval {
  spec: JsonObject;
  /** It is a channel in service, so its port's cuts count. */
  needsPort: boolean;
}

/** Reads from the history when each resource was billed, and at which specification. */
export async function readBilledSpans(
  store: Store,
  resources: Resource[],
): Promise<(resource: Resource) => Span[]> {
  const ids = [unique(resources.flatMap(({ id, parentId }) => (parentId ? [id, parentId] : id)))];
  const clause = 'WHERE resource_id = ANY($1) ORDER BY resource_id, serial';
  const resourceOf = ({ resourceId }: { resourceId: string }): string => resourceId;
  const transitions = groupBy(await store.select(Transition, clause, ids), resourceOf);
  const changes = groupBy(await store.select(SpecChange, clause, ids), resourceOf);
  return (resource) => {
    const own = ownSpans(
      resource,
      transitions.get(resource.id) ?? [],
      changes.get(resource.id) ?? [],
    );
    const cuts = cutsOf(transitions.get(resource.parentId ?? '') ?? []);
    return cuts.reduce((spans, cut) => spans.flatMap((span) => without(cut, span)), own);
  };
}

function ownSpans(resource: Resource, transitions: Transition[], changes: SpecChange[]): Span[] {
  const turns = [...transitions, ...changes].sort((a, b) => Number(a.serial) - Number(b.serial));
  const spans: Span[] = [];
  let spec = changes[0]?.before ?? resource.spec;
  let billed = false;
  let needsPort = false;
  let open: Span | null = null;
  for (const turn of turns) {
    if ('after' in turn) spec = turn.after;
    else [billed, needsPort] = [turn.billed, resource.parentId !== null && isInService(turn.to)];
    if (open && (!billed || open.spec !== spec || open.needsPort !== needsPort)) {
      open.to = turn.at;
      open = null;
    }
    if (billed && !open) {
      const from = spans.length === 0 ? (resource.billedFrom ?? turn.at) : turn.at;
      spans.push((open = { from, to: null, spec, needsPort }));
    }
  }
  return spans;
}

/** When a port was isolated or gone. */
function cutsOf(transitions: Transition[]): Interval[] {
  return transitions.flatMap(({ at, to }, index) => {
    if (to !== 'isolated') return [];
    const resumed = transitions.slice(index).find((next) => isInService(next.to));
    return { from: at, to: resumed?.at ?? null };
  });
}

/** A channel that its port cuts off is not billed for the service that it does not get. */
function without(cut: Interval, span: Span): Span[] {
  const endsFirst = span.to !== null && span.to <= cut.from;
  if (!span.needsPort || endsFirst) return [span];
  const before = span.from < cut.from ? [{ ...span, to: cut.from }] : [];
  if (!cut.to || (span.to && span.to <= cut.to && span.from < cut.to)) return before;
  return [...before, { ...span, from: later(span.from, cut.to) }];
}
