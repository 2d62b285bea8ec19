import type { Schemas } from '../../api/client';
import { type ShownState, shownState } from '../shown-state';

type Resource = Schemas['Resource'];
type State = Resource['state'];

export interface Band {
  state: State;
  /** The current band's name and look, which the network may keep from being its state's. */
  shown?: ShownState;
  from: string;
  /** Null when no end is in sight. */
  to: string | null;
  when: 'past' | 'current' | 'coming';
  /** Its deadline has passed, and something keeps it from starting. */
  waits?: boolean;
}

const DAY = 86_400_000;

const isWindow = (state: State): boolean => state === 'protection' || state === 'isolated';

/** A hold moves the deadlines by an amount that is known only when it ends. */
function stepsAhead({ state, hold, isolateAt, destroyAt, endsAt }: Resource, now: string) {
  const steps: { to: State; at: string }[] = [];
  if (hold || !isWindow(state)) return steps;
  if (state === 'protection' && isolateAt) steps.push({ to: 'isolated', at: isolateAt });
  if (destroyAt) steps.push({ to: 'destroyed', at: destroyAt });
  // An end that has passed is waiting, and the arrears go on meanwhile.
  if (!endsAt || endsAt <= now || (destroyAt && destroyAt < endsAt)) return steps;
  return [...steps.filter(({ at }) => at < endsAt), { to: 'deleted' as const, at: endsAt }];
}

/** The states that a resource has been in, and will be in if nobody pays. `history` is oldest first. */
export function bandsOf(resource: Resource, history: Schemas['Transition'][], now: string): Band[] {
  // The two are read apart, so one of them may be a step ahead for a moment.
  const agree = history.at(-1)?.to === resource.state;
  const ahead = agree ? stepsAhead(resource, now) : [];
  const shown = agree ? shownState(resource) : undefined;
  const isDue = (at: string) => Date.parse(at) <= Date.parse(now);
  const endAt = (at: string | undefined) => (at && !isDue(at) ? at : null);
  const lived = history.map(({ to: state, at: from }, index): Band => {
    const next = history[index + 1];
    return next
      ? { state, from, to: next.at, when: 'past' }
      : { state, shown, from, to: endAt(ahead[0]?.at), when: 'current' };
  });
  const coming = ahead.map(({ to: state, at: from }, index): Band => {
    return { state, from, to: endAt(ahead[index + 1]?.at), when: 'coming', waits: isDue(from) };
  });
  return [...lived.filter(({ state, from, to }) => from !== to || isWindow(state)), ...coming];
}

/**
 * A band's share of the bar, and how far through it `now` is. The windows are to scale; the rest
 * is cut short, or a year of service would leave them no room.
 */
export function measure({ state, from, to }: Band, now: string) {
  const start = Date.parse(from);
  const elapsed = Math.max(0, Date.parse(now) - start);
  const length = to ? Date.parse(to) - start : elapsed + Math.max(5 * DAY, elapsed / 4);
  return {
    days: Math.min(length / DAY, isWindow(state) ? 60 : 5),
    progress: length > 0 ? Math.min(1, elapsed / length) : 0,
  };
}
