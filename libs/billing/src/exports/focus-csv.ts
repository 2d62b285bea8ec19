import { KINDS } from '@app/kinds';
import { monthOf, present } from '@app/platform';
import { USAGE_ITEMS } from '../rating/bill-line.js';
import type { IssuedTax } from '../bills/issued.js';
import { type Cell, cellsOf, type Columns, csvTable, figure } from './csv-table.js';
import { focusPricing, type FocusPricing } from './focus-pricing.js';
import { focusSku, type FocusSku } from './focus-sku.js';
import { withoutFormulas } from './spreadsheet-text.js';
import type { Statement, StatementLine } from './statement.js';

interface FocusRow extends StatementLine, FocusPricing {
  sku: FocusSku | undefined;
  charged: { start: Date; end: Date };
  region: string | null;
}

const OF_THE_BILL = {
  BillingAccountId: ({ bill }) => bill.accountId,
  BillingAccountName: ({ bill }) => bill.buyer.name,
  BillingCurrency: ({ bill }) => bill.currency,
  BillingPeriodEnd: ({ month }) => inUtc(month.end),
  BillingPeriodStart: ({ month }) => inUtc(month.start),
  InvoiceId: ({ bill }) => `${bill.accountId}:${bill.period}`,
  InvoiceIssuerName: ({ bill }) => bill.seller.name,
  ProviderName: ({ bill }) => bill.seller.name,
  PublisherName: ({ bill }) => bill.seller.name,
  ServiceCategory: () => 'Networking',
} satisfies Columns<Omit<Statement, 'lines'>>;

const OF_A_LINE: Columns<FocusRow> = {
  BilledCost: ({ amount, net }) => figure(net ?? amount),
  // Nothing is bought ahead: even a monthly fee is for the days that were used.
  ChargeCategory: () => 'Usage',
  ChargeClass: ({ item }) => (item === 'correction' ? 'Correction' : null),
  ChargeDescription: describe,
  ChargeFrequency: frequencyOf,
  ChargePeriodEnd: ({ charged }) => inUtc(charged.end),
  ChargePeriodStart: ({ charged }) => inUtc(charged.start),
  ConsumedQuantity: ({ consumed }) => figure(consumed?.quantity),
  ConsumedUnit: ({ consumed }) => consumed?.unit ?? null,
  ContractedCost: ({ contractedCost }) => figure(contractedCost),
  ContractedUnitPrice: ({ contractedUnitPrice }) => figure(contractedUnitPrice),
  EffectiveCost: ({ amount, net }) => figure(net ?? amount),
  ListCost: ({ listCost }) => figure(listCost),
  ListUnitPrice: ({ listUnitPrice }) => figure(listUnitPrice),
  PricingQuantity: ({ priced }) => figure(priced?.quantity),
  PricingUnit: ({ priced }) => priced?.unit ?? null,
  RegionId: ({ region }) => region,
  RegionName: ({ region }) => region && inWords(region),
  ResourceId: ({ resourceId }) => resourceId,
  ResourceName: ({ resource }) => resource.name,
  ResourceType: ({ resource }) => KINDS[resource.kind].focus.type,
  ServiceName: ({ resource }) => KINDS[resource.kind].focus.service,
  SkuId: ({ sku }) => sku?.id ?? null,
  SkuMeter: ({ sku }) => sku?.meter ?? null,
  // FOCUS wants this column beside SkuPriceId, and lets it be null.
  SkuPriceDetails: () => null,
  SkuPriceId: ({ sku }) => sku?.priceId ?? null,
};

// FOCUS's own come in alphabetical order, and the custom ones last.
const COLUMNS: Columns<FocusRow> = {
  ...Object.fromEntries(
    Object.entries({ ...OF_THE_BILL, ...OF_A_LINE }).sort(([a], [b]) => (a < b ? -1 : 1)),
  ),
  x_Item: ({ item }) => item,
  x_Basis: ({ basis }) => JSON.stringify(basis),
};

/** FOCUS 1.2. It is for programs, so it has no byte order mark and ids are left as they are. */
export function focusCsv(statement: Statement): string {
  const rows = statement.lines.map((line): FocusRow => {
    const { region } = line.resource.spec;
    return {
      ...line,
      ...focusPricing(line),
      sku: focusSku(line),
      charged: chargePeriodOf(line),
      region: typeof region === 'string' ? region : null,
    };
  });
  const lastRows = statement.bill.taxes.map((tax) => taxRow(statement, tax));
  return csvTable(COLUMNS, rows, { guard: withoutFormulas, bom: false, lastRows });
}

/** FOCUS gives a tax costs, and no quantity, price or SKU. */
function taxRow(statement: Statement, tax: IssuedTax): Record<string, Cell> {
  const cost = figure(tax.amount);
  return {
    ...cellsOf(OF_THE_BILL, statement),
    ...{ BilledCost: cost, ContractedCost: cost, EffectiveCost: cost, ListCost: cost },
    ChargeCategory: 'Tax',
    ChargeDescription: `${tax.name}: ${tax.base} × ${tax.percent}%`,
    ChargeFrequency: 'Recurring',
    ChargePeriodEnd: inUtc(statement.month.end),
    ChargePeriodStart: inUtc(statement.month.start),
    ServiceName: tax.name,
    x_Item: 'tax',
    x_Basis: JSON.stringify(tax),
  };
}

/** From the first billed day to the end of the last. A correction covers the month it corrects. */
function chargePeriodOf({ item, basis, month }: StatementLine): FocusRow['charged'] {
  if (item === 'correction') return monthOf(basis.period as string, month.timeZone);
  const ranges = basis.dates as { first: string; last: string }[];
  const dayOf = (wanted: string | undefined) =>
    present(
      month.days.find(({ date }) => date === wanted),
      'a billed day',
    );
  return { start: dayOf(ranges.at(0)?.first).start, end: dayOf(ranges.at(-1)?.last).end };
}

function describe({ resource, item, basis }: StatementLine): string {
  const what =
    item === 'correction'
      ? `correction of ${basis.item as string} for ${basis.period as string}`
      : item;
  const sold = (basis.productName as string | undefined) ?? KINDS[resource.kind].focus.type;
  return `${sold}, ${what}: ${basis.formula as string}`;
}

function frequencyOf({ item }: StatementLine): string {
  if (item === 'correction') return 'One-Time';
  return USAGE_ITEMS.includes(item) ? 'Usage-Based' : 'Recurring';
}

// FOCUS allows no fractions of a second.
const inUtc = (instant: Date): string => `${instant.toISOString().slice(0, 19)}Z`;

const inWords = (id: string): string =>
  id.replace(/[-_]/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
