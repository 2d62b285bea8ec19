import { RESOURCE_KINDS } from '@app/kinds';
import { BRAKED_STEPS, RESOURCE_STATES } from '@app/lifecycle';
import { Overview, Upcoming } from '@app/operations';
import { formatMoney, mapPage, pageRequestSchema } from '@app/platform';
import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { money, pageOf, time } from '../../http/common.views.js';
import { Endpoint, QueryOptions } from '../../http/endpoint.js';

const overviewView = z
  .object({
    overdue: z
      .array(z.object({ currency: z.string(), amount: money, accounts: z.int() }))
      .describe('For each currency with arrears: the sum of the amounts to clear.'),
    resources: z.record(z.enum(RESOURCE_STATES), z.int()),
  })
  .meta({ id: 'Overview' });

const upcomingOptions = pageRequestSchema.extend({
  days: z.coerce
    .number({ error: 'must be one whole number from 1 to 366' })
    .int()
    .min(1)
    .max(366)
    .default(7),
});

const stepSchema = z.enum(BRAKED_STEPS.map(({ step }) => step));

const stepView = z
  .object({
    at: time,
    step: z.enum([...stepSchema.options, 'end']),
    resourceId: z.string(),
    resourceName: z.string().nullable(),
    kind: z.enum(RESOURCE_KINDS),
    accountId: z.string(),
    accountName: z.string(),
    currency: z.string(),
    amountToClear: money.describe('Of the whole account.'),
  })
  .meta({ id: 'UpcomingStep' });

const upcomingView = pageOf(stepView).extend({
  counts: z
    .record(stepSchema, z.int())
    .describe('Of all pages. Ends do not count, nor anything held or blocked.'),
});

@Controller('v1')
export class OverviewController {
  constructor(
    private readonly overview: Overview,
    private readonly upcoming: Upcoming,
  ) {}

  @Get('overview')
  @Endpoint('Sum up the arrears and the resources', { needs: 'read', reply: overviewView })
  async read(): Promise<z.infer<typeof overviewView>> {
    const overdue = (await this.overview.overdue()).map((sum) => ({
      ...sum,
      amount: formatMoney(sum.amount, sum.currency),
    }));
    return { overdue, resources: await this.overview.resourcesByState() };
  }

  @Get('upcoming')
  @Endpoint('List the isolations, destructions and ends to come, soonest first', {
    needs: 'read',
    reply: upcomingView,
  })
  async list(
    @QueryOptions(upcomingOptions) options: z.infer<typeof upcomingOptions>,
  ): Promise<z.infer<typeof upcomingView>> {
    const { counts, ...page } = await this.upcoming.within(options.days, options);
    const views = mapPage(page, (step) =>
      stepView.parse({
        ...step,
        at: step.at.toISOString(),
        amountToClear: formatMoney(step.amountToClear, step.currency),
      }),
    );
    return { ...views, counts };
  }
}
