import { parseSpec, type ResourceKind } from '@app/kinds';
import { Decimal, formatMoney, type JsonObject, monthOf, present } from '@app/platform';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { SHIPPED_PRICE_BOOKS } from '../price-books/shipped.js';
import { rateResource } from '../rating/rate-resource.js';
import { billCsv } from './bill-csv.js';
import { focusCsv } from './focus-csv.js';
import type { StatementLine } from './statement.js';

const month = monthOf('2026-01', 'Asia/Shanghai');
const BUSY_DAY = {
  offsets: Array.from({ length: 288 }, (_, slot) => slot * 300_000),
  inBps: Array<number>(288).fill(15_000_000),
  outBps: Array<number>(288).fill(0),
};
const usage = {
  bandwidth: new Map(month.days.slice(9, 23).map(({ date }) => [date, [BUSY_DAY]])),
  outBytes: new Map([['2026-01-20', 3n * 1024n ** 3n + 1n]]),
};

const BILL = {
  accountId: 'acme',
  period: '2026-01',
  buyer: { name: 'Acme' },
  seller: { name: 'Carrier' },
  taxes: [],
};
const statementOf = (lines) => ({ bill: BILL, month, lines });

/** What the real rating makes of a resource from noon on 10 January, at 10% off. */
function rated(kind: ResourceKind, given: JsonObject, overrides = {}): StatementLine[] {
  const priceBook = kind === 'private_site' ? 'cloud-private-network' : 'direct-connect-2025';
  const book = present(
    SHIPPED_PRICE_BOOKS.find(({ id }) => id === priceBook),
    priceBook,
  );
  const spec = parseSpec(kind, given);
  const spans = [{ from: new Date('2026-01-10T12:00:00+08:00'), to: null, spec }];
  const resource = { id: 'r-1', name: null, kind, spec, discountPercent: '10', spans };
  return rateResource({ ...book, ...overrides }, month, resource, usage).map((line) => ({
    ...line,
    amount: formatMoney(line.amount, book.currency),
    bill: { ...BILL, priceBook, currency: book.currency },
    month,
    resource,
  }));
}

const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { columns: true, bom: true });
const focusRows = (lines: StatementLine[]) => rowsOf(focusCsv(statementOf(lines)));

const region = 'beijing';
const SITE = {
  siteType: 'customer',
  access: 'ipran',
  bandwidthMbps: 15,
  routing: 'active_standby',
  routes: 23,
};

test.each<[ResourceKind, JsonObject, string[][]]>([
  [
    'port',
    { region, size: '10GE' },
    [['port:occupancy:10GE:beijing', '0.7096774194 Port-Months', '0.7096774194 Port-Months']],
  ],
  ['gateway', { region }, [['gateway:traffic:beijing', '3 GiB', '3221225473 B']]],
  [
    'dedicated_channel',
    { region, gatewayRegion: 'guangzhou', bandwidthMbps: 100 },
    [
      [
        'dedicated_channel:bandwidth_p95:beijing:guangzhou:10',
        '6.7741935484 Mb/Second',
        '15 Mb/Second',
      ],
    ],
  ],
  [
    'internet_channel',
    { region, bandwidthMbps: 300 },
    [['internet_channel:bandwidth_p95:beijing', '135.4838709677 Mb/Second', '15 Mb/Second']],
  ],
  [
    'public_ip',
    { region, count: 4 },
    [['public_ip:addresses:beijing', '2.7741935484 Address-Months', '2.7741935484 Address-Months']],
  ],
  [
    'private_site',
    SITE,
    [
      [
        'private_site:network:ipran:general:15:active_standby',
        '0.7096774194 Site-Months',
        '0.7096774194 Site-Months',
      ],
      ['private_site:routes', '3 Routes', '23 Routes'],
    ],
  ],
])('the prices and quantities of a %s multiply to its costs', (kind, spec, expected) => {
  const rows = focusRows(rated(kind, spec));
  expect(
    rows.map((row) => [
      row.SkuPriceId?.replace(/^[^:]+:/, ''),
      [row.PricingQuantity, row.PricingUnit].join(' '),
      [row.ConsumedQuantity, row.ConsumedUnit].join(' '),
    ]),
  ).toEqual(expected);
  for (const row of rows) {
    const cell = (column: string) => new Decimal(String(row[column]));
    const times = (price: string) => cell(price).times(cell('PricingQuantity')).toFixed();
    expect(row.ListCost).toBe(times('ListUnitPrice'));
    expect(row.ContractedCost).toBe(times('ContractedUnitPrice'));
    expect(cell('ContractedCost').toFixed(2)).toBe(row.BilledCost);
  }
});

test('traffic is in GB only where the book counts by 1000', () => {
  expect(focusRows(rated('gateway', { region }, { trafficUnitBase: 1000 }))).toMatchObject([
    { PricingQuantity: '3.221', PricingUnit: 'GB', ChargeFrequency: 'Usage-Based' },
  ]);
});

test('a site has no region', () => {
  expect(focusRows(rated('private_site', SITE))[0]).toMatchObject({
    RegionId: '',
    RegionName: '',
    ChargeFrequency: 'Recurring',
  });
});

test('a line that was issued without a quantity and a unit reads the same', () => {
  const line = present(rated('port', { region, size: '10GE' })[0], 'a line');
  const basis = { ...line.basis, quantity: undefined, unit: undefined };
  expect(focusRows([{ ...line, basis }])).toMatchObject([
    { PricingQuantity: '0.7096774194', PricingUnit: 'Port-Months' },
  ]);
});

function refund(rating: JsonObject | null): StatementLine[] {
  const sums = { billed: '10.00', rerated: '1.00', formula: '1.00 − 10.00' };
  const basis = { period: '2025-11', item: 'traffic', ...sums, rating };
  return rated('gateway', { region }).map((line) => ({
    ...line,
    item: 'correction',
    amount: '-9.00',
    basis,
  }));
}

test.each([
  [{ discountPercent: '10' }, '-10.00'],
  [{ discountPercent: '100' }, '-9.00'],
  [null, '-9.00'],
])('a correction rated as %j is charged to the month that it corrects', (rating, ListCost) => {
  expect(focusRows(refund(rating))).toMatchObject([
    {
      ChargeCategory: 'Usage',
      ChargeClass: 'Correction',
      ChargeFrequency: 'One-Time',
      ChargeDescription: 'Gateway, correction of traffic for 2025-11: 1.00 − 10.00',
      BillingPeriodStart: '2025-12-31T16:00:00Z',
      ChargePeriodStart: '2025-10-31T16:00:00Z',
      ChargePeriodEnd: '2025-11-30T16:00:00Z',
      BilledCost: '-9.00',
      EffectiveCost: '-9.00',
      ContractedCost: '-9.00',
      ListCost,
      ListUnitPrice: '',
      PricingQuantity: '',
      PricingUnit: '',
    },
  ]);
});

test('a negative amount stays a number in the file for people too', () => {
  expect(rowsOf(billCsv(statementOf(refund(null))))).toMatchObject([{ amount: '-9.00' }]);
});
