import {
  AddPriceBook,
  type Catalogue,
  kindsSold,
  PreviewPriceBook,
  type PriceBook,
  PriceBooks,
  priceBookSchema,
} from '@app/billing';
import {
  Clock,
  Database,
  notFound,
  pageOfList,
  type PageRequest,
  pageRequestSchema,
  periodSchema,
  Transaction,
  unique,
} from '@app/platform';
import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { pageOf } from '../../http/common.views.js';
import { Endpoint, JsonBody, QueryOptions, Tx } from '../../http/endpoint.js';
import { previewOptions, previewView, viewPreview } from './preview.views.js';

const summaryView = z
  .object({
    id: z.string(),
    name: z.string(),
    currency: z.string(),
    timeZone: z.string(),
    kinds: z.array(z.string()).describe('What the version in force sells.'),
    versions: z.array(z.string().nullable()).describe('The first month of each version.'),
  })
  .meta({ id: 'PriceBookSummary' });

const readOptions = z.strictObject({
  period: periodSchema.optional().describe('The version of this month, not of today.'),
});

function summarise(catalogue: Catalogue, book: PriceBook): z.infer<typeof summaryView> {
  const { id, name, currency, timeZone } = book;
  const versions = unique(catalogue.versionsOf(id).map(({ from }) => from ?? null));
  return { id, name, currency, timeZone, kinds: kindsSold(book), versions };
}

@Controller('v1/price-books')
export class PriceBooksController {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly priceBooks: PriceBooks,
    private readonly addPriceBook: AddPriceBook,
    private readonly previews: PreviewPriceBook,
  ) {}

  @Post()
  @Endpoint('Add a price book, or a version of one', {
    needs: 'administer',
    status: 201,
    reply: priceBookSchema,
  })
  @ApiResponse({
    status: 200,
    description: 'It was there already',
    standardSchema: priceBookSchema,
  })
  async add(
    @Tx() tx: Transaction,
    @JsonBody(priceBookSchema) book: PriceBook,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    if (!(await this.addPriceBook.add(tx, book))) void reply.status(200);
    return book;
  }

  @Post('preview')
  @Endpoint('See how a price book would have changed last month’s bills', {
    needs: 'read',
    reply: previewView,
    ownTransactions: true,
  })
  async preview(
    @JsonBody(priceBookSchema) draft: PriceBook,
    @QueryOptions(previewOptions) options: z.infer<typeof previewOptions>,
  ) {
    return viewPreview(await this.previews.preview(draft, options), draft.currency);
  }

  @Get()
  @Endpoint('List the price books', { needs: 'read', reply: pageOf(summaryView) })
  async list(@QueryOptions(pageRequestSchema) page: PageRequest) {
    const now = await this.clock.now(this.database);
    const catalogue = await this.priceBooks.catalogue(this.database);
    return pageOfList(
      catalogue.ids.map((id) => summarise(catalogue, catalogue.named(id, now))),
      page,
    );
  }

  @Get(':priceBookId')
  @Endpoint('Read a price book', { needs: 'read', reply: priceBookSchema })
  async read(
    @Param('priceBookId') id: string,
    @QueryOptions(readOptions) { period }: z.infer<typeof readOptions>,
  ) {
    const catalogue = await this.priceBooks.catalogue(this.database);
    if (!catalogue.ids.includes(id)) throw notFound('price book', id);
    return period
      ? catalogue.versionFor(id, period)
      : catalogue.named(id, await this.clock.now(this.database));
  }
}
