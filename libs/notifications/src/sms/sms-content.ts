import { earliest, present } from '@app/platform';
import { DateTime } from 'luxon';
import type { NoticeContent } from '../notice-facts.js';
import { oneLine } from '../templates/printed-facts.js';
import type { SmsKind } from './sms-wording.js';

/** The little of a notice that an SMS says. What its kind does not mention may be null. */
export interface SmsContent {
  kind: SmsKind;
  accountId: string;
  accountName: string;
  currency: string;
  due: string;
  balance: string;
  total: string | null;
  period: string | null;
  /** The nearest one, in the account's zone. */
  deadline: DateTime | null;
  /** A month closes before it. */
  closeFirst: boolean;
}

export function smsContent(notice: NoticeContent): SmsContent {
  const { accountId, facts } = notice;
  const deadline = nearestDeadline(notice);
  return {
    kind: kindOf(notice, deadline !== null),
    accountId,
    accountName: oneLine(facts.accountName),
    currency: facts.currency,
    due: facts.projection?.shortfall ?? facts.bill?.terms?.toPay ?? facts.amountToClear,
    balance: facts.balance,
    total: facts.bill?.total ?? null,
    period: facts.bill?.period ?? null,
    closeFirst: facts.ask?.closeFirst !== undefined,
    deadline:
      deadline && DateTime.fromJSDate(deadline, { zone: facts.timeZone }).setLocale('en-US'),
  };
}

/** The text that is true of this notice. */
function kindOf({ type, facts: { resources } }: NoticeContent, dated: boolean): SmsKind {
  const stopped = resources.some((resource) => resource.stopped);
  if (type === 'credit_note_issued' || type === 'link_requested')
    throw new Error(`There is no SMS for ${type}`);
  if (type === 'end_scheduled' || type === 'end_reminder') return 'end_scheduled';
  if (type === 'end_cancelled') return type;
  if (type === 'payment_short' || resources.some(({ overdue }) => overdue)) {
    return 'arrears_started_undated';
  }
  if (stopped && type === 'arrears_cleared') return 'arrears_cleared_stopped';
  if (stopped && type === 'isolated')
    return dated ? 'destruction_warning' : 'arrears_started_undated';
  const mayBeUndated =
    type === 'arrears_started' || type === 'isolated' || type === 'deadline_changed';
  return mayBeUndated && !dated ? `${type}_undated` : type;
}

function nearestDeadline({ type, facts }: NoticeContent): Date | null {
  const first = (step: 'isolateAt' | 'destroyAt' | 'endsAt'): Date | null =>
    earliest(facts.resources.map(({ [step]: at }) => (at ? new Date(at) : null)));
  switch (type) {
    case 'low_balance':
      return new Date(present(facts.projection, 'a projection').closesAt);
    case 'payment_reminder':
      return new Date(present(facts.bill?.terms, 'payment terms').dueAt);
    case 'arrears_started':
    case 'isolation_warning':
      return first('isolateAt');
    case 'isolated':
    case 'destruction_warning':
      return first('destroyAt');
    case 'deadline_changed':
      return earliest([first('isolateAt'), first('destroyAt')]);
    case 'end_scheduled':
    case 'end_reminder':
      return first('endsAt');
    default:
      return null;
  }
}
