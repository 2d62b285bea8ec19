import {
  Accounts,
  type AppendOptions,
  ENTRY_TYPES,
  FundsChange,
  Ledger,
  type LockedAccounts,
  type Posting,
} from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import {
  checkEach,
  instantSchema,
  invalid,
  lineSchema,
  noteSchema,
  parseMoney,
  positiveAmountSchema,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';

export const entryRequestSchema = z.strictObject({
  type: z.enum(ENTRY_TYPES).describe('`payment` and `credit` add; `charge` and `refund` subtract.'),
  amount: positiveAmountSchema,
  reference: lineSchema().describe('An entry counts once for each reference on an account.'),
  note: noteSchema.nullish(),
  receivedAt: instantSchema
    .nullish()
    .describe('When a payment reached the bank. Reports go by it, and deadlines do not.'),
});
export type EntryRequest = z.infer<typeof entryRequestSchema>;

type AccountEntry = EntryRequest & { accountId: string };

const MOST_ENTRIES_HELD = 5000;

export interface Posted extends Posting {
  currency: string;
  /** It is a repeat of an entry that has been reversed, in part or in full. */
  reversedSince: boolean;
  /** A closed account now has money to spare, which may be a debt that was written off. */
  overpaysClosed: boolean;
}

@Injectable()
export class PostEntries {
  constructor(
    private readonly accounts: Accounts,
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
  ) {}

  /** The lifecycle has reacted, in the same transaction, by the time that this returns. */
  async post(tx: Transaction, requests: AccountEntry[]): Promise<Posted[]> {
    const ids = requests.map(({ accountId }) => accountId);
    // One round trip. PostgreSQL starts the read once it has the lock.
    const [locked, earlier] = await Promise.all([
      this.accounts.lock(tx, ids),
      this.ledger.withReferences(tx, requests),
    ]);
    return this.postLocked(locked, requests, { earlier });
  }

  /** For more entries of one account than memory holds. They count as one change, at `finish`. */
  async inParts(tx: Transaction, accountId: string) {
    const locked = await this.accounts.lock(tx, [accountId]);
    const change = new FundsChange(locked.named(accountId));
    return {
      post: async (requests: AccountEntry[]): Promise<Posted[]> => {
        if (change.entries.length >= MOST_ENTRIES_HELD) {
          await this.lifecycle.setEntriesAside(locked, change);
        }
        return this.postLocked(locked, requests, { part: { change, isLast: false } });
      },
      finish: async (): Promise<void> => {
        await this.postLocked(locked, [], { part: { change, isLast: true } });
      },
    };
  }

  private async postLocked(
    locked: LockedAccounts,
    requests: AccountEntry[],
    options: AppendOptions,
  ): Promise<Posted[]> {
    const drafts = checkEach(
      requests,
      ({ accountId, type, amount, reference, note, receivedAt }) => ({
        accountId,
        type,
        amount: parseMoney(amount, locked.named(accountId).currency, 'amount'),
        source: 'posted' as const,
        reference,
        note: note ?? null,
        receivedAt: checkReceived(type, receivedAt ?? null, locked.now),
      }),
    );
    const { postings, changes } = await this.ledger.append(locked, drafts, [], options);
    await this.lifecycle.followFunds(locked, changes);
    const repeats = postings.filter(({ repeated }) => repeated).map(({ entry }) => entry);
    const reversed = await this.ledger.reversedOf(locked.tx, repeats);
    return postings.map((posting) => ({
      currency: locked.owner(posting.entry).currency,
      reversedSince: reversed.has(posting.entry.id),
      overpaysClosed:
        locked.owner(posting.entry).closedAt !== null && posting.entry.balanceAfter > 0n,
      ...posting,
    }));
  }
}

function checkReceived(type: EntryRequest['type'], at: Date | null, now: Date): Date | null {
  if (at && type !== 'payment') throw invalid('receivedAt', 'is only for a payment');
  if (at && at > now) {
    throw invalid('receivedAt', `must not be in the future: it is now ${now.toISOString()}`);
  }
  return at;
}
