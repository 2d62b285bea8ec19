import { assertEvent } from 'xstate';
import {
  FIRST_WARNING,
  floorOfAsks,
  floorOfDebt,
  hasReached,
  isBelow,
  isLate,
  recount,
} from './deadlines.js';
import type { Arrears, Circumstances, Deadlines, LifecycleEvent } from './events.js';
import { toOpenDays } from './open-days.js';
import type { Memory } from './standing.js';

export interface Situation {
  context: Memory;
  event: LifecycleEvent;
}

export function circumstances({ event }: Situation): Circumstances {
  assertEvent(event, 'due');
  return event.circumstances;
}

export const arrearsIn = (it: Situation): Arrears | null =>
  it.event.type === 'end_exemption' ? it.event.arrears : circumstances(it).arrears;

export function floorsIn({ event }: Situation): Deadlines[] {
  assertEvent(event, 'debt_settled');
  return [floorOfDebt(event.arrears), floorOfAsks(event.paidFor)];
}

const isDue = (it: Situation, deadline: Date | null): boolean =>
  !it.context.heldSince && circumstances(it).inArrears && hasReached(it.event.now, deadline);

const isolationDue = (it: Situation): boolean => isDue(it, it.context.isolateAt);
const destructionDue = (it: Situation): boolean => isDue(it, it.context.destroyAt);

const closedToday = ({ event: { now, nextOpen } }: Situation): boolean =>
  nextOpen !== undefined && nextOpen(now) > now;

const holdOver = ({ context, event }: Situation): boolean =>
  event.type === 'end_hold' ? context.heldSince !== null : hasReached(event.now, context.heldUntil);

const exemptionOver = ({ context, event }: Situation): boolean =>
  event.type === 'end_exemption'
    ? context.exemptSince !== null
    : hasReached(event.now, context.exemptUntil);

export const guards = {
  notExempt: ({ context }: Situation) => !context.exemptSince,
  exempt: ({ context }: Situation) => context.exemptSince !== null,
  shut: ({ context }: Situation) => context.shutSince !== null,
  hasSetAsideDeadline: ({ context }: Situation) =>
    (context.servedUntil ?? context.safeUntil) !== null,
  holdOver,
  holdJustOver: (it: Situation) => !it.context.exemptSince && holdOver(it),
  exemptionOver,
  exemptionOverInArrears: (it: Situation) => exemptionOver(it) && arrearsIn(it) !== null,
  stepTooSoon: (it: Situation) => isBelow(it.context, floorsIn(it)),
  recountMoves: ({ context, event }: Situation) => {
    assertEvent(event, 'credit_reversed');
    const recounted = { ...context, ...recount(context, event, event.now) };
    const next = { ...recounted, ...toOpenDays(recounted, event) };
    return isBelow(context, [next]) || isBelow(next, [context]);
  },
  deadlineOnClosedDay: ({ context, event }: Situation) => toOpenDays(context, event) !== null,
  isolationOnClosedDay: (it: Situation) => isolationDue(it) && closedToday(it),
  destructionOnClosedDay: (it: Situation) => destructionDue(it) && closedToday(it),
  warningDue: (it: Situation) => isDue(it, it.context.warnAt),
  isolationDue,
  isolationBraked: (it: Situation) => isolationDue(it) && circumstances(it).braked,
  // By now the last warning is stale.
  brakedForLong: (it: Situation) =>
    isolationDue(it) &&
    it.context.blockedBy === 'brake' &&
    isLate(it.event.now, it.context.isolateAt, FIRST_WARNING),
  destructionDue,
  mayHavePaid: (it: Situation) => destructionDue(it) && circumstances(it).moneyInFlight !== null,
  suspensionUnconfirmed: (it: Situation) => destructionDue(it) && !it.context.suspensionConfirmed,
  noticeUndelivered: (it: Situation) =>
    destructionDue(it) && circumstances(it).warningGap === 'undelivered',
  unwarned: (it: Situation) => destructionDue(it) && circumstances(it).warningGap !== null,
  carriesLiveChannels: (it: Situation) =>
    destructionDue(it) && circumstances(it).carriesLiveChannels,
  destructionBraked: (it: Situation) => destructionDue(it) && circumstances(it).braked,
  reachedLate: (it: Situation) => destructionDue(it) && isLate(it.event.now, it.context.destroyAt),
  confirmedLate: ({ context, event }: Situation) => isLate(event.now, context.isolateAt),
  confirmedLongAfter: ({ context, event }: Situation) => isLate(event.now, context.isolatedAt),
  destroyedByClock: ({ context }: Situation) => context.destroyedByClock,
  destroyedTooSoon: (it: Situation) =>
    it.context.destroyedByClock &&
    it.context.blockedBy === null &&
    floorsIn(it).some(({ destroyAt }) => destroyAt !== null && destroyAt > it.event.now),
  unblocked: ({ context }: Situation) => context.blockedBy === null,
  paidWhileDestroying: ({ context }: Situation) => context.blockedBy === 'paid_while_destroying',
  unannounced: ({ context }: Situation) => context.announceBy !== null,
};
