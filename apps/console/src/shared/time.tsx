import { DateTime } from 'luxon';
import { createContext, use } from 'react';
import { useCommonWords } from '../words/common.words';

/** The browser's zone, except where a page is about one account and uses that of its bills. */
export const ZoneContext = createContext(Intl.DateTimeFormat().resolvedOptions().timeZone);
export const useZone = (): string => use(ZoneContext);

export const formatTime = (
  at: string | number,
  zone: string,
  format = 'yyyy-MM-dd HH:mm',
): string => DateTime.fromJSDate(new Date(at), { zone }).toFormat(format, { locale: 'en-US' });

/** The instant of a `datetime-local` input's value, or undefined if it is empty. */
export const instantIn = (local: string, zone: string): string | undefined =>
  DateTime.fromISO(local, { zone }).toUTC().toISO() ?? undefined;

export function Time({ at }: { at: string | null | undefined }) {
  const zone = useZone();
  if (!at) return '—';
  return (
    <time
      dateTime={at}
      title={zone}
      style={{ whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}
    >
      {formatTime(at, zone)}
    </time>
  );
}

/** Every page that shows a time says this once. */
export function ZoneNote() {
  return useCommonWords().timesIn(useZone());
}
