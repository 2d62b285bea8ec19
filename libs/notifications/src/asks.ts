import { type Account, amountToClear, type ComingBill, dueAtOf } from '@app/accounts';
import {
  earliest,
  formatMoney,
  groupBy,
  monthAt,
  monthOf,
  parseMoney,
  shiftPeriod,
  type Store,
} from '@app/platform';
import type { NoticeDraft, NoticeFacts } from './notice-facts.js';
import { NOTICE_RULES } from './notice-rules.js';

/** What a notice asks the customer to pay, if anything. */
export function askOf(
  { account, type, facts, payBy }: NoticeDraft,
  coming: ComingBill[],
  now: Date,
): NoticeFacts['ask'] {
  const { currency, credited, smallDebt, timeZone } = account;
  const ahead = account.arrearsSince ? undefined : askedAhead(facts);
  const amount = ahead ? parseMoney(ahead.amount, currency, 'amount') : amountToClear(account);
  if (!NOTICE_RULES[type].asks || amount === 0n) return undefined;
  const close = payBy && earliest([coming[0]?.dueAt, dueAtOf(account, nextClose(now, timeZone))]);
  // Paying all but a small debt counts as paying it. Paying nothing never does.
  const enough = amount > smallDebt ? amount - smallDebt : amount;
  return {
    amount: formatMoney(amount, currency),
    payBy: ahead?.by ?? payBy?.toISOString() ?? null,
    paidAtCredited: String(credited + enough),
    ...(close && close <= payBy && { closeFirst: close.toISOString() }),
  };
}

/** What is asked so that arrears do not begin. */
function askedAhead({
  projection,
  bill,
}: NoticeDraft['facts']): { amount: string; by: string } | undefined {
  if (projection) return { amount: projection.shortfall, by: projection.closesAt };
  const first = bill?.terms?.earlier[0] ?? bill?.terms;
  return first && { amount: first.toPay, by: first.dueAt };
}

function nextClose(now: Date, timeZone: string): Date {
  const month = monthAt(now, timeZone);
  const { closesAt } = monthOf(shiftPeriod(month.period, -1), timeZone);
  return closesAt > now ? closesAt : month.closesAt;
}

export interface PaidAsk {
  payBy: Date;
  /** The resource's step that the payment was to avert, if the notice concerned it. */
  stepFor: (resourceId: string) => 'isolateAt' | 'destroyAt' | undefined;
}

/**
 * Returns what gives the asks that an account has paid, of those to be paid by `from` or later.
 * Arrears that have just begun know only the asks that were meant to prevent them.
 */
export async function readPaidAsks(
  store: Store,
  debtors: { account: Account; began: boolean }[],
  from: Date,
): Promise<(account: Account) => PaidAsk[]> {
  const rows = await store.query<{ id: string; payBy: Date; resources: NoticeFacts['resources'] }>(
    `SELECT a.id, (n.facts->'ask'->>'payBy')::timestamptz AS "payBy", n.facts->'resources' AS resources
     FROM unnest($1::text[], $2::numeric[], $3::boolean[]) a (id, credited, began)
     JOIN notices n ON n.account_id = a.id
     WHERE n.account_id = ANY($1) AND CASE
       WHEN n.type = 'low_balance' OR n.facts->'ask'->>'payBy' = n.facts->'bill'->'terms'->>'dueAt' OR NOT a.began AND n.serial >= (
         SELECT max(serial) FROM notices WHERE account_id = a.id AND type = 'arrears_started')
       THEN (n.facts->'ask'->>'paidAtCredited')::numeric <= a.credited
         AND (n.facts->'ask'->>'payBy')::timestamptz >= $4 END`,
    [
      debtors.map(({ account }) => account.id),
      debtors.map(({ account }) => account.credited),
      debtors.map(({ began }) => began),
      from,
    ],
  );
  const asks = groupBy(rows, ({ id }) => id);
  return ({ id }) =>
    (asks.get(id) ?? []).map(({ payBy, resources }) => {
      const steps = new Map(
        resources.map((each) => [each.id, each.isolateAt ? 'isolateAt' : 'destroyAt'] as const),
      );
      return {
        payBy,
        stepFor: (resourceId) => (steps.size > 0 ? steps.get(resourceId) : 'isolateAt'),
      };
    });
}
