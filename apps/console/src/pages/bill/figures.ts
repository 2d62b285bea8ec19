import type { Language } from '../../words/words';

/** For prose. The formula beside it has every digit. */
export const figure = (value: string | number): string =>
  Number(value).toLocaleString('en-US', { maximumFractionDigits: 3 });

export const hours = (seconds: string | number): string => figure(Number(seconds) / 3600);

export const mbps = (value: string | number): string => `${figure(value)} Mbps`;

export const monthName = (period: string, language: Language): string =>
  new Date(`${period}-01T00:00Z`).toLocaleDateString(language, {
    year: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });
