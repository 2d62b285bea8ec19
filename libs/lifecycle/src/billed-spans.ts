import { groupBy, type JsonObject, later, type Store, unique } from '@app/platform';
import { type LateResume, readLateResumes } from '@app/provisioning';
import { SpecChange, Transition } from './history.entities.js';
import { isInService } from './machine/standing.js';
import { Override } from './overrides/override.entity.js';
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

type Turn = Pick<Transition, 'serial' | 'accountId' | 'at' | 'to' | 'billed'>;

/**
 * Reads from the history when each resource was billed, and at which specification. With `paidUp`,
 * the answer is for that account ending its arrears now.
 */
export async function readBilledSpans(
  store: Store,
  resources: Resource[],
  now: Date,
): Promise<(resource: Resource, paidUp?: boolean) => Span[]> {
  const ids = unique(resources.flatMap(({ id, parentId }) => (parentId ? [id, parentId] : id)));
  const clause = 'WHERE resource_id = ANY($1) ORDER BY resource_id, serial';
  const resourceOf = ({ resourceId }: { resourceId: string }): string => resourceId;
  const transitions = groupBy(await store.select(Transition, clause, [ids]), resourceOf);
  const changes = groupBy(await store.select(SpecChange, clause, [ids]), resourceOf);
  const lateResumes = groupBy(await readLateResumes(store, ids, now), resourceOf);
  const suspensionsOver = await readPortSuspensions(store, resources, transitions);
  return (resource, paidUp = false) => {
    const historyOf = (id: string): Turn[] => {
      const turns = transitions.get(id) ?? [];
      const last = turns.at(-1);
      if (!paidUp || last?.to !== 'isolated' || last.accountId !== resource.accountId) return turns;
      return [...turns, { ...last, serial: 'Infinity', at: now, to: 'active', billed: true }];
    };
    const history = historyOf(resource.id);
    const portId = resource.parentId ?? '';
    const waits = (lateResumes.get(resource.id) ?? []).filter((late) =>
      restartsBilling(late, history),
    );
    const spans = ownSpans(resource, history, changes.get(resource.id) ?? []);
    // Even a span of no length would bill its day.
    const own = cutOut(
      spans.filter((span) => !waits.some((wait) => isWithin(span, wait))),
      waits,
    );
    const cuts = [
      ...isolationsOf(historyOf(portId)),
      ...(lateResumes.get(portId) ?? []),
      ...suspensionsOver(resource),
    ];
    // A channel that its port cuts off is not billed for the service that it does not get.
    const served = own.flatMap((span) => (span.needsPort ? cutOut([span], cuts) : span));
    return resource.endsAt ? until(resource.endsAt, served) : served;
  };
}

function ownSpans(resource: Resource, transitions: Turn[], changes: SpecChange[]): Span[] {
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

/** What was billed all along has no billing to restart. */
const restartsBilling = ({ from }: LateResume, history: Turn[]): boolean =>
  history.some(
    ({ at, billed }, index) =>
      billed && history[index - 1]?.billed === false && at.getTime() === from.getTime(),
  );

/** When a port was isolated or gone. */
function isolationsOf(transitions: Turn[]): Interval[] {
  return transitions.flatMap(({ at, to }, index) => {
    if (to !== 'isolated') return [];
    const resumed = transitions.slice(index).find((next) => isInService(next.to));
    return { from: at, to: resumed?.at ?? null };
  });
}

/** Returns what tells when a tenant's port was suspended. The port's own account pays on. */
async function readPortSuspensions(
  store: Store,
  resources: Resource[],
  transitions: Map<string, Transition[]>,
): Promise<(channel: Resource) => Interval[]> {
  const partnerOf = ({ parentId, accountId }: Resource): string[] => {
    const owner = transitions.get(parentId ?? '')?.[0]?.accountId;
    return owner && owner !== accountId ? [owner] : [];
  };
  const partners = unique(resources.flatMap(partnerOf));
  if (partners.length === 0) return () => [];
  const clause = `WHERE account_id = ANY($1) AND type = 'suspend'`;
  const suspensions = groupBy(
    await store.select(Override, clause, [partners]),
    ({ accountId }) => accountId,
  );
  return (channel) =>
    partnerOf(channel)
      .flatMap((partner) => suspensions.get(partner) ?? [])
      .filter(({ resourceId }) => resourceId === null || resourceId === channel.parentId)
      .map(({ at, endedAt }) => ({ from: at, to: endedAt }));
}

const isWithin = (span: Interval, { from, to }: LateResume): boolean =>
  span.from >= from && span.to !== null && span.to <= to;

/** Not even a span of no length is left at the end, since at midnight it would bill the new day. */
const until = (end: Date, spans: Span[]): Span[] =>
  cutOut(
    spans.filter(({ from }) => from < end),
    [{ from: end, to: null }],
  );

const cutOut = (spans: Span[], cuts: Interval[]): Span[] =>
  cuts.reduce((left, cut) => left.flatMap((span) => without(cut, span)), spans);

function without(cut: Interval, span: Span): Span[] {
  if (span.to !== null && span.to <= cut.from) return [span];
  const before = span.from < cut.from ? [{ ...span, to: cut.from }] : [];
  if (!cut.to || (span.to && span.to <= cut.to && span.from < cut.to)) return before;
  return [...before, { ...span, from: later(span.from, cut.to) }];
}
