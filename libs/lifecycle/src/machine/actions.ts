import type { NoticeType } from '@app/notifications';
import { after, earliest, HOUR, later, MINUTE, present } from '@app/platform';
import type { Condition } from '@app/provisioning';
import { assertEvent, assign, enqueueActions, setup } from 'xstate';
import {
  aDayFrom,
  countTimeHeld,
  extendBy,
  FIRST_WARNING,
  floorOfAsks,
  floorOfDebt,
  hasReached,
  isLate,
  isolateFrom,
  LAST_WARNING,
  nextWarning,
  notBefore,
  recount,
  restoreFor,
  setAside,
  startCountdown,
} from './deadlines.js';
import type { LifecycleEvent } from './events.js';
import { arrearsIn, circumstances, floorsIn, guards } from './guards.js';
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

    // An override's suspension serves for an isolation, and nothing but its own end lifts it.
    cut: enqueueActions(({ context, enqueue }) => {
      if (context.shutSince || context.suspensionConfirmed) return;
      enqueue({ type: 'command', params: { desired: 'suspended' } });
    }),
    resume: enqueueActions(({ context, enqueue }) => {
      if (context.shutSince) return;
      enqueue.assign({ suspensionConfirmed: false });
      enqueue({ type: 'command', params: { desired: 'running' } });
    }),
    // For a deadline that is set too near for its warning to come by the clock.
    warnIfNear: enqueueActions(({ context, event, enqueue }) => {
      const [notice, deadline, lead] = context.isolatedAt
        ? (['destruction_warning', context.destroyAt, FIRST_WARNING] as const)
        : (['isolation_warning', context.isolateAt, LAST_WARNING] as const);
      if (context.heldSince || !hasReached(after(event.now, lead), deadline)) return;
      enqueue({ type: 'notify', params: { notice } });
    }),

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
    beginIsolation: assign(({ event }) => ({ isolatedAt: event.now })),
    grantWholeIsolation: assign(({ context, event }) => isolateFrom(context, event.now)),
    confirmSuspension: assign({ suspensionConfirmed: true }),
    awaitMoney: assign((it) => ({ blockedBy: circumstances(it).moneyInFlight, warnAt: null })),
    unblock: assign({ blockedBy: null }),
    leaveADay: assign(({ context, event }) => notBefore(context, [aDayFrom(event.now)], event.now)),
    // The step would be taken now, and `step` moves that to the next open day.
    putOff: assign(({ context, event: { now } }) =>
      notBefore(context, [{ isolateAt: now, destroyAt: now }], now),
    ),
    keepToFloors: assign((it) => notBefore(it.context, floorsIn(it), it.event.now)),
    setAsideAsks: assign(({ context, event }) => {
      assertEvent(event, 'debt_settled');
      return setAside(context, [floorOfAsks(event.paidFor)]);
    }),
    restartCountdown: assign(({ context, event }) => {
      assertEvent(event, 'credit_reversed');
      return startCountdown(context, event.policy, event.countsFrom, event.now);
    }),
    recount: assign(({ context, event }) => {
      assertEvent(event, 'credit_reversed');
      return recount(context, event, event.now);
    }),
    setAsideShown: assign(({ context, event }) => {
      assertEvent(event, 'credit_reversed');
      return setAside(context, event.shown);
    }),
    beginDestruction: assign(({ event }) => ({
      ...NO_HOLD,
      shutSince: null,
      blockedBy: null,
      warnAt: null,
      destroyedByClock: event.type === 'due',
    })),
    oweAnnouncement: assign(({ event }) => ({ announceBy: after(event.now, ANNOUNCEMENT_WAIT) })),
    settleAnnouncement: assign({ announceBy: null }),

    countTimeHeld: assign(({ context, event }) => countTimeHeld(context, event.now)),
    hold: assign(({ event }) => {
      assertEvent(event, 'hold');
      return { heldSince: event.now, heldUntil: event.until, blockedBy: null };
    }),
    endHold: assign(NO_HOLD),
    outdateWarnings: assign(({ event }) => ({ holdEndedAt: event.now })),
    shut: assign(({ context, event }) => ({ shutSince: context.shutSince ?? event.now })),
    unshut: assign({ shutSince: null }),
    exempt: assign(({ context, event }) => {
      assertEvent(event, 'exempt');
      return {
        ...NO_COUNTDOWN,
        ...setAside(context, [context]),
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
      const floors = event.arrears ? [floorOfDebt(event.arrears)] : [];
      return restoreFor(context, event.hours, floors, event.now);
    }),
    serveADay: assign(({ context, event }) =>
      restoreFor(context, LAST_WARNING / HOUR, [], event.now),
    ),
    withdrawDestruction: assign({ destroyedByClock: false, suspensionConfirmed: false }),
    bringIsolationForward: assign(({ context, event }) => ({
      isolateAt: earliest([context.isolateAt, event.now]),
    })),
    bringDestructionForward: assign(({ event }) => ({ destroyAt: event.now })),
  },
});
