import type { Locale } from '@app/accounts';
import { present } from '@app/platform';
import type { SmsContent } from './sms-content.js';
import { fillSlots } from './sms-wording.js';

const LONGEST_NAME = 30;

/** The message in full, for a gateway that takes free text. */
export function smsText(content: SmsContent, locale: Locale): string {
  return fillSlots(content.kind, locale, (slot) => {
    switch (slot) {
      case 'account':
        return shorten(content.accountName);
      case 'period':
        return present(content.period, 'a period');
      case 'deadline':
        return present(content.deadline, 'a deadline').toFormat('yyyy-MM-dd HH:mm (z)');
      default:
        return `${present(content[slot], 'an amount')} ${content.currency}`;
    }
  });
}

function shorten(name: string): string {
  const characters = Array.from(name);
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME).join('')}...`
    : name;
}
