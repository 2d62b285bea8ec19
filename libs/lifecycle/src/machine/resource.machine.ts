import type { NoticeType } from '@app/notifications';
import { after, MINUTE } from '@app/platform';
import type { Condition } from '@app/provisioning';
import { assertEvent, assign, setup } from 'xstate';
import type { Blocker } from '../resource-terms.js';
import {
  hasReached,
  isLate,
  isolateFrom,
  nextWarning,
  reprieve,
  startCountdown,
} from './deadlines.js';
import type { Circumstances, LifecycleEvent } from './events.js';
import { type Countdown, NO_COUNTDOWN } from './standing.js';

// Long enough for a failed destroy command to be tried again, so that one notice tells of all.
const ANNOUNCEMENT_WAIT = 2 * MINUTE;

const command = (desired: Condition) => ({ type: 'command', params: { desired } }) as const;
const notify = (notice: NoticeType) => ({ type: 'notify', params: { notice } }) as const;
const block = (by: Blocker) => ({ type: 'block', params: { by } }) as const;

/** Nothing runs an effect: `step` returns it, to be written with the new state. */
type EffectAction<Params> = (args: unknown, params: Params) => void;
const effect =
  <Params>(): EffectAction<Params> =>
  () =>
    undefined;

function circumstances(event: LifecycleEvent): Circumstances {
  assertEvent(event, 'due');
  return event.circumstances;
}

interface Situation {
  context: Countdown;
  event: LifecycleEvent;
}

const isolationDue = ({ context, event }: Situation): boolean =>
  circumstances(event).inArrears && hasReached(event.now, context.isolateAt);

const destructionDue = ({ context, event }: Situation): boolean =>
  circumstances(event).inArrears && hasReached(event.now, context.destroyAt);

const deleteFromNetwork = {
  target: 'deleted',
  actions: ['clearCountdown', command('destroyed')],
} as const;

/** Every lifecycle rule. Where an event has several transitions, the first that fits is taken. */
export const resourceMachine = setup({
  types: { context: {} as Countdown, events: {} as LifecycleEvent },
  guards: {
    isolationDue,
    destructionDue,
    warningDue: ({ context, event }) => hasReached(event.now, context.warnAt),
    suspensionUnconfirmed: (it) => destructionDue(it) && !it.context.suspensionConfirmed,
    carriesLiveChannels: (it) => destructionDue(it) && circumstances(it.event).carriesLiveChannels,
    reachedLate: (it) => destructionDue(it) && isLate(it.event.now, it.context.destroyAt),
    confirmedLate: ({ context, event }) => isLate(event.now, context.isolateAt),
    unannounced: ({ context }) => context.announceBy !== null,
  },
  actions: {
    command: effect<{ desired: Condition }>(),
    notify: effect<{ notice: NoticeType }>(),
    reportRunning: effect<undefined>(),
    startCountdown: assign(({ event }) => {
      assertEvent(event, 'arrears');
      return startCountdown(event.policy, event.now);
    }),
    clearCountdown: assign(NO_COUNTDOWN),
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
    stopWaiting: assign({ blockedBy: null, warnAt: null }),
    oweAnnouncement: assign(({ event }) => ({ announceBy: after(event.now, ANNOUNCEMENT_WAIT) })),
    settleAnnouncement: assign({ announceBy: null }),
  },
}).createMachine({
  id: 'resource',
  initial: 'pending',
  context: NO_COUNTDOWN,
  states: {
    pending: { on: { approve: 'approved', reject: 'rejected', delete: 'deleted' } },
    approved: {
      on: { activate: { target: 'active', actions: 'reportRunning' }, delete: 'deleted' },
    },
    active: {
      on: {
        arrears: { target: 'protection', actions: 'startCountdown' },
        delete: deleteFromNetwork,
      },
    },
    protection: {
      on: {
        arrears_cleared: { target: 'active', actions: 'clearCountdown' },
        due: [
          {
            guard: 'isolationDue',
            target: 'isolated',
            actions: ['beginIsolation', command('suspended'), notify('isolated')],
          },
          { guard: 'warningDue', actions: ['awaitIsolation', notify('isolation_warning')] },
        ],
        delete: deleteFromNetwork,
      },
    },
    isolated: {
      on: {
        arrears_cleared: { target: 'active', actions: ['clearCountdown', command('running')] },
        suspension_confirmed: [
          { guard: 'confirmedLate', actions: ['confirmSuspension', 'grantWholeIsolation'] },
          { actions: 'confirmSuspension' },
        ],
        due: [
          { guard: 'suspensionUnconfirmed', actions: block('suspension_unconfirmed') },
          { guard: 'carriesLiveChannels', actions: block('carries_live_channels') },
          // Last of the safeguards, so that a blocked resource sends no daily false alarm.
          { guard: 'reachedLate', actions: ['reprieve', notify('destruction_warning')] },
          {
            guard: 'destructionDue',
            target: 'destroying',
            actions: ['stopWaiting', command('destroyed')],
          },
          { guard: 'warningDue', actions: ['awaitDestruction', notify('destruction_warning')] },
        ],
        delete: deleteFromNetwork,
      },
    },
    destroying: {
      on: { destruction_confirmed: { target: 'destroyed', actions: 'oweAnnouncement' } },
    },
    destroyed: {
      on: {
        announce: { guard: 'unannounced', actions: ['settleAnnouncement', notify('destroyed')] },
      },
    },
    rejected: {},
    deleted: {},
  },
});
