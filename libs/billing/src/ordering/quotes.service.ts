import { Accounts } from '@app/accounts';
import { parseSpec } from '@app/kinds';
import { Clock, Database, idSchema, invalid, monthAt } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { PriceBook } from '../price-books/price-book.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { DEFAULT_PRICE_BOOK } from '../price-books/shipped.js';
import { checkOrder } from '../rating/check-order.js';
import { quote } from '../rating/quote.js';
import { describeShortfall, shortOf } from './fee-cover.js';
import { orderSchema } from './order.schema.js';

const { kind, spec, discountPercent } = orderSchema.shape;

export const quoteRequestSchema = z.strictObject({
  accountId: idSchema
    .optional()
    .describe('Quotes at this account’s book and tax, and checks that it covers the set-up fee.'),
  priceBook: idSchema.optional().meta({ default: DEFAULT_PRICE_BOOK }),
  kind,
  spec,
  discountPercent,
  alreadyRuns: z
    .boolean()
    .default(false)
    .describe('As for a registration: no ordering limits and no set-up fee.'),
  exempt: z.boolean().default(false).describe('As for an account that is exempt from tax.'),
});
export type QuoteRequest = z.infer<typeof quoteRequestSchema>;

const NO_FEE = { net: 0n, taxes: [], total: 0n };

export type PricedQuote = ReturnType<typeof quote> & {
  book: PriceBook;
  /** What the account lacks for the set-up fee. */
  shortfall: bigint;
  warnings: string[];
};

@Injectable()
export class Quotes {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly priceBooks: PriceBooks,
    private readonly accounts: Accounts,
  ) {}

  /** Refuses whatever the book would refuse as an order. */
  async price(request: QuoteRequest): Promise<PricedQuote> {
    const at = await this.clock.now(this.database);
    const catalogue = await this.priceBooks.catalogue(this.database);
    const { accountId, priceBook } = request;
    if (accountId && priceBook) throw invalid('priceBook', 'cannot be given with accountId');
    const account = accountId ? await this.accounts.get(accountId) : undefined;
    const book = account
      ? catalogue.bookFor(account, monthAt(at, account.timeZone).period)
      : catalogue.named(priceBook ?? DEFAULT_PRICE_BOOK, at);
    const order = {
      ...request,
      at,
      spec: parseSpec(request.kind, request.spec),
      discountPercent: request.discountPercent ?? '0',
      exempt: request.exempt || Boolean(account?.taxExemption),
    };
    checkOrder(book, order);
    const priced = quote(book, order);
    const setupFee = request.alreadyRuns ? NO_FEE : priced.setupFee;
    const shortfall = account ? shortOf(account, setupFee.total) : 0n;
    const warnings =
      shortfall > 0n ? [describeShortfall(setupFee.total, shortfall, book.currency)] : [];
    return { ...priced, setupFee, book, shortfall, warnings };
  }
}
