import { assertEvent } from 'xstate';
import { hasReached, isLate } from './deadlines.js';
import type { Arrears, Circumstances, LifecycleEvent } from './events.js';
import type { Memory } from './standing.js';

export interface Situation {
  context: Memory;
  event: LifecycleEvent;
}

function circumstances({ event }: Situation): Circumstances {
  assertEvent(event, 'due');
  return event.circumstances;
}

export const arrearsIn = (it: Situation): Arrears | null =>
  it.event.type === 'end_exemption' ? it.event.arrears : circumstances(it).arrears;

const isDue = (it: Situation, deadline: Date | null): boolean =>
  !it.context.heldSince && circumstances(it).inArrears && hasReached(it.event.now, deadline);

const isolationDue = (it: Situation): boolean => isDue(it, it.context.isolateAt);
const destructionDue = (it: Situation): boolean => isDue(it, it.context.destroyAt);

const holdOver = ({ context, event }: Situation): boolean =>
  event.type === 'end_hold' ? context.heldSince !== null : hasReached(event.now, context.heldUntil);

const exemptionOver = ({ context, event }: Situation): boolean =>
  event.type === 'end_exemption'
    ? context.exemptSince !== null
    : hasReached(event.now, context.exemptUntil);

export const guards = {
  notExempt: ({ context }: Situation) => !context.exemptSince,
  hasSetAsideDeadline: ({ context }: Situation) => context.safeUntil !== null,
  holdOver,
  exemptionOver,
  exemptionOverInArrears: (it: Situation) => exemptionOver(it) && arrearsIn(it) !== null,
  warningDue: (it: Situation) => isDue(it, it.context.warnAt),
  isolationDue,
  isolationBraked: (it: Situation) => isolationDue(it) && circumstances(it).braked,
  destructionDue,
  suspensionUnconfirmed: (it: Situation) => destructionDue(it) && !it.context.suspensionConfirmed,
  newlyReachable: (it: Situation) => destructionDue(it) && circumstances(it).notice === 'untried',
  noticeUndelivered: (it: Situation) => destructionDue(it) && circumstances(it).notice !== null,
  carriesLiveChannels: (it: Situation) =>
    destructionDue(it) && circumstances(it).carriesLiveChannels,
  destructionBraked: (it: Situation) => destructionDue(it) && circumstances(it).braked,
  reachedLate: (it: Situation) => destructionDue(it) && isLate(it.event.now, it.context.destroyAt),
  confirmedLate: ({ context, event }: Situation) => isLate(event.now, context.isolateAt),
  unannounced: ({ context }: Situation) => context.announceBy !== null,
};
