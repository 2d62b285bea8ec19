import { stringify } from 'csv-stringify/sync';

/** A number or date of the service’s own. It is not guarded, so a spreadsheet can compute with it. */
export interface Figure {
  figure: string;
}

export type Cell = string | Figure | null;

/** Each heading, in order, with the way to fill its cell. */
export type Columns<Row> = Record<string, (row: Row) => Cell>;

export const figure = (value: string | undefined): Figure | null =>
  value === undefined ? null : { figure: value };

/** RFC 4180. Every text cell passes through `guard`, so a new column cannot forget it. */
export function csvTable<Row>(
  columns: Columns<Row>,
  rows: readonly Row[],
  { guard, bom }: { guard: (text: string) => string; bom: boolean },
): string {
  const write = (cell: Cell) => (typeof cell === 'string' ? guard(cell) : cell?.figure);
  const fillers = Object.values(columns);
  const records = rows.map((row) => fillers.map((fill) => write(fill(row))));
  return stringify([Object.keys(columns), ...records], {
    bom,
    record_delimiter: 'windows',
    // Import dialogs often split at semicolons and tabs as well as commas.
    quoted_match: /[;\t\r\n]/,
  });
}
