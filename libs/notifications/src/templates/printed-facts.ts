import { earliest, groupBy, groupDigits } from '@app/platform';
import { DateTime } from 'luxon';
import type { NoticeContent, NoticedResource } from '../notice-facts.js';
import type { PrintedFacts, PrintedResource, Wording } from './wording.js';

/** Keeps users' text from starting a line of its own, in a body or in a header. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

const isZero = (amount: string): boolean => !/[1-9]/.test(amount);
const isNegative = (amount: string): boolean => amount.startsWith('-') && !isZero(amount);

// Seconds are cut off, not rounded: a printed deadline is never later than the real one.
const localTime = (instant: Date, zone: string): string =>
  DateTime.fromJSDate(instant, { zone }).toFormat('yyyy-MM-dd HH:mm', { locale: 'en-US' });

export function printFacts({ type, facts }: NoticeContent): PrintedFacts {
  const { ask, bill, creditNote, entry, payee, projection, resources, timeZone } = facts;
  const money = (amount: string): string =>
    `${payee ? groupDigits(amount) : amount} ${facts.currency}`;
  const inZone = (at: string): string => `${localTime(new Date(at), timeZone)} (${timeZone})`;
  const zoned = (at?: string | null): string | null => (at ? inZone(at) : null);
  const unlessZero = (amount: string): string | null => (isZero(amount) ? null : money(amount));
  const first = (step: 'isolateAt' | 'destroyAt' | 'endsAt'): string | null => {
    const instant = earliest(resources.map(({ [step]: at }) => (at ? new Date(at) : null)));
    return zoned(instant?.toISOString());
  };
  const isolated = type === 'isolated' || type === 'destruction_warning';
  const firstStep = (isolated ? null : first('isolateAt')) ?? first('destroyAt');
  return {
    account: oneLine(facts.accountName),
    balance: money(facts.balance),
    overdrawn: isNegative(facts.balance),
    owed: unlessZero(facts.amountToClear),
    pendingCredit: facts.pendingCredit ? money(facts.pendingCredit) : null,
    carriedDebt: facts.carriedDebt ? money(facts.carriedDebt) : null,
    bill: bill
      ? {
          period: bill.period,
          total: money(bill.total),
          isCredit: isNegative(bill.total),
          number: bill.number ?? null,
          terms: bill.terms
            ? {
                dueAt: inZone(bill.terms.dueAt),
                toPay: unlessZero(bill.terms.toPay),
                earlier: bill.terms.earlier.map(({ dueAt, toPay }) => ({
                  dueAt: inZone(dueAt),
                  toPay: money(toPay),
                })),
              }
            : null,
        }
      : null,
    creditNote: creditNote
      ? {
          number: creditNote.number,
          total: money(creditNote.total),
          invoice: creditNote.corrects ?? creditNote.period,
          reason: oneLine(creditNote.reason),
        }
      : null,
    projection: projection
      ? {
          period: projection.period,
          total: money(projection.total),
          shortfall: money(projection.shortfall),
          closesAt: inZone(projection.closesAt),
        }
      : null,
    entry: entry ? { ...entry, amount: money(entry.amount) } : null,
    owesLater: facts.owesLater ?? false,
    anyResumes: resources.some(({ resumes }) => resumes),
    anyStopped: resources.some(({ stopped }) => stopped),
    // Notices from before there were asks keep their words.
    payBy: ask ? zoned(ask.payBy) : firstStep,
    closeFirst: zoned(ask?.closeFirst),
    firstIsolateAt: first('isolateAt'),
    firstDestroyAt: first('destroyAt'),
    firstEndsAt: first('endsAt'),
  };
}

/** A resource goes by its name alone, unless another has the same. */
export function byTheirNames(resources: readonly NoticedResource[]): NoticedResource[] {
  const namesakes = groupBy(resources, ({ name }) => name);
  return resources.map((each) =>
    each.name && namesakes.get(each.name)?.length === 1
      ? { ...each, id: oneLine(each.name), name: null }
      : each,
  );
}

export function printResources(
  resources: readonly NoticedResource[],
  timeZone: string,
  kinds: Wording['kinds'],
): PrintedResource[] {
  const kindNames = new Map(Object.entries(kinds));
  // Zone arithmetic is slow, and an account's resources mostly share their deadlines.
  const times = new Map<string, string>();
  const time = (at: string | null): string | null => {
    if (!at) return null;
    let text = times.get(at);
    if (!text) times.set(at, (text = localTime(new Date(at), timeZone)));
    return text;
  };
  return resources.map(({ name, kind, isolateAt, destroyAt, resumes = false, ...rest }) => ({
    ...rest,
    name: oneLine(name ?? rest.productName ?? rest.product ?? '') || null,
    kind: kindNames.get(kind) ?? kind,
    isolateAt: time(isolateAt),
    destroyAt: time(destroyAt),
    endsAt: time(rest.endsAt ?? null),
    resumes,
  }));
}
