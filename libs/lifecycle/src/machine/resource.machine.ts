import type { NoticeType } from '@app/notifications';
import type { Condition } from '@app/provisioning';
import type { Blocker } from '../resource-terms.js';
import { lifecycleRules } from './actions.js';
import { BLANK_MEMORY } from './standing.js';

const command = (desired: Condition) => ({ type: 'command', params: { desired } }) as const;
const notify = (notice: NoticeType) => ({ type: 'notify', params: { notice } }) as const;
const block = (by: Blocker) => ({ type: 'block', params: { by } }) as const;

const tellDeadlines = notify('deadline_changed');
const isolation = ['beginIsolation', command('suspended'), notify('isolated')] as const;
const destruction = ['stopWaiting', command('destroyed')] as const;
const deletion = { target: 'deleted', actions: ['forget', command('destroyed')] } as const;
const resumeCountdown = {
  guard: 'holdOver',
  actions: ['countTimeHeld', 'endHold', 'leaveADay', tellDeadlines],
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

const whileCountingDown = {
  hold: { actions: ['countTimeHeld', 'hold', tellDeadlines] },
  end_hold: resumeCountdown,
  extend: { actions: ['countTimeHeld', 'extend', tellDeadlines] },
  delete: deletion,
} as const;

/** Every lifecycle rule. Where an event has several transitions, the first that fits is taken. */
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
        arrears: { guard: 'notExempt', target: 'protection', actions: 'startCountdown' },
        arrears_cleared: { guard: 'hasSetAsideDeadline', actions: 'clearCountdown' },
        due: [...dropExemption, dropHold],
        hold: { actions: 'hold' },
        end_hold: dropHold,
        exempt: { actions: 'exempt' },
        end_exemption: dropExemption,
        delete: deletion,
      },
    },
    protection: {
      on: {
        arrears_cleared: { target: 'active', actions: 'clearCountdown' },
        due: [
          resumeCountdown,
          { guard: 'isolationBraked', actions: block('brake') },
          { guard: 'isolationDue', target: 'isolated', actions: isolation },
          { guard: 'warningDue', actions: ['awaitIsolation', notify('isolation_warning')] },
        ],
        isolate: {
          target: 'isolated',
          actions: ['countTimeHeld', 'bringIsolationForward', ...isolation],
        },
        exempt: { target: 'active', actions: ['countTimeHeld', 'exempt', tellDeadlines] },
        ...whileCountingDown,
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
          resumeCountdown,
          { guard: 'suspensionUnconfirmed', actions: block('suspension_unconfirmed') },
          { guard: 'newlyReachable', actions: ['reprieve', notify('destruction_warning')] },
          { guard: 'noticeUndelivered', actions: block('notice_undelivered') },
          { guard: 'carriesLiveChannels', actions: block('carries_live_channels') },
          { guard: 'destructionBraked', actions: block('brake') },
          // Last of the safeguards, so that a blocked resource sends no daily false alarm.
          { guard: 'reachedLate', actions: ['reprieve', notify('destruction_warning')] },
          { guard: 'destructionDue', target: 'destroying', actions: destruction },
          { guard: 'warningDue', actions: ['awaitDestruction', notify('destruction_warning')] },
        ],
        restore: {
          target: 'protection',
          actions: ['countTimeHeld', 'restore', command('running'), tellDeadlines],
        },
        exempt: {
          target: 'active',
          actions: ['countTimeHeld', 'exempt', command('running'), tellDeadlines],
        },
        destroy: { target: 'destroying', actions: ['bringDestructionForward', ...destruction] },
        ...whileCountingDown,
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
