import { CONTACT_ROLES, type ContactRole } from '@app/accounts';
import type { NoticeType } from './notice-facts.js';

interface NoticeRule {
  to: readonly ContactRole[];
  /** Earlier notices that are no longer worth sending, if this one covers all their resources. */
  overtakes: readonly NoticeType[];
}

const PAYERS = ['creator', 'finance_collaborator'] as const;
const RESPONSIBLE = [...PAYERS, 'resource_collaborator'] as const;
const WARNINGS = ['isolation_warning', 'destruction_warning', 'deadline_changed'] as const;

export const NOTICE_RULES: Record<NoticeType, NoticeRule> = {
  low_balance: { to: PAYERS, overtakes: [] },
  bill_issued: { to: PAYERS, overtakes: ['low_balance'] },
  arrears_started: { to: RESPONSIBLE, overtakes: [] },
  isolation_warning: { to: RESPONSIBLE, overtakes: WARNINGS },
  isolated: { to: RESPONSIBLE, overtakes: WARNINGS },
  destruction_warning: { to: RESPONSIBLE, overtakes: WARNINGS },
  destroyed: { to: CONTACT_ROLES, overtakes: [...WARNINGS, 'isolated'] },
  deadline_changed: { to: RESPONSIBLE, overtakes: WARNINGS },
  port_interrupted: { to: RESPONSIBLE, overtakes: [] },
  arrears_cleared: { to: RESPONSIBLE, overtakes: ['arrears_started', ...WARNINGS, 'isolated'] },
};
