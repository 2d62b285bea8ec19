import { amountToClear } from '@app/accounts';
import { type Forecast, issuedLines, issuedTaxes, type PricedQuote } from '@app/billing';
import { RESOURCE_STATES } from '@app/lifecycle';
import { formatMoney } from '@app/platform';
import { z } from 'zod';
import { money, time } from '../../http/common.views.js';
import { lineView, taxesView } from '../bills/bills.views.js';

export const forecastView = z
  .object({
    at: time,
    currency: z.string(),
    amountToClear: money.describe('The payment that ends the arrears now.'),
    accrued: money.describe('Used and not yet billed.'),
    period: z.string().describe('The month of the next bill.'),
    closesAt: time,
    dueAt: time,
    projectedBill: money.describe('The next bill, if nobody pays and no more usage arrives.'),
    net: money,
    taxes: taxesView,
    shortfall: money.describe(
      'Paid now, it leaves no arrears after that bill, with the days that paying adds.',
    ),
    lines: z.array(lineView),
    inDoubt: z
      .array(z.string())
      .describe(
        'The channels whose bandwidth is left out of these sums, since its figure is in doubt.',
      ),
    steps: z.array(z.object({ at: time, resourceId: z.string(), to: z.enum(RESOURCE_STATES) })),
  })
  .meta({ id: 'Forecast' });

export function viewForecast(forecast: Forecast): z.infer<typeof forecastView> {
  const { account, month, lines, net, taxes, total } = forecast.bill;
  const { currency } = account;
  return {
    at: forecast.at.toISOString(),
    currency,
    amountToClear: formatMoney(amountToClear(account), currency),
    accrued: formatMoney(forecast.accrued, currency),
    period: month.period,
    closesAt: month.closesAt.toISOString(),
    dueAt: forecast.dueAt.toISOString(),
    projectedBill: formatMoney(total, currency),
    net: formatMoney(net, currency),
    taxes: issuedTaxes(taxes, currency),
    shortfall: formatMoney(forecast.shortfall, currency),
    lines: issuedLines(lines, currency),
    inDoubt: forecast.inDoubt,
    steps: forecast.steps.map(({ at, resourceId, to }) => ({
      at: at.toISOString(),
      resourceId,
      to,
    })),
  };
}

const tierView = z.object({ fromMbps: z.number(), belowMbps: z.number(), unitPrice: z.string() });

export const quoteView = z
  .object({
    priceBook: z.string(),
    currency: z.string(),
    monthly: money.describe('The fixed fees of a whole month, with tax. Usage comes on top.'),
    net: money,
    taxes: taxesView,
    setupFee: money.describe('With tax.'),
    setupFeeTaxes: taxesView,
    setupFeeShortfall: money.describe(
      'What the account, if one is named, lacks for the set-up fee.',
    ),
    warnings: z.array(z.string()),
    lines: z.array(lineView.omit({ resourceId: true })),
    usagePrices: z.array(
      z.object({
        item: lineView.shape.item,
        unit: z.string(),
        unitPrice: z.string().optional(),
        tiers: z.array(tierView).optional(),
        floorMbps: z.number().optional(),
      }),
    ),
  })
  .meta({ id: 'Quote' });

export function viewQuote({
  book,
  monthly,
  setupFee,
  lines,
  usagePrices,
  shortfall,
  warnings,
}: PricedQuote): z.infer<typeof quoteView> {
  const { id: priceBook, currency } = book;
  return {
    priceBook,
    currency,
    monthly: formatMoney(monthly.total, currency),
    net: formatMoney(monthly.net, currency),
    taxes: issuedTaxes(monthly.taxes, currency),
    setupFee: formatMoney(setupFee.total, currency),
    setupFeeTaxes: issuedTaxes(setupFee.taxes, currency),
    setupFeeShortfall: formatMoney(shortfall, currency),
    warnings,
    lines: issuedLines(lines, currency),
    usagePrices,
  };
}
