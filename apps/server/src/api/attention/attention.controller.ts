import { BLOCKERS, END_BLOCKERS, RESOURCE_STATES } from '@app/lifecycle';
import { CHANNELS, NOTICE_TYPES, ResendDelivery } from '@app/notifications';
import { Attention, ATTENTION_TYPES } from '@app/operations';
import { PAYMENT_TROUBLES } from '@app/payments';
import { idSchema, mapPage, pageRequestSchema, Transaction } from '@app/platform';
import { DRIFTS } from '@app/provisioning';
import { Controller, Get, Param, Post } from '@nestjs/common';
import { z } from 'zod';
import { assumedWidth, pageOf, time } from '../../http/common.views.js';
import { Endpoint, QueryOptions, Tx } from '../../http/endpoint.js';
import { deliveryView, viewDelivery } from '../notices/notices.views.js';

const typeSchema = z.enum(ATTENTION_TYPES);
const listOptions = pageRequestSchema.extend({
  type: typeSchema.optional(),
  accountId: idSchema.optional(),
});

const DeliveryId = (): ParameterDecorator =>
  Param('deliveryId', { schema: z.string().regex(/^\d{1,18}$/, 'must be the id of a delivery') });

const factsView = z
  .object({
    blockedBy: z.enum(BLOCKERS),
    endBlockedBy: z.enum(END_BLOCKERS),
    portId: z.string(),
    portState: z.enum(RESOURCE_STATES),
    portSuspended: z.literal(true).describe('An override shuts the port, whatever its state.'),
    notice: z.enum(NOTICE_TYPES),
    channel: z.enum(CHANNELS),
    contactName: z.string(),
    period: z.string().describe('The month in doubt, or else the one that is not billed.'),
    billPeriod: z.string().describe('The month whose bill waits on a figure in doubt.'),
    measuredMbps: z.string().describe('A bandwidth figure in doubt, which can be accepted.'),
    bandwidthMbps: z.int().describe('The widest that the channel was in that month.'),
    assumed: assumedWidth,
    since: time.describe('When the silence or the arrears began, or the end fell due.'),
    count: z.int().describe('How many receipts and reversals wait.'),
    trouble: z.enum(PAYMENT_TROUBLES),
    deviceId: z.string(),
    interface: z.string(),
    drift: z.enum(DRIFTS),
    error: z.string(),
  })
  .partial();

const itemView = z
  .object({
    type: typeSchema,
    id: z
      .string()
      .describe('Of the resource, delivery, account, subscription, payment attempt or device.'),
    accountId: z.string().nullable(),
    accountName: z.string().nullable(),
    resourceId: z.string().nullable(),
    reason: z.string(),
    facts: factsView.describe('The parts of the reason, for wording it in another language.'),
  })
  .meta({ id: 'AttentionItem' });

const listView = pageOf(itemView).extend({
  counts: z.record(typeSchema, z.int()).describe('Whatever the filters.'),
});

@Controller('v1')
export class AttentionController {
  constructor(
    private readonly attention: Attention,
    private readonly resendDelivery: ResendDelivery,
  ) {}

  @Get('attention')
  @Endpoint('List everything that waits on an operator', { needs: 'read', reply: listView })
  async list(@QueryOptions(listOptions) options: z.infer<typeof listOptions>) {
    const { counts, ...page } = await this.attention.list(options, options);
    return { ...mapPage(page, (item) => itemView.parse(item)), counts };
  }

  @Post('deliveries/:deliveryId/resend')
  @Endpoint('Send a failed or skipped delivery again', { needs: 'operate', reply: deliveryView })
  async resend(@Tx() tx: Transaction, @DeliveryId() id: string) {
    return viewDelivery(await this.resendDelivery.resend(tx, id));
  }
}
