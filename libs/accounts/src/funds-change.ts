import { conflict } from '@app/platform';
import type { Account } from './account.entity.js';
import type { Adjustment } from './adjustment.entity.js';
import { amountToClear, marginOf } from './arrears.js';
import { type Entry, isCredit } from './ledger-entry.entity.js';

/** Leaves room in a 64-bit column for the next entry, whatever its size. */
export const LARGEST_BALANCE = 10n ** 18n;

export interface AdjustmentDraft {
  accountId: string;
  to: Partial<Pick<Account, 'creditLimit' | 'pendingCredit' | 'notYetDue' | 'smallDebt'>>;
  /** The debt that it makes, if that is not just what it takes from the funds. */
  debit?: bigint;
  /** When it took effect, if that was before now. */
  at?: Date;
}

/** What one transaction does to an account's funds and arrears, for the lifecycle to follow. */
export class FundsChange {
  /** Of a change that is made in parts, only the latest. */
  readonly entries: Entry[] = [];
  /** The sum of all its payments. */
  paid = 0n;
  /** The account as it stood when its arrears ended. New ones may have begun since. */
  ended: Account | null = null;
  began = false;

  private readonly before: Account;

  constructor(readonly account: Account) {
    this.before = { ...account };
  }

  get wasInArrears(): boolean {
    return this.before.arrearsSince !== null;
  }

  /** Some of the debt was settled, and the same arrears go on. */
  get eased(): boolean {
    return this.wasInArrears && !this.ended && this.account.credited > this.before.credited;
  }

  get reversal(): Entry | undefined {
    return this.entries.find(({ reverses }) => reverses);
  }

  enter(draft: Omit<Entry, 'balanceAfter'>): Entry {
    const { account } = this;
    const change = isCredit(draft) ? draft.amount : -draft.amount;
    const balanceAfter = account.balance + change;
    if (balanceAfter > LARGEST_BALANCE || balanceAfter < -LARGEST_BALANCE) {
      throw conflict('balance_out_of_range', 'would take the balance out of range', 'amount');
    }
    account.balance = balanceAfter;
    if (draft.dueAt) account.notYetDue += draft.amount;
    // A credit that is taken back was never paid.
    this.count(change > 0n || draft.reverses ? change : 0n);
    const entry = { balanceAfter, ...draft };
    this.entries.push(entry);
    if (draft.type === 'payment' && !draft.reverses) this.paid += draft.amount;
    return entry;
  }

  adjust({ accountId, to, debit, at }: AdjustmentDraft, now: Date): Omit<Adjustment, 'serial'> {
    const before = marginOf(this.account);
    const change = marginOf(Object.assign(this.account, to)) - before;
    debit ??= change < 0n ? -change : 0n;
    this.count(change + debit);
    return { accountId, at: at ?? now, change, debit };
  }

  /** Arrears begin only by what all the entries leave, so that a charge may precede its payment. */
  conclude(now: Date): void {
    const { account } = this;
    if (amountToClear(account) === 0n) {
      if (this.ended) this.ended = account;
    } else if (!account.arrearsSince) {
      account.arrearsSince = account.owingSince = now;
      this.began = true;
    }
  }

  private count(credit: bigint): void {
    const { account } = this;
    account.credited += credit;
    if (!account.arrearsSince || amountToClear(account) > 0n) return;
    account.arrearsSince = account.owingSince = null;
    this.ended = { ...account };
  }
}
