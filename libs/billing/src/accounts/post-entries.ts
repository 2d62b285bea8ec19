import { Accounts, ENTRY_TYPES, Ledger, type Posting } from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import {
  amountSchema,
  checkEach,
  lineSchema,
  noteSchema,
  parseMoney,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';

export const entryRequestSchema = z.strictObject({
  type: z.enum(ENTRY_TYPES).describe('`payment` and `credit` add; `charge` and `refund` subtract.'),
  amount: amountSchema.refine((amount) => /[1-9]/.test(amount), 'must be above 0'),
  reference: lineSchema().describe('An entry counts once for each reference on an account.'),
  note: noteSchema.nullish(),
});
export type EntryRequest = z.infer<typeof entryRequestSchema>;

@Injectable()
export class PostEntries {
  constructor(
    private readonly accounts: Accounts,
    private readonly ledger: Ledger,
    private readonly lifecycle: Lifecycle,
  ) {}

  /** The lifecycle has reacted, in the same transaction, by the time that this returns. */
  async post(
    tx: Transaction,
    requests: (EntryRequest & { accountId: string })[],
  ): Promise<(Posting & { currency: string })[]> {
    const locked = await this.accounts.lock(
      tx,
      requests.map(({ accountId }) => accountId),
    );
    const drafts = checkEach(requests, ({ accountId, type, amount, reference, note }) => ({
      accountId,
      type,
      amount: parseMoney(amount, locked.named(accountId).currency, 'amount'),
      source: 'posted' as const,
      reference,
      note: note ?? null,
    }));
    const { postings, turned } = await this.ledger.append(locked, drafts);
    await this.lifecycle.followArrears(locked, turned);
    return postings.map((posting) => ({
      currency: locked.owner(posting.entry).currency,
      ...posting,
    }));
  }
}
