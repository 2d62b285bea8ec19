import { earliest, later } from '@app/platform';
import type { ResourceState } from '../resource-terms.js';
import { hasReached } from './deadlines.js';
import type { Circumstances, Happening, NextOpen } from './events.js';
import { isBilled, nextDueAt, type Standing } from './standing.js';
import { step } from './step.js';

export interface Outlook {
  now: Date;
  nextOpen?: NextOpen;
  circumstancesAt: (at: Date) => Circumstances;
  /** What will happen besides the resource's own deadlines, in order of time. */
  happenings: { at: Date; happening?: Happening }[];
}

export interface ForeseenStep {
  at: Date;
  to: ResourceState;
  billed: boolean;
}

/** Steps a copy of the resource until nothing more falls due, with a provisioner that confirms. */
export function foresee(
  standing: Standing,
  { now, nextOpen, circumstancesAt, happenings }: Outlook,
): ForeseenStep[] {
  const steps: ForeseenStep[] = [];
  const ahead = [...happenings];
  let current = standing;
  const send = (happening: Happening, at: Date): void => {
    const next = step(current, { ...happening, now: at, nextOpen })?.next ?? current;
    if (next.state !== current.state) steps.push({ at, to: next.state, billed: isBilled(next) });
    current = next;
    if (next.state === 'isolated' && !next.suspensionConfirmed)
      send({ type: 'suspension_confirmed' }, at);
  };
  // The sweeper may have yet to follow a change.
  if (nextOpen) send({ type: 'calendar_changed' }, now);
  for (let at: Date | null = now; at;) {
    while (ahead[0] && hasReached(at, ahead[0].at)) {
      const happening = ahead.shift()?.happening;
      if (happening) send(happening, at);
    }
    const before = current;
    send({ type: 'due', circumstances: circumstancesAt(at) }, at);
    const next = earliest([nextDueAt(current), ahead[0]?.at]);
    // A step that is due and yet changes nothing would be due for ever.
    if (current === before && hasReached(at, next)) break;
    at = next && later(next, at);
  }
  return steps;
}
