import { asLiteralText, type Cell, type Columns, csvTable, figure } from '@app/billing';
import { dayOf, type Page, type PageRequest } from '@app/platform';
import { AGEING_SUMS, type AgeingRow } from './ageing.js';
import type { BillRow, PaymentRow, VoucherRow } from './listings.js';
import { MONTH_SUMS, type MonthRow } from './months.js';

const ROWS_AT_ONCE = 2000;

const columns =
  <Value>(cell: (value: Value, row: { timeZone?: string }) => Cell) =>
  <Field extends string>(...fields: Field[]): Columns<Record<Field, Value>> =>
    Object.fromEntries(
      fields.map((field) => [field, (row: Record<Field, Value>) => cell(row[field], row)]),
    );

const texts = columns<string | null>((text) => text);
const figures = columns<string>(figure);
/** As the account's own calendar has them, which is what decides their month. */
const dates = columns<Date>((at, { timeZone = 'UTC' }) => figure(dayOf(at, timeZone)));

const OF_ACCOUNT = texts('accountId', 'accountName');
// A whole date, because Excel shows 2026-01 as "Jan-26", which reads as a day.
const PERIOD: Columns<{ period: string }> = { periodStart: ({ period }) => figure(`${period}-01`) };
const TAXED = { ...texts('taxId', 'currency'), ...figures('net', 'tax', 'total') };

export const MONTH_COLUMNS: Columns<MonthRow> = {
  ...PERIOD,
  ...texts('currency'),
  ...figures(...MONTH_SUMS),
};
export const AGEING_COLUMNS: Columns<AgeingRow> = {
  ...OF_ACCOUNT,
  ...texts('currency'),
  ...figures(...AGEING_SUMS),
};
export const BILL_COLUMNS: Columns<BillRow> = {
  ...texts('number'),
  ...PERIOD,
  ...dates('issuedAt', 'dueAt'),
  ...OF_ACCOUNT,
  ...TAXED,
  ...figures('outstanding'),
  ...texts('status'),
};
export const VOUCHER_COLUMNS: Columns<VoucherRow> = {
  ...texts('number', 'kind', 'corrects'),
  ...dates('issuedAt'),
  ...OF_ACCOUNT,
  ...TAXED,
};
export const PAYMENT_COLUMNS: Columns<PaymentRow> = {
  ...dates('receivedAt', 'at'),
  ...OF_ACCOUNT,
  ...texts('currency'),
  ...figures('amount'),
  ...texts('type', 'source', 'reference', 'id'),
};

/** A page at a time, so that a long report takes little memory, and a slow reader no connection. */
export async function* reportCsv<Row>(
  table: Columns<Row>,
  read: (page: PageRequest) => Promise<Page<Row>>,
): AsyncIterable<string> {
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await read({ limit: ROWS_AT_ONCE, cursor, order: 'asc' });
    yield csvTable(table, items, { guard: asLiteralText, bom: !cursor, headless: Boolean(cursor) });
    cursor = nextCursor ?? undefined;
  } while (cursor);
}
