import { type DriverTest, type Setup, STEP_STATUSES } from '@app/operations';
import { z } from 'zod';
import { time } from '../../http/common.views.js';

export const driverTestView = z
  .object({
    ok: z.boolean().describe('The other side accepted it. A message may still not arrive.'),
    error: z.string().nullable(),
    at: time.describe('Wall time.'),
  })
  .meta({ id: 'DriverTest' });

const status = z
  .enum(STEP_STATUSES)
  .describe('`usable` works as it stands, but is shipped or cannot be tested.');

const step = <Facts extends z.ZodRawShape>(facts: Facts) => z.object({ status, ...facts });

const tested = {
  configured: z.boolean(),
  lastTest: driverTestView.nullable().describe('Null again once the settings change.'),
};

export const setupView = z
  .object({
    enforcing: z.boolean().describe('A provisioner or a device could cut some resource.'),
    reaching: z.boolean().describe('Mail or SMS could reach some contact.'),
    steps: z.object({
      operator: step({ name: z.string() }),
      prices: step({
        books: z
          .array(
            z.object({
              id: z.string(),
              name: z.string(),
              currency: z.string(),
              shipped: z.boolean().describe('Its prices are those that came with Graceline.'),
            }),
          )
          .describe('Of the open accounts. Before there is one: your own, or else the default.'),
      }),
      mail: step({ ...tested, linksToPage: z.boolean() }),
      sms: step({ ...tested, testable: z.boolean() }),
      enforcement: step({
        provisioner: z.object(tested),
        devices: z
          .object({ total: z.int(), answering: z.int(), failing: z.int() })
          .describe('By their last check, without those that are only metered.'),
        unattached: z
          .array(z.string())
          .describe('With devices and no provisioner: up to 5 resources that nothing would cut.'),
      }),
      payment: step({
        currencies: z.array(
          z.object({ currency: z.string(), byTransfer: z.boolean(), online: z.boolean() }),
        ),
      }),
      customer: step({
        hasAccount: z.boolean(),
        hasAddress: z.boolean().describe('Some contact has an email address or a phone number.'),
        hasResource: z.boolean().describe('Some resource has been activated.'),
      }),
    }),
  })
  .meta({ id: 'Setup' });

export const viewTest = ({ status, error, at }: DriverTest): z.infer<typeof driverTestView> => ({
  ok: status === 'accepted',
  error,
  at: at.toISOString(),
});

const withTestView = <Tested extends { lastTest: DriverTest | null }>({
  lastTest,
  ...rest
}: Tested) => ({ ...rest, lastTest: lastTest && viewTest(lastTest) });

export function viewSetup(setup: Awaited<ReturnType<Setup['read']>>): z.infer<typeof setupView> {
  const { mail, sms, enforcement } = setup.steps;
  return {
    ...setup,
    steps: {
      ...setup.steps,
      mail: withTestView(mail),
      sms: withTestView(sms),
      enforcement: { ...enforcement, provisioner: withTestView(enforcement.provisioner) },
    },
  };
}
