import { randomInt } from 'node:crypto';
import type { LockedAccounts } from '@app/accounts';
import { only, type Transaction } from '@app/platform';

const PREFIXES = { bill: 'INV', credit_note: 'CN', setup_fee: 'SF', trial: 'TRIAL' };

export const isOfTrial = (number: string | null): boolean =>
  number?.startsWith(PREFIXES.trial) ?? false;

// No vowels, so that they spell nothing, and none that looks like a digit.
const LETTERS = 'CDFHJKMNPRTVWXY';
const LETTERS_OF_A_SERIES = 5;

/**
 * The series' row stays locked until the commit, so a number is used or given back, and replicas
 * take turns. The old system invoices the months of the trial, which therefore use no real number.
 */
export async function withNumbers<T>(
  { tx, all }: LockedAccounts,
  kind: Exclude<keyof typeof PREFIXES, 'trial'>,
  documents: T[],
): Promise<(T & { number: string })[]> {
  if (documents.length === 0) return [];
  const { prefix, before } = only(
    await tx.query<{ prefix: string; before: string }>(
      'UPDATE number_series SET last = last + $2 WHERE kind = $1 RETURNING prefix, last - $2 AS before',
      [all.some(({ inTrial }) => inTrial) ? 'trial' : kind, documents.length],
    ),
  );
  return documents.map((document, index) => ({
    ...document,
    number: prefix + String(Number(before) + index + 1).padStart(6, '0'),
  }));
}

/**
 * A restored backup does not know the numbers given since. The letters are random, since the same
 * backup may be restored twice.
 */
export async function startNewSeries(tx: Transaction): Promise<void> {
  const letters = Array.from(
    { length: LETTERS_OF_A_SERIES },
    () => LETTERS[randomInt(LETTERS.length)],
  );
  for (const [kind, prefix] of Object.entries(PREFIXES)) {
    await tx.query('UPDATE number_series SET prefix = $2, last = 0 WHERE kind = $1', [
      kind,
      prefix + letters.join(''),
    ]);
  }
}
