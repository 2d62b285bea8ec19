import { amountToClear } from '@app/accounts';
import { RESOURCE_KINDS } from '@app/kinds';
import type { Debtor, TrialStatus } from '@app/lifecycle';
import { formatMoney } from '@app/platform';
import { z } from 'zod';
import { money, pageOf, time, timeOrNull } from '../../http/common.views.js';

export const trialView = z
  .object({
    running: z.boolean(),
    startedAt: time.nullable(),
    endedAt: time.nullable(),
    canStart: z
      .boolean()
      .describe('There has been no trial, no customer has had a mail or SMS, and nothing is cut.'),
  })
  .meta({ id: 'Trial' });

export const viewTrial = (status: TrialStatus): z.infer<typeof trialView> => ({
  ...status,
  startedAt: timeOrNull(status.startedAt),
  endedAt: timeOrNull(status.endedAt),
});

const debtorView = z
  .object({
    accountId: z.string(),
    accountName: z.string(),
    currency: z.string(),
    amountToClear: money,
    reachable: z.boolean().describe('Whether a mail or an SMS would go to one of its contacts.'),
    resources: z
      .array(
        z.object({
          id: z.string(),
          name: z.string().nullable(),
          kind: z.enum(RESOURCE_KINDS),
          isolateAt: time,
          destroyAt: time.nullable().describe('Null if something would keep it, such as a tenant.'),
          tenants: z
            .array(z.string())
            .describe(
              'The other accounts whose channels would be cut with this port, even if they owe nothing.',
            ),
        }),
      )
      .describe('Those that would be isolated.'),
  })
  .meta({ id: 'TrialDebtor' });

export const previewView = pageOf(debtorView).extend({
  total: z.int().describe('The accounts of all pages.'),
});

export const viewDebtor = ({ account, reachable, cuts }: Debtor): z.infer<typeof debtorView> => ({
  accountId: account.id,
  accountName: account.name,
  currency: account.currency,
  amountToClear: formatMoney(amountToClear(account), account.currency),
  reachable,
  resources: cuts.map(({ resource: { id, name, kind }, isolateAt, destroyAt, tenants }) => ({
    id,
    name,
    kind,
    isolateAt: isolateAt.toISOString(),
    destroyAt: timeOrNull(destroyAt),
    tenants,
  })),
});
