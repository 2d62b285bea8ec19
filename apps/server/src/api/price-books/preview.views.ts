import { BILL_ITEMS, type Change, type ItemChanges, type Preview } from '@app/billing';
import { formatMoney, idSchema, periodSchema } from '@app/platform';
import { z } from 'zod';
import { money } from '../../http/common.views.js';

export const previewOptions = z.strictObject({
  compareWith: idSchema.optional().describe('Compares the accounts of this book: for a copy.'),
  pricesOf: periodSchema
    .optional()
    .describe('Takes the draft’s prices of this month, not of the last of `priceMonths`.'),
});

const changeView = z.object({ before: money, after: money, difference: money });
const itemsView = z
  .array(changeView.extend({ item: z.enum([...BILL_ITEMS, 'tax']) }).meta({ id: 'ItemChange' }))
  .describe('Each item without its tax, and the tax.');
const named = { accountId: z.string(), name: z.string() };

export const previewView = z
  .object({
    period: z.string().describe('Last month, whose bills are compared.'),
    currency: z.string(),
    pricesOf: z.string().describe('The month whose prices were taken from the draft.'),
    priceMonths: z.array(z.string()).describe('The draft’s first month, and each later change.'),
    compared: z.int().describe('Accounts with a bill on either side. 0: nothing to compare.'),
    changed: z.int(),
    unpriced: z.int().describe('Accounts that could not be rated, and are in no total.'),
    total: changeView,
    items: itemsView,
    mostChanged: z.array(changeView.extend({ ...named, items: itemsView })).describe('At most 20.'),
    firstUnpriced: z
      .array(z.object({ ...named, side: z.enum(['before', 'after']), reason: z.string() }))
      .describe('At most 20. `before` means that last month’s own prices fail too.'),
  })
  .meta({ id: 'PriceBookPreview' });

export function viewPreview(
  { bills, ...months }: Preview,
  currency: string,
): z.infer<typeof previewView> {
  const viewChange = ({ before, after }: Change) => ({
    before: formatMoney(before, currency),
    after: formatMoney(after, currency),
    difference: formatMoney(after - before, currency),
  });
  const viewItems = (items: ItemChanges) =>
    [...BILL_ITEMS, 'tax' as const].flatMap((item) => {
      const change = items.get(item);
      return change ? { item, ...viewChange(change) } : [];
    });
  const { compared, changed, unpriced, firstUnpriced } = bills;
  return {
    ...months,
    currency,
    compared,
    changed,
    unpriced,
    total: viewChange(bills.total),
    items: viewItems(bills.items),
    mostChanged: bills.mostChanged.map((account) => ({
      ...account,
      ...viewChange(account),
      items: viewItems(account.items),
    })),
    firstUnpriced,
  };
}
