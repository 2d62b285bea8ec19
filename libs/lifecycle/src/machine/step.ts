import type { NoticeType } from '@app/notifications';
import type { Condition } from '@app/provisioning';
import { transition } from 'xstate';
import { RESOURCE_STATES, type ResourceState } from '../resource-terms.js';
import type { Happening, LifecycleEvent } from './events.js';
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
  return { next: { state: next.value, ...next.context }, effects: actions as Effect[] };
}

/**
 * Steps many resources at one instant. An account's resources mostly stand alike, and a step is
 * pure, so one that is the same as the last is not worked out again.
 */
export function stepperAt(now: Date): (standing: Standing, happening: Happening) => Step | null {
  const lastByType = new Map<
    string,
    { from: Standing; happening: Happening; result: Step | null }
  >();
  return (standing, happening) => {
    const last = lastByType.get(happening.type);
    if (last && isSame(last.happening, happening) && standsAlike(last.from, standing))
      return last.result;
    const result = step(standing, { now, ...happening });
    lastByType.set(happening.type, {
      from: { state: standing.state, ...memoryOf(standing) },
      happening,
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
