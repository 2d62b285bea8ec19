import { type Columns, csvTable, figure } from './csv-table.js';
import { asLiteralText } from './spreadsheet-text.js';
import type { StatementLine } from './statement.js';

const COLUMNS: Columns<StatementLine> = {
  accountId: ({ account }) => account.id,
  accountName: ({ account }) => account.name,
  // Whole dates, because Excel shows 2026-01 as "Jan-26", which reads as a day.
  periodStart: ({ month }) => figure(month.days.at(0)?.date),
  periodEnd: ({ month }) => figure(month.days.at(-1)?.date),
  resourceId: ({ resourceId }) => resourceId,
  resourceName: ({ resource }) => resource.name,
  kind: ({ resource }) => resource.kind,
  item: ({ item }) => item,
  formula: ({ basis }) => basis.formula as string,
  amount: ({ amount }) => figure(amount),
  currency: ({ bill }) => bill.currency,
  basis: ({ basis }) => JSON.stringify(basis),
};

/** For people. Without the byte order mark, Excel would read it in the local code page. */
export const billCsv = (lines: readonly StatementLine[]): string =>
  csvTable(COLUMNS, lines, { guard: asLiteralText, bom: true });
