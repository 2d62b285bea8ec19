import type { NoticeType } from '@app/notifications';
import type { Condition } from '@app/provisioning';
import { transition } from 'xstate';
import { RESOURCE_STATES, type ResourceState } from '../resource-terms.js';
import type { Happening, LifecycleEvent, NextOpen } from './events.js';
import { toOpenDays } from './open-days.js';
import { resourceMachine } from './resource.machine.js';
import { BLANK_MEMORY, type Memory, MEMORY_FIELDS, type Standing } from './standing.js';

export type Effect =
  | { type: 'command'; params: { desired: Condition } }
  | { type: 'notify'; params: { notice: NoticeType } }
  | { type: 'reportRunning' };

export interface Step {
  next: Standing;
  effects: Effect[];
}

const TELL_DEADLINES: Effect = { type: 'notify', params: { notice: 'deadline_changed' } };

// Resolving a state costs more than stepping it, and depends on nothing but its name.
const snapshots = Object.fromEntries(
  RESOURCE_STATES.map((value) => [
    value,
    resourceMachine.resolveState({ value, context: BLANK_MEMORY }),
  ]),
) as Record<ResourceState, ReturnType<typeof resourceMachine.resolveState>>;

/** Returns what an event makes of a resource and the effects to write, or null if it does not fit. */
export function step(standing: Standing, event: LifecycleEvent): Step | null {
  const snapshot = { ...snapshots[standing.state], context: memoryOf(standing) };
  const [next, actions] = transition(resourceMachine, snapshot, event);
  if (next === snapshot && actions.length === 0) return null;
  const result = { next: { state: next.value, ...next.context }, effects: actions as Effect[] };
  return keepToCalendar(standing, result, event);
}

const isCountingDown = ({ state }: Standing): boolean =>
  state === 'protection' || state === 'isolated';

/** Every step ends here, so no way of setting a deadline can leave it on a closed day. */
function keepToCalendar(before: Standing, { next, effects }: Step, event: LifecycleEvent): Step {
  const moved = isCountingDown(next) ? toOpenDays(next, event) : null;
  if (!moved) return { next, effects };
  // Any notice names the deadlines as they end up, and a new countdown has its own first one.
  const untold = isCountingDown(before) && !effects.some(({ type }) => type === 'notify');
  return { next: { ...next, ...moved }, effects: untold ? [...effects, TELL_DEADLINES] : effects };
}

/**
 * Steps many resources at one instant. An account's resources mostly stand alike, and a step is
 * pure, so one that is the same as the last is not worked out again.
 */
export function stepperAt(
  now: Date,
): (standing: Standing, happening: Happening, nextOpen?: NextOpen) => Step | null {
  const lastByType = new Map<
    string,
    { from: Standing; happening: Happening; nextOpen?: NextOpen; result: Step | null }
  >();
  return (standing, happening, nextOpen) => {
    const last = lastByType.get(happening.type);
    if (
      last &&
      last.nextOpen === nextOpen &&
      isSame(last.happening, happening) &&
      standsAlike(last.from, standing)
    )
      return last.result;
    const result = step(standing, { now, nextOpen, ...happening });
    lastByType.set(happening.type, {
      from: { state: standing.state, ...memoryOf(standing) },
      happening,
      nextOpen,
      result,
    });
    return result;
  };
}

const memoryOf = (standing: Standing): Memory =>
  Object.fromEntries(MEMORY_FIELDS.map((field) => [field, standing[field]])) as unknown as Memory;

const standsAlike = (a: Standing, b: Standing): boolean =>
  a.state === b.state && MEMORY_FIELDS.every((field) => isSame(a[field], b[field]));

/** For plain data only. Node's own deep comparison would cost much of what it saves. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Date || b instanceof Date) return a.valueOf() === b.valueOf();
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
