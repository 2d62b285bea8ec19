import { positive, sumOf } from '@app/platform';
import type { Account } from './account.entity.js';
import type { ComingBill } from './coming-bill.entity.js';

export type Funds = Pick<
  Account,
  'balance' | 'creditLimit' | 'pendingCredit' | 'notYetDue' | 'smallDebt'
>;

/** What it can spend, or below zero its shortfall. A small debt is no credit, and is not in it. */
export const availableOf = ({ balance, creditLimit, pendingCredit, notYetDue }: Funds): bigint =>
  balance + creditLimit + pendingCredit + notYetDue;

/** Below zero, the account is in arrears. */
export const marginOf = (funds: Funds): bigint => availableOf(funds) + funds.smallDebt;

/** What is asked to end the arrears, which is the whole shortfall: 0 when there are none. */
export const amountToClear = (funds: Funds): bigint =>
  marginOf(funds) < 0n ? -availableOf(funds) : 0n;

/** A shortfall that is too small for arrears. */
export const carriedDebt = (funds: Funds): bigint =>
  marginOf(funds) < 0n ? 0n : positive(-availableOf(funds));

/** The funds at a later time, if nothing happens but that these bills fall due. */
export const fundsAt = (at: Date, funds: Funds, coming: readonly ComingBill[]): Funds => ({
  ...funds,
  notYetDue: sumOf(coming.filter(({ dueAt }) => dueAt > at).map(({ amount }) => amount)),
});

/** What would be asked after the next bill, whose total holds what is pending. */
export const shortfallAfter = (funds: Funds, total: bigint): bigint =>
  amountToClear({ ...funds, balance: funds.balance - total, pendingCredit: 0n });
