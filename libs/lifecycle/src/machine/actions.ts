import type { NoticeType } from '@app/notifications';
import { after, earliest, later, MINUTE, present } from '@app/platform';
import type { Condition } from '@app/provisioning';
import { assertEvent, assign, setup } from 'xstate';
import type { Blocker } from '../resource-terms.js';
import {
  countTimeHeld,
  extendBy,
  isLate,
  isolateFrom,
  leaveADay,
  nextWarning,
  reprieve,
  restoreFor,
  startCountdown,
} from './deadlines.js';
import type { LifecycleEvent } from './events.js';
import { arrearsIn, guards } from './guards.js';
import { BLANK_MEMORY, type Memory, NO_COUNTDOWN, NO_EXEMPTION, NO_HOLD } from './standing.js';

// Long enough for a failed destroy command to be tried again, so that one notice tells of all.
const ANNOUNCEMENT_WAIT = 2 * MINUTE;

/** Nothing runs an effect: `step` returns it, to be written with the new state. */
type EffectAction<Params> = (args: unknown, params: Params) => void;
const effect =
  <Params>(): EffectAction<Params> =>
  () =>
    undefined;

/** The named guards and actions from which the machine is drawn. */
export const lifecycleRules = setup({
  types: { context: {} as Memory, events: {} as LifecycleEvent },
  guards,
  actions: {
    command: effect<{ desired: Condition }>(),
    notify: effect<{ notice: NoticeType }>(),
    reportRunning: effect<undefined>(),

    startCountdown: assign(({ context, event }) => {
      assertEvent(event, 'arrears');
      return startCountdown(context, event.policy, event.now, event.now);
    }),
    clearCountdown: assign(NO_COUNTDOWN),
    forget: assign(BLANK_MEMORY),
    awaitIsolation: assign(({ context, event }) => ({
      warnAt: nextWarning(context.isolateAt, event.now),
    })),
    awaitDestruction: assign(({ context, event }) => ({
      warnAt: nextWarning(context.destroyAt, event.now),
    })),
    beginIsolation: assign(({ context, event }) => ({
      ...isolateFrom(context, event.now),
      isolatedAt: event.now,
      suspensionConfirmed: false,
    })),
    confirmSuspension: assign({ suspensionConfirmed: true, blockedBy: null }),
    grantWholeIsolation: assign(({ context, event }) => isolateFrom(context, event.now)),
    reprieve: assign(({ event }) => reprieve(event.now)),
    block: assign((_, { by }: { by: Blocker }) => ({ blockedBy: by, warnAt: null })),
    stopWaiting: assign({ ...NO_HOLD, blockedBy: null, warnAt: null }),
    oweAnnouncement: assign(({ event }) => ({ announceBy: after(event.now, ANNOUNCEMENT_WAIT) })),
    settleAnnouncement: assign({ announceBy: null }),

    countTimeHeld: assign(({ context, event }) => countTimeHeld(context, event.now)),
    hold: assign(({ event }) => {
      assertEvent(event, 'hold');
      return { heldSince: event.now, heldUntil: event.until, blockedBy: null };
    }),
    leaveADay: assign(({ context, event }) => leaveADay(context, event.now)),
    endHold: assign(NO_HOLD),
    exempt: assign(({ context, event }) => {
      assertEvent(event, 'exempt');
      return {
        ...NO_COUNTDOWN,
        safeUntil: context.destroyAt ?? context.safeUntil,
        exemptSince: context.exemptSince ?? event.now,
        exemptUntil: event.until,
      };
    }),
    endExemption: assign(NO_EXEMPTION),
    // After an outage the windows count from now, so that the customer is told before they pass.
    startCountdownAfterExemption: assign((it) => {
      const { context, event } = it;
      const { since, policy } = present(arrearsIn(it), 'arrears');
      const end = earliest([context.exemptUntil, event.now]) ?? event.now;
      return startCountdown(
        context,
        policy,
        isLate(event.now, end) ? event.now : later(end, since),
        event.now,
      );
    }),
    extend: assign(({ context, event }) => {
      assertEvent(event, 'extend');
      return extendBy(context, event.hours, event.now);
    }),
    restore: assign(({ context, event }) => {
      assertEvent(event, 'restore');
      return restoreFor(context, event.hours, event.now);
    }),
    bringIsolationForward: assign(({ context, event }) => ({
      isolateAt: earliest([context.isolateAt, event.now]),
    })),
    bringDestructionForward: assign(({ event }) => ({ destroyAt: event.now })),
  },
});
