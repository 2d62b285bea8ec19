import { CONTACT_ROLES, type ContactRole } from '@app/accounts';
import type { Channel } from './delivery.entity.js';
import { END_WARNINGS, type NoticeType } from './notice-facts.js';

interface NoticeRule {
  to: readonly ContactRole[];
  /** It asks for money, if any is owed. */
  asks?: true;
  /** Its channels, if not all. A number may get only a few SMS in a day. */
  by?: readonly Channel[];
  /** Earlier notices that are no longer worth sending, for the resources that this one names. */
  overtakes: readonly NoticeType[];
}

const PAYERS = ['creator', 'finance_collaborator'] as const;
const RESPONSIBLE = [...PAYERS, 'resource_collaborator'] as const;
const WARNINGS = [
  'isolation_warning',
  'destruction_warning',
  'deadline_changed',
  'payment_short',
] as const;

export const NOTICE_RULES: Record<NoticeType, NoticeRule> = {
  low_balance: { to: PAYERS, asks: true, overtakes: [] },
  bill_issued: { to: PAYERS, asks: true, overtakes: ['low_balance'] },
  payment_reminder: { to: PAYERS, asks: true, overtakes: [] },
  credit_note_issued: {
    to: PAYERS,
    asks: true,
    by: ['inbox', 'email'],
    overtakes: ['payment_reminder'],
  },
  arrears_started: {
    to: RESPONSIBLE,
    asks: true,
    overtakes: ['arrears_cleared', 'payment_reminder'],
  },
  payment_short: { to: RESPONSIBLE, asks: true, overtakes: ['payment_short'] },
  isolation_warning: { to: RESPONSIBLE, asks: true, overtakes: WARNINGS },
  isolated: { to: RESPONSIBLE, asks: true, overtakes: WARNINGS },
  destruction_warning: { to: RESPONSIBLE, asks: true, overtakes: WARNINGS },
  destroyed: {
    to: CONTACT_ROLES,
    asks: true,
    overtakes: [...WARNINGS, 'isolated', ...END_WARNINGS],
  },
  deadline_changed: { to: RESPONSIBLE, asks: true, overtakes: WARNINGS },
  link_requested: { to: CONTACT_ROLES, by: ['email'], overtakes: [] },
  port_interrupted: { to: RESPONSIBLE, overtakes: ['port_restored'] },
  port_restored: { to: RESPONSIBLE, overtakes: ['port_interrupted'] },
  end_scheduled: { to: RESPONSIBLE, overtakes: [...END_WARNINGS, 'end_cancelled'] },
  end_reminder: { to: RESPONSIBLE, overtakes: END_WARNINGS },
  end_cancelled: { to: RESPONSIBLE, overtakes: END_WARNINGS },
  arrears_cleared: { to: RESPONSIBLE, overtakes: ['arrears_started', ...WARNINGS, 'isolated'] },
};
