import { invalid } from '@app/platform';
import {
  type CountryCode,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';

export type PhoneRegion = CountryCode;
export const isPhoneRegion = (code: string): code is PhoneRegion => isSupportedCountry(code);

// Includes the direction marks that come with a pasted number, and what a Japanese IME makes of "-".
const PUNCTUATION = /[\s\p{Cf}\p{Dash}ー()./]/gu;

/** Reads phone numbers as people type them. One with no country code belongs to `region`. */
export class PhoneNumbers {
  constructor(private readonly region: PhoneRegion) {}

  /** The number in E.164, or null if there can be no such number. */
  parse(typed: string): string | null {
    const digits = typed.normalize('NFKC').replace(PUNCTUATION, '');
    if (!/^\+?\d+$/.test(digits)) return null;
    // People write 00 for + even where the prefix for calling abroad is another.
    return this.toE164(digits) ?? this.toE164(digits.replace(/^00/, '+'));
  }

  /** What to store for a contact's `field`. Refuses an impossible number. */
  read(typed: string | null | undefined, field: string): string | null {
    if (typed === null || typed === undefined) return null;
    const number = this.parse(typed);
    if (number) return number;
    throw invalid(
      field,
      `must be a phone number, starting with + and its country code if outside ${this.region}`,
    );
  }

  private toE164(digits: string): string | null {
    const number = parsePhoneNumberFromString(digits, this.region);
    if (!number) return null;
    // Length alone would take a foreign number that lacks its country code for a local one.
    const isLocal = number.countryCallingCode === getCountryCallingCode(this.region);
    return (isLocal ? number.isValid() : number.isPossible()) ? number.number : null;
  }
}
