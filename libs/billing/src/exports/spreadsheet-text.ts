// A spreadsheet that splits cells at semicolons, as much of Europe's do, starts one after each.
// The second half of the signs are their full-width and small forms, and the minus sign.
const FORMULA_START = /(?<=^|;)(?=[\s\p{Cf}"]*[-=+@－＝＋＠﹣﹦﹢﹫−])/gu;

const MONTH_NAME =
  /(?<![a-z])(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])/g;
const NUMBER_OR_DATE = /^(?=.*\d)(?:[-\d\s.,:/%()\p{Sc}年月日]|(?<=[\d.])e\+?(?=-?\d)|[ap]m$)+$/u;
// From 12 digits on, Excel shows a number with an exponent.
const SHORT_INTEGER = /^(?:0|[1-9]\d{0,10})$/;
const IPV4 = /^\d+(?:\.\d+){3}(?:\/\d+)?$/;

/** Puts an apostrophe wherever a spreadsheet could see the start of a formula. */
export const withoutFormulas = (text: string): string => text.replace(FORMULA_START, "'");

/** Also keeps `001`, `1E5` and `3-4` from being rewritten as numbers and dates. */
export const asLiteralText = (text: string): string =>
  withoutFormulas(wouldBeRewritten(text) ? `'${text}` : text);

function wouldBeRewritten(text: string): boolean {
  if (SHORT_INTEGER.test(text) || IPV4.test(text)) return false;
  const plain = text.normalize('NFKC').trim().toLowerCase();
  if (plain === 'true' || plain === 'false') return true;
  return NUMBER_OR_DATE.test(plain.replace(MONTH_NAME, ' '));
}
