import type { NoticeType } from '@app/notifications';
import type { Condition } from '@app/provisioning';
import { transition } from 'xstate';
import { RESOURCE_STATES, type ResourceState } from '../resource-terms.js';
import type { LifecycleEvent } from './events.js';
import { resourceMachine } from './resource.machine.js';
import { BLANK_MEMORY, type Standing } from './standing.js';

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
  const snapshot = { ...snapshots[standing.state], context: standing };
  const [next, actions] = transition(resourceMachine, snapshot, event);
  if (next === snapshot && actions.length === 0) return null;
  return { next: { ...next.context, state: next.value }, effects: actions as Effect[] };
}
