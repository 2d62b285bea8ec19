import type { NoticeType } from '@app/notifications';
import type { Condition } from '@app/provisioning';
import type { Blocker } from '../resource-terms.js';
import { lifecycleRules } from './actions.js';
import { BLANK_MEMORY } from './standing.js';

const command = (desired: Condition) => ({ type: 'command', params: { desired } }) as const;
const notify = (notice: NoticeType) => ({ type: 'notify', params: { notice } }) as const;
const block = (by: Blocker) => lifecycleRules.assign({ blockedBy: by, warnAt: null });

const tellDeadlines = notify('deadline_changed');
const wholeIsolation = ['beginIsolation', 'grantWholeIsolation'] as const;
const isolation = [...wholeIsolation, 'cut', notify('isolated'), 'warnIfNear'] as const;
const lastWarning = ['leaveADay', 'warnIfNear'] as const;
const destruction = ['beginDestruction', command('destroyed')] as const;
const deletion = { target: 'deleted', actions: ['forget', command('destroyed')] } as const;
const resumeCountdown = {
  guard: 'holdOver',
  actions: [
    'countTimeHeld',
    'endHold',
    'outdateWarnings',
    'leaveADay',
    tellDeadlines,
    'warnIfNear',
  ],
} as const;
const dropHold = { guard: 'holdOver', actions: 'endHold' } as const;
const dropExemption = [
  {
    guard: 'exemptionOverInArrears',
    target: 'protection',
    actions: ['startCountdownAfterExemption', 'endExemption', tellDeadlines],
  },
  { guard: 'exemptionOver', actions: 'endExemption' },
] as const;

const whileLive = { suspend: { actions: ['cut', 'shut'] }, delete: deletion } as const;

const whileInService = {
  suspension_confirmed: { guard: 'shut', actions: 'confirmSuspension' },
  end_suspension: { guard: 'shut', actions: ['unshut', 'resume'] },
} as const;

const whileCountingDown = {
  debt_settled: {
    guard: 'stepTooSoon',
    actions: ['countTimeHeld', 'keepToFloors', 'leaveADay', tellDeadlines, 'warnIfNear'],
  },
  credit_reversed: { guard: 'recountMoves', actions: ['recount', tellDeadlines, 'warnIfNear'] },
  hold: { actions: ['countTimeHeld', 'hold', tellDeadlines] },
  end_hold: resumeCountdown,
} as const;

/**
 * Every lifecycle rule. Where an event has several transitions, the first that fits is taken.
 * Whatever deadlines it leaves, `step` then moves off closed days.
 */
