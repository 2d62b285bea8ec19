import { type Account, availableOf } from '@app/accounts';
import { formatMoney, positive } from '@app/platform';

/** What the account lacks for set-up fees of this sum. */
export function shortOf(account: Account, fees: bigint): bigint {
  // What was paid early for a bill on terms is spent.
  const paidEarly = positive(account.notYetDue - positive(-account.balance));
  return fees > 0n ? positive(fees + paidEarly - availableOf(account)) : 0n;
}

export function describeShortfall(fee: bigint, short: bigint, currency: string): string {
  const money = (sum: bigint): string => `${formatMoney(sum, currency)} ${currency}`;
  return `The set-up fee of ${money(fee)} needs ${money(short)} more in balance or credit`;
}
