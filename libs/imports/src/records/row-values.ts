import { textOf } from '../cells/names.js';
import { pacer } from '../reading/pace.js';
import type { Cell, Row, Sheet } from '../reading/sheet.js';
import type { CellReader, Terms } from './column.js';
import type { FileFaults } from './faults.js';
import type { Header } from './header.js';
import type { Values } from './importer.js';
import type { RecordOptions } from './record-options.js';

const SPLIT_NUMBER = /\d\t\d{1,3}(\.\d+)?\t/;

export interface Table {
  sheet: Sheet;
  header: Header;
  /** The rows below the header. */
  rows: Row[];
  options: RecordOptions;
  faults: FileFaults;
}

/** Returns what reads a row's cells. It notes each cell's fault, and adds its field to `refused`. */
export async function valueReader({ sheet, header, rows, options, faults }: Table) {
  const pace = pacer();
  const readers: ({ field: string; path: string; read: CellReader } | null)[] = [];
  for (const [index, { column, unit }] of header.headings.entries()) {
    const cells = column
      ? rows.map((row) => row.cells[index] ?? '').filter((cell) => cell !== '')
      : [];
    readers.push(
      column && {
        field: column.field,
        path: column.path ?? column.field,
        read: column.type.prepare(cells, options, unit),
      },
    );
    await pace();
  }
  const narrowest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const overflows = (cells: Cell[]): boolean => {
    if (cells.some((cell, index) => cell !== '' && !header.headings[index]?.header)) return true;
    if (sheet.reading.format === 'xlsx' || cells.length <= header.headings.length) return false;
    // Some programs end every row with a delimiter. Otherwise a cell fell apart, and moved the rest.
    return cells.length > narrowest || SPLIT_NUMBER.test(cells.map(textOf).join('\t'));
  };

  return ({ line, cells }: Row, terms: Terms, refused: Set<string | null>): Values => {
    const values: Values = {};
    if (overflows(cells)) {
      faults.add(
        line,
        null,
        'has a cell that is under no header: put quotes around a value that holds the delimiter',
      );
      refused.add(null);
      return values;
    }
    cells.forEach((cell, index) => {
      const reader = readers[index];
      if (!reader || cell === '') return;
      const result = reader.read(cell, terms);
      if ('fault' in result) {
        faults.add(line, reader.field, result.fault);
        refused.add(reader.field).add(reader.path);
      } else if (result.value !== undefined) values[reader.field] = result.value;
    });
    return values;
  };
}