export const resourceMachine = lifecycleRules.createMachine({
  id: 'resource',
  initial: 'pending',
  context: BLANK_MEMORY,
  states: {
    pending: { on: { approve: 'approved', reject: 'rejected', delete: 'deleted' } },
    approved: {
      on: { activate: { target: 'active', actions: 'reportRunning' }, delete: 'deleted' },
    },
    active: {
      on: {
        arrears: [
          // The sweeper has yet to end it, and the first notice must name the deadlines.
          {
            guard: 'holdJustOver',
            target: 'protection',
            actions: ['startCountdown', 'endHold', ...lastWarning],
          },
          { guard: 'notExempt', target: 'protection', actions: 'startCountdown' },
        ],
        arrears_cleared: { guard: 'hasSetAsideDeadline', actions: 'clearCountdown' },
        debt_settled: { guard: 'exempt', actions: 'setAsideAsks' },
        credit_reversed: [
          {
            guard: 'notExempt',
            target: 'protection',
            actions: ['restartCountdown', 'recount', 'warnIfNear'],
          },
          { actions: 'setAsideShown' },
        ],
        due: [...dropExemption, dropHold],
        hold: { actions: 'hold' },
        end_hold: dropHold,
        exempt: { actions: 'exempt' },
        end_exemption: dropExemption,
        ...whileInService,
        ...whileLive,
      },
    },
    protection: {
      on: {
        arrears_cleared: { target: 'active', actions: 'clearCountdown' },
        due: [
          resumeCountdown,
          { guard: 'isolationBraked', actions: block('brake') },
          { guard: 'brakedForLong', actions: lastWarning },
          { guard: 'isolationOnClosedDay', actions: ['putOff', tellDeadlines] },
          { guard: 'isolationDue', target: 'isolated', actions: isolation },
          { guard: 'warningDue', actions: ['awaitIsolation', notify('isolation_warning')] },
        ],
        isolate: {
          target: 'isolated',
          actions: ['countTimeHeld', 'bringIsolationForward', ...isolation],
        },
        exempt: { target: 'active', actions: ['countTimeHeld', 'exempt', tellDeadlines] },
        extend: { actions: ['countTimeHeld', 'extend', tellDeadlines] },
        calendar_changed: { guard: 'deadlineOnClosedDay', actions: tellDeadlines },
        ...whileCountingDown,
        ...whileInService,
        ...whileLive,
      },
    },
    isolated: {
      on: {
        arrears_cleared: { target: 'active', actions: ['clearCountdown', 'resume'] },
        suspension_confirmed: [
          {
            guard: 'confirmedLongAfter',
            actions: ['confirmSuspension', ...wholeIsolation, 'warnIfNear'],
          },
          { guard: 'confirmedLate', actions: ['confirmSuspension', 'grantWholeIsolation'] },
          { actions: ['confirmSuspension', 'unblock'] },
        ],
        due: [
          resumeCountdown,
          { guard: 'mayHavePaid', actions: 'awaitMoney' },
          { guard: 'suspensionUnconfirmed', actions: block('suspension_unconfirmed') },
          { guard: 'noticeUndelivered', actions: block('notice_undelivered') },
          { guard: 'carriesLiveChannels', actions: block('carries_live_channels') },
          { guard: 'destructionBraked', actions: block('brake') },
          // Last of the safeguards, so that a blocked resource sends no daily false alarm.
          { guard: 'unwarned', actions: lastWarning },
          { guard: 'reachedLate', actions: lastWarning },
          { guard: 'destructionOnClosedDay', actions: ['putOff', tellDeadlines, 'warnIfNear'] },
          { guard: 'destructionDue', target: 'destroying', actions: destruction },
          { guard: 'warningDue', actions: ['awaitDestruction', notify('destruction_warning')] },
        ],
        restore: {
          target: 'protection',
          actions: ['countTimeHeld', 'restore', 'resume', tellDeadlines],
        },
        exempt: { target: 'active', actions: ['countTimeHeld', 'exempt', 'resume', tellDeadlines] },
        extend: { actions: ['countTimeHeld', 'extend', tellDeadlines, 'warnIfNear'] },
        calendar_changed: { guard: 'deadlineOnClosedDay', actions: [tellDeadlines, 'warnIfNear'] },
        command_withdrawn: {
          target: 'protection',
          actions: ['countTimeHeld', 'serveADay', 'resume', tellDeadlines, 'warnIfNear'],
        },
        destroy: { target: 'destroying', actions: ['bringDestructionForward', ...destruction] },
        end_suspension: { guard: 'shut', actions: 'unshut' },
        ...whileCountingDown,
        ...whileLive,
      },
    },
    destroying: {
      on: {
        destruction_confirmed: { target: 'destroyed', actions: ['unblock', 'oweAnnouncement'] },
        // The destroy may have worked. Only a person can find out, so it waits for one.
        arrears_cleared: { guard: 'destroyedByClock', actions: block('paid_while_destroying') },
        debt_settled: {
          guard: 'destroyedTooSoon',
          actions: [block('paid_while_destroying'), tellDeadlines],
        },
        command_withdrawn: {
          guard: 'unblocked',
          target: 'isolated',
          actions: ['withdrawDestruction', ...wholeIsolation, 'cut', tellDeadlines, 'warnIfNear'],
        },
        rescue: {
          guard: 'paidWhileDestroying',
          target: 'active',
          actions: ['clearCountdown', 'resume'],
        },
        destroy: { guard: 'paidWhileDestroying', actions: destruction },
      },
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
