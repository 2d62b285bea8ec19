// Stories and the judge count time in milliseconds since 1970, and money in fen.

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const ms = (time) => (time ? Date.parse(time) : null);
export const iso = (time) => new Date(time).toISOString();
/** As a customer in Shanghai reads it: `2026-02-01 08:00`. */
export const local = (time) =>
  iso(time + 8 * HOUR)
    .slice(0, 16)
    .replace('T', ' ');
export const dateOf = (time) => local(time).slice(0, 10);

export const fen = (amount) => Number(amount.replace('.', ''));
export const yuan = (amount) => (amount / 100).toFixed(2);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
/** As a mail has it: `1,250.50`. */
export const printed = (amount) =>
  (amount / 100).toLocaleString('en-US', { minimumFractionDigits: 2 });
