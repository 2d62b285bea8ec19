import { z } from 'zod';

/** What a test message names in place of an id. `idSchema` lets nothing real have it. */
export const NOBODY = '_graceline-test';

export const idSchema = z
  .string()
  .regex(
    /^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$/,
    'must be 1 to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit',
  );

const storableText = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .refine((text) => text.trim() !== '', 'must not be blank')
    .refine((text) => !text.includes('\0'), { error: 'must not hold a NUL character', abort: true })
    .refine((text) => !/\p{Cs}/u.test(text), 'must be well-formed Unicode');

/** One line of users' text: a name or a reference. */
export const lineSchema = (maxLength = 200) =>
  storableText(maxLength).refine(
    (text) => !/\p{Cc}/u.test(text),
    'must not hold line breaks or other control characters',
  );

/** Users' text that may run over several lines: a note or a reason. */
export const noteSchema = storableText(2000);

const AMOUNT_RULE = 'must be a decimal string such as "1250.50", with no sign or exponent';

/** A sum of money, 0 or more. `parseMoney` checks its decimal places against the currency. */
export const amountSchema = z
  .string({ error: (issue) => (issue.input === undefined ? undefined : AMOUNT_RULE) })
  .regex(/^\d+(\.\d+)?$/, { error: AMOUNT_RULE, abort: true })
  .refine((text) => !/^\d{13}/.test(text), 'must have at most 12 digits before the point');

export const positiveAmountSchema = amountSchema.refine(
  (amount) => /[1-9]/.test(amount),
  'must be above 0',
);

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

export const currencySchema = z.string().refine((code) => CURRENCIES.has(code), {
  error: 'must be an ISO 4217 code such as "CNY"',
  // Later checks need the currency's decimal places.
  abort: true,
});

export const instantSchema = z
  .string()
  .toUpperCase()
  .check(
    z.iso.datetime({
      offset: true,
      error: 'must be a real RFC 3339 time with an offset, such as "2026-01-10T08:00:00+08:00"',
    }),
  )
  .transform((text) => new Date(text))
  .refine((instant) => {
    const year = instant.getUTCFullYear();
    return year >= 1970 && year < 2200;
  }, 'must lie in the years 1970 to 2199');

export const periodSchema = z
  .string()
  .regex(/^(19|20|21)\d\d-(0[1-9]|1[0-2])$/, 'must be a month such as "2026-01"');

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}
