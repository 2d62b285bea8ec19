import { Decimal } from 'decimal.js';
import { plainText } from './plain-text.js';

export type DecimalMark = 'point' | 'comma';

/** What a text means under each decimal mark. A mark under which it means nothing is absent. */
export type NumberForms = Record<DecimalMark, string | undefined> & { unit: string };

const UNIT = String.raw`[\p{L}\p{Sc}%‰\\][\p{L}\p{Sc}%‰/ ]*`;
const NUMBER = new RegExp(
  String.raw`^([-+(]?) ?(?:(${UNIT}(?:\. )?))??([-+(]?) ?` +
    String.raw`((?:\d[\d.,' ]*|(?<!\p{L})[.,]\d*)?\d)(?:[eE]([-+]?\d{1,3}))?` +
    String.raw` ?([-)]?) ?(${UNIT}\.?)?([-)]?)$`,
  'u',
);

/** In threes, or in the Indian way, with one separator throughout. */
const WHOLE = {
  point: /^(?:\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/,
  comma: /^(?:\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*)$/,
};

export function numberForms(text: string): NumberForms | undefined {
  // What machines write, and so most cells of the longest files.
  if (text.length < 40 && /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/.test(text)) {
    const point = text.indexOf('.');
    if (point < 0) return { point: text, comma: text, unit: '' };
    if (text.length - point !== 4) return { point: text, comma: undefined, unit: '' };
  }
  const match = NUMBER.exec(plainText(text));
  if (!match) return undefined;
  const [, first = '', before = '', second = '', digits = '', exponent] = match;
  const [third = '', after = '', fourth = ''] = match.slice(6);
  const signs = `${first}${second}|${third}${fourth}`;
  const negative = ['-|', '(|)', '|-'].includes(signs);
  if (!negative && signs !== '|' && signs !== '+|') return undefined;

  const under = (mark: DecimalMark): string | undefined => {
    const [whole = '', fraction = '', extra] = digits.split(mark === 'point' ? '.' : ',');
    if (extra !== undefined || /\D/.test(fraction)) return undefined;
    if (exponent === undefined ? !WHOLE[mark].test(whole) : /\D/.test(whole)) return undefined;
    const integer = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
    const decimals = fraction.replace(/0+$/, '');
    let number = decimals ? `${integer}.${decimals}` : integer;
    if (exponent !== undefined) number = new Decimal(`${number}e${exponent}`).toFixed();
    return negative && number !== '0' ? `-${number}` : number;
  };
  // Shift-JIS has its yen sign where ASCII has the backslash.
  const unit = `${before.trim().replace(/^\\$/, '¥')} ${after}`.trim();
  return { point: under('point'), comma: under('comma'), unit };
}
