import type { Account } from '@app/accounts';
import { pacer } from '@app/files';
import { MoneyInFlight } from '@app/lifecycle';
import { after, DAY, dayOf, present, type Store } from '@app/platform';
import { Inject, Injectable } from '@nestjs/common';
import { possibleOwners } from './possible-owners.js';
import { Receipt, RECEIPT_IS } from './receipt.entity.js';

export const STATEMENT_MAX_AGE_DAYS = Symbol('statement max age');

export interface LatestStatement {
  currency: string;
  through: string;
}

export const latestStatements = (store: Store): Promise<LatestStatement[]> =>
  store.query('SELECT currency, through FROM latest_statements ORDER BY currency');

/** Nothing is destroyed while its owner's money may lie in the bank, unbooked or unseen. */
@Injectable()
export class ReceiptHolds {
  constructor(
    moneyInFlight: MoneyInFlight,
    @Inject(STATEMENT_MAX_AGE_DAYS) maxAgeDays: number | null,
  ) {
    moneyInFlight.watch('unmatched_receipt', mayOwnAReceipt);
    if (maxAgeDays === null) return;
    moneyInFlight.watch('stale_statement', (store, debtors, now) =>
      lastSeenBefore(store, debtors, after(now, -maxAgeDays * DAY)),
    );
  }
}

/** Arrears that the end of the trial began are for a debt of any age. */
function firstDayOfDebt({ arrearsSince, trialEndedAt, timeZone }: Account): string {
  const since = present(arrearsSince, 'arrears');
  return dayOf(trialEndedAt && since <= trialEndedAt ? new Date(0) : since, timeZone);
}

async function mayOwnAReceipt(store: Store, debtors: Account[]): Promise<string[]> {
  const since = new Map(debtors.map((account) => [account.id, firstDayOfDebt(account)]));
  const receipts = await store.select(
    Receipt,
    `WHERE ${RECEIPT_IS.unmatched} AND kind <> 'reversal' AND date >= $1`,
    [[...since.values()].sort()[0]],
  );
  const signsOf = await possibleOwners(store, receipts, [...since.keys()]);
  const pace = pacer();
  const owners = new Set<string>();
  for (const receipt of receipts) {
    for (const { accountId } of signsOf(receipt)) {
      const first = since.get(accountId);
      if (first && receipt.date >= first) owners.add(accountId);
    }
    await pace();
  }
  return [...owners];
}

async function lastSeenBefore(store: Store, debtors: Account[], limit: Date): Promise<string[]> {
  const latest = await latestStatements(store);
  return debtors
    .filter(({ currency, timeZone }) =>
      latest.some((each) => each.currency === currency && each.through < dayOf(limit, timeZone)),
    )
    .map(({ id }) => id);
}
