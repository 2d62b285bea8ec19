import { randomUUID } from 'node:crypto';
import {
  checkEach,
  conflict,
  Database,
  Events,
  formatMoney,
  type Page,
  type PageRequest,
  type PublishedEvent,
  readPage,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Account } from './account.entity.js';
import type { LockedAccounts } from './accounts.service.js';
import { reassessArrears } from './arrears.js';
import { LedgerEntry } from './ledger-entry.entity.js';

export type EntryDraft = Pick<
  LedgerEntry,
  'accountId' | 'type' | 'amount' | 'source' | 'reference' | 'note'
>;

export interface Posting {
  entry: Omit<LedgerEntry, 'serial'>;
  /** The reference had been counted already, and this is the first entry. */
  repeated: boolean;
}

export interface Appended {
  postings: Posting[];
  /** The accounts whose arrears began or ended: the lifecycle has to react to them. */
  turned: Account[];
}

/** Leaves room in a 64-bit column for the next entry, whatever its size. */
export const LARGEST_BALANCE = 10n ** 18n;

const keyOf = (entry: EntryDraft): string =>
  `${entry.accountId} ${entry.source} ${entry.reference}`;

@Injectable()
export class Ledger {
  constructor(
    private readonly database: Database,
    private readonly events: Events,
  ) {}

  /** Counts each reference once. Arrears are judged on the balance that all the entries leave. */
  async append(locked: LockedAccounts, drafts: EntryDraft[]): Promise<Appended> {
    const { tx, now } = locked;
    const counted = await this.alreadyCounted(locked, drafts);
    const changed = new Set<Account>();
    const postings = checkEach(drafts, (draft): Posting => {
      const account = locked.owner(draft);
      const first = counted.get(keyOf(draft));
      if (first) return { entry: sameAs(first, draft, account), repeated: true };
      const balanceAfter = apply(account, draft);
      const entry = { id: randomUUID(), balanceAfter, at: now, actor: tx.actor, ...draft };
      counted.set(keyOf(draft), entry);
      changed.add(account);
      return { entry, repeated: false };
    });
    const turned = [...changed].filter((account) => reassessArrears(account, now));
    const entries = postings.filter(({ repeated }) => !repeated).map(({ entry }) => entry);
    await Promise.all([
      tx.insert(LedgerEntry, entries),
      tx.update(Account, [...changed], ['balance', 'arrearsSince']),
      this.events.publish(
        tx,
        entries.map((entry) => eventFor(entry, locked.owner(entry))),
      ),
    ]);
    return { postings, turned };
  }

  list(accountId: string, page: PageRequest): Promise<Page<LedgerEntry>> {
    const query = this.database.manager.createQueryBuilder(LedgerEntry, 'e').where({ accountId });
    return readPage(query, 'serial', page);
  }

  private async alreadyCounted(
    { tx }: LockedAccounts,
    drafts: EntryDraft[],
  ): Promise<Map<string, Posting['entry']>> {
    const keys = [
      drafts.map(({ accountId }) => accountId),
      drafts.map(({ reference }) => reference),
    ];
    const entries = await (drafts.length === 1
      ? tx.select(LedgerEntry, 'WHERE account_id = $1 AND reference = $2', keys.flat(), 'prepared')
      : tx.select(
          LedgerEntry,
          'WHERE (account_id, reference) IN (SELECT * FROM unnest($1::text[], $2::text[]))',
          keys,
        ));
    return new Map(entries.map((entry) => [keyOf(entry), entry]));
  }
}

/** An entry as the API and the event subscribers both get it. */
export function entryAsJson(entry: Posting['entry'], currency: string) {
  const { id, accountId, type, source, reference, note, at, actor } = entry;
  return {
    id,
    accountId,
    type,
    amount: formatMoney(entry.amount, currency),
    currency,
    source,
    reference,
    note,
    balanceAfter: formatMoney(entry.balanceAfter, currency),
    at: at.toISOString(),
    actor,
  };
}

function eventFor(entry: Posting['entry'], { currency }: Account): PublishedEvent {
  const { accountId, at } = entry;
  return { type: 'entry.posted', accountId, at, data: entryAsJson(entry, currency) };
}

function apply(account: Account, { type, amount }: EntryDraft): bigint {
  const balance = account.balance + (type === 'payment' || type === 'credit' ? amount : -amount);
  if (balance > LARGEST_BALANCE || balance < -LARGEST_BALANCE) {
    throw conflict('balance_out_of_range', 'would take the balance out of range', 'amount');
  }
  return (account.balance = balance);
}

function sameAs(first: Posting['entry'], draft: EntryDraft, account: Account): Posting['entry'] {
  if (first.type === draft.type && first.amount === draft.amount && first.note === draft.note) {
    return first;
  }
  const earlier = `a ${first.type} of ${formatMoney(first.amount, account.currency)}`;
  const message = `"${draft.reference}" was used for ${earlier}, with another type, amount or note`;
  throw conflict('reference_conflict', message, 'reference');
}
