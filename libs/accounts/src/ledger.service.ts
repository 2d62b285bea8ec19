import { randomUUID } from 'node:crypto';
import { Events, type PublishedEvent } from '@app/outbox';
import {
  checkEach,
  conflict,
  Database,
  formatMoney,
  type Page,
  type PageRequest,
  readPage,
  type Store,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Account } from './account.entity.js';
import type { LockedAccounts } from './accounts.service.js';
import { Adjustment } from './adjustment.entity.js';
import { dateDebts } from './debt-age.js';
import { type AdjustmentDraft, FundsChange } from './funds-change.js';
import { type Entry, LedgerEntry } from './ledger-entry.entity.js';

const UNLINKED = { reverses: null, settles: null, dueAt: null, receivedAt: null };

export type EntryDraft = Pick<
  Entry,
  'accountId' | 'type' | 'amount' | 'source' | 'reference' | 'note'
> &
  Partial<Pick<Entry, keyof typeof UNLINKED>>;

export interface Posting {
  entry: Entry;
  /** The reference had been counted already, and this is the first entry. */
  repeated: boolean;
}

export interface Appended {
  postings: Posting[];
  /** The lifecycle has to follow these. */
  changes: FundsChange[];
}

type Referenced = Pick<Entry, 'accountId' | 'reference'>;

/** Of a change that is made in several calls. Until the last, its account is ahead of its row. */
interface Part {
  change: FundsChange;
  isLast: boolean;
}

export interface AppendOptions {
  part?: Part;
  /** What `withReferences` gave for the drafts, if the caller has asked already. */
  earlier?: Entry[];
}

const FUNDS_FIELDS = [
  'balance',
  'creditLimit',
  'smallDebt',
  'pendingCredit',
  'notYetDue',
  'credited',
  'arrearsSince',
  'owingSince',
] as const;

const ONE_REFERENCE = 'WHERE account_id = $1 AND reference = $2';

const keyOf = (entry: EntryDraft): string =>
  `${entry.accountId} ${entry.source} ${entry.reference}`;

@Injectable()
export class Ledger {
  constructor(
    private readonly database: Database,
    private readonly events: Events,
  ) {}

  /** The only way in which funds change. It counts each reference once. */
  async append(
    locked: LockedAccounts,
    drafts: EntryDraft[],
    adjustments: AdjustmentDraft[] = [],
    { part, earlier }: AppendOptions = {},
  ): Promise<Appended> {
    const { tx, now } = locked;
    earlier ??= await this.withReferences(tx, drafts);
    const counted = new Map(earlier.map((entry) => [keyOf(entry), entry]));
    const byAccount = new Map<string, FundsChange>();
    if (part) byAccount.set(part.change.account.id, part.change);
    const changeOf = (draft: { accountId: string }): FundsChange => {
      const change = byAccount.get(draft.accountId) ?? new FundsChange(locked.owner(draft));
      byAccount.set(draft.accountId, change);
      return change;
    };
    const adjusted = adjustments.map((draft) => changeOf(draft).adjust(draft, now));
    const postings = checkEach(drafts, (draft): Posting => {
      const first = counted.get(keyOf(draft));
      if (first) return { entry: sameAs(first, draft, locked.owner(draft)), repeated: true };
      const made = { id: randomUUID(), at: now, actor: tx.actor, ...UNLINKED, ...draft };
      const entry = changeOf(draft).enter(made);
      counted.set(keyOf(draft), entry);
      return { entry, repeated: false };
    });
    const changes = part && !part.isLast ? [] : [...byAccount.values()];
    for (const change of changes) change.conclude(now);
    const entries = postings.filter(({ repeated }) => !repeated).map(({ entry }) => entry);
    await Promise.all([
      tx.insert(LedgerEntry, entries),
      tx.insert(
        Adjustment,
        adjusted.filter(({ change, debit }) => change !== 0n || debit !== 0n),
      ),
      storeFunds(tx, changes),
      this.events.publish(
        tx,
        entries.map((entry) => eventFor(entry, locked.owner(entry))),
      ),
    ]);
    await redate(tx, changes);
    return { postings, changes };
  }

  /** By id, how much of each of these entries has been reversed, if any has. */
  async reversedOf(store: Store, entries: Pick<Entry, 'id'>[]): Promise<Map<string, bigint>> {
    if (entries.length === 0) return new Map();
    const rows = await store.query<{ id: string; sum: string }>(
      'SELECT reverses AS id, sum(amount) FROM ledger_entries WHERE reverses = ANY($1) GROUP BY 1',
      [entries.map(({ id }) => id)],
    );
    return new Map(rows.map(({ id, sum }) => [id, BigInt(sum)]));
  }

  list(accountId: string, page: PageRequest): Promise<Page<LedgerEntry>> {
    const query = this.database.manager.createQueryBuilder(LedgerEntry, 'e').where({ accountId });
    return readPage(query, 'serial', page);
  }

  /** The entries that these may repeat. Only what is read behind the accounts' lock is complete. */
  async withReferences(tx: Store, drafts: Referenced[]): Promise<Entry[]> {
    if (drafts.length === 0) return [];
    const keys = [
      drafts.map(({ accountId }) => accountId),
      drafts.map(({ reference }) => reference),
    ];
    if (drafts.length > 1) {
      const clause =
        'WHERE (account_id, reference) IN (SELECT * FROM unnest($1::text[], $2::text[]))';
      return tx.select(LedgerEntry, clause, keys);
    }
    // Most references are new, and the driver pays for each column even of an empty result.
    const found = await tx.prepared(`SELECT FROM ledger_entries ${ONE_REFERENCE}`, keys.flat());
    return found.length > 0 ? tx.select(LedgerEntry, ONE_REFERENCE, keys.flat(), 'prepared') : [];
  }
}

function storeFunds(store: Store, changes: { account: Account }[]): Promise<void> {
  const accounts = changes.map(({ account }) => account);
  return store.update(Account, accounts, FUNDS_FIELDS);
}

/** Only a credit or a reversal that leaves arrears can change how old they are. */
async function redate(store: Store, changes: FundsChange[]): Promise<void> {
  const debtors = changes
    .filter(({ account, eased, reversal }) => account.arrearsSince && (eased || reversal))
    .map(({ account, reversal }) => ({ account, rewritten: reversal !== undefined }));
  await dateDebts(store, debtors);
  await storeFunds(store, debtors);
}

/** An entry as the API and the event subscribers both get it. */
export function entryAsJson(entry: Entry, currency: string) {
  const { id, accountId, type, source, reference, note, at, actor, reverses } = entry;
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
    reverses,
    receivedAt: entry.receivedAt?.toISOString() ?? null,
  };
}

function eventFor(entry: Entry, { currency }: Account): PublishedEvent {
  const { accountId, at } = entry;
  return { type: 'entry.posted', accountId, at, data: entryAsJson(entry, currency) };
}

function sameAs(first: Entry, draft: EntryDraft, account: Account): Entry {
  if (first.type === draft.type && first.amount === draft.amount && first.note === draft.note) {
    return first;
  }
  const earlier = `a ${first.type} of ${formatMoney(first.amount, account.currency)}`;
  const message = `"${draft.reference}" was used for ${earlier}, with another type, amount or note`;
  throw conflict('reference_conflict', message, 'reference');
}
