import { strToU8, zipSync } from 'fflate';

type Value = string | number | Date | null;

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const letters = (column: number): string =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

function cell(value: Value, reference: string) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
  if (value instanceof Date) {
    return `<c r="${reference}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  }
  return `<c r="${reference}" t="inlineStr"><is><t xml:space="preserve">${escaped(value)}</t></is></c>`;
}

/** A workbook of one sheet. A date's cell shows the date's time in UTC, and names no zone. */
export function workbook(rows: Value[][]): Buffer {
  const xml = rows.map((values, index) => {
    const cells = values.map((value, column) => cell(value, `${letters(column)}${index + 1}`));
    return `<row r="${index + 1}">${cells.join('')}</row>`;
  });
  return zipped(workbookParts({ sheets: [{ name: 'Sheet1', rows: xml.join('') }], formats: [22] }));
}

interface Contents {
  /** `rows` is the XML inside `sheetData`. */
  sheets: { name: string; rows: string; hidden?: boolean }[];
  /** The XML inside each shared string. */
  strings?: string[];
  /** The number formats of styles 1, 2 and so on: a built-in id or a format code. */
  formats?: (number | string)[];
  date1904?: boolean;
}

/** The files inside a workbook, for tests that need to write its XML. */
export function workbookParts({ sheets, strings = [], formats = [], date1904 }: Contents) {
  const relations = (list: string[][]) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${list
      .map(
        ([type, to], n) => `<Relationship Id="r${n}" Type="${RELATION}/${type}" Target="${to}"/>`,
      )
      .join('')}</Relationships>`;
  const tabs = sheets.map(
    ({ name, hidden }, n) =>
      `<sheet name="${escaped(name)}" sheetId="${n + 1}" state="${hidden ? 'hidden' : 'visible'}" r:id="r${n}"/>`,
  );
  const codes = formats.map((code, n) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + n}" formatCode="${escaped(code)}"/>` : '',
  );
  const styles = formats.map(
    (code, n) => `<xf numFmtId="${typeof code === 'string' ? 164 + n : code}"/>`,
  );
  const parts: Record<string, string> = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><workbookPr date1904="${date1904 ? 1 : 0}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, n) => ['worksheet', `worksheets/sheet${n + 1}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><numFmts>${codes.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  };
  sheets.forEach(({ rows }, n) => {
    parts[`xl/worksheets/sheet${n + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData></worksheet>`;
  });
  return parts;
}

export function zipped(parts: Record<string, string>): Buffer {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(files)));
}
