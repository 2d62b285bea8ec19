import type { Account } from './account.entity.js';

type Funds = Pick<Account, 'balance' | 'creditLimit'>;

/** The payment that would end the arrears: 0 when there are none. */
export function amountToClear({ balance, creditLimit }: Funds): bigint {
  const available = balance + creditLimit;
  return available < 0n ? -available : 0n;
}

/** Brings `arrearsSince` in line with the funds. True if arrears thereby began or ended. */
export function reassessArrears(account: Account, now: Date): boolean {
  const inArrears = amountToClear(account) > 0n;
  if (inArrears === (account.arrearsSince !== null)) return false;
  account.arrearsSince = inArrears ? now : null;
  return true;
}
