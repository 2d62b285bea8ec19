import {
  chargedItemSchema,
  Contracts,
  type TermsHistory,
  type TermsRequest,
  termsRequestSchema,
} from '@app/billing';
import { Database, Transaction } from '@app/platform';
import { Controller, Get, Param, Post } from '@nestjs/common';
import { z } from 'zod';
import { time, timeOrNull } from '../../http/common.views.js';
import { Endpoint, JsonBody, Tx } from '../../http/endpoint.js';

const termsView = z
  .object({
    from: z.string().nullable().describe('Null for the terms of the order.'),
    discountPercent: z.number(),
    prices: z.partialRecord(chargedItemSchema, z.string()).describe('The rest are the book’s.'),
    setAt: time.nullable(),
    actor: z.string().nullable(),
  })
  .meta({ id: 'Terms' });

const contractView = z
  .object({
    today: z.string().describe('The date in the account’s zone.'),
    openFrom: z.string().describe('The earliest date from which terms can still change.'),
    priceable: z.array(chargedItemSchema).describe('The items that can have an own price.'),
    terms: z.array(termsView).describe('By date. Each holds in full until the next.'),
  })
  .meta({ id: 'Contract' });

const viewContract = ({ terms, ...history }: TermsHistory): z.infer<typeof contractView> => ({
  ...history,
  terms: terms.map(({ change, discountPercent, prices }) => ({
    from: change?.from ?? null,
    discountPercent: Number(discountPercent),
    prices,
    setAt: timeOrNull(change?.at ?? null),
    actor: change?.actor ?? null,
  })),
});

@Controller('v1/resources/:resourceId/terms')
export class TermsController {
  constructor(
    private readonly database: Database,
    private readonly contracts: Contracts,
  ) {}

  @Get()
  @Endpoint('Read a resource’s own prices and discounts', { needs: 'read', reply: contractView })
  async read(@Param('resourceId') id: string) {
    return viewContract(await this.contracts.history(this.database, id));
  }

  @Post()
  @Endpoint('Change a resource’s own prices or discount from a date', {
    needs: 'integrate',
    status: 201,
    reply: contractView,
  })
  async change(
    @Tx() tx: Transaction,
    @Param('resourceId') id: string,
    @JsonBody(termsRequestSchema) request: TermsRequest,
  ) {
    await this.contracts.change(tx, id, request);
    return viewContract(await this.contracts.history(tx, id));
  }
}
