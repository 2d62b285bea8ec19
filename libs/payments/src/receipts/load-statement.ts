import { Accounts } from '@app/accounts';
import { release } from '@app/files';
import { MoneyInFlight } from '@app/lifecycle';
import { dayOf, only, type Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { readStatement, type StatementOptions } from '../statements/read-statement.js';
import type { StatementFormat } from '../statements/statement.js';
import { BookReceipts } from './book-receipts.js';
import { doubtCountedBefore } from './counted-before.js';
import { Receipt } from './receipt.entity.js';
import { storeTransfers } from './store-transfers.js';

const RECEIPTS_PER_BATCH = 500;
export const MOST_RECEIPTS_SHOWN = 100;

export interface StatementReport {
  format: StatementFormat;
  matched: number;
  unmatched: number;
  repeated: number;
  reversals: number;
  passedOver: number;
  totals: Map<string, bigint>;
  warnings: string[];
  /** The first of the new ones. */
  receipts: Receipt[];
}

/** Turns a bank's file into receipts, whole or not at all, and books those whose owner is certain. */
@Injectable()
export class LoadStatement {
  constructor(
    private readonly accounts: Accounts,
    private readonly bookReceipts: BookReceipts,
    private readonly moneyInFlight: MoneyInFlight,
  ) {}

  /** It uses `bytes` up. */
  async load(tx: Transaction, bytes: Buffer, options: StatementOptions): Promise<StatementReport> {
    // One at a time, so the new receipts are those after `last`.
    await tx.query(`SELECT pg_advisory_xact_lock(hashtextextended('bank statement', 0))`);
    const last = await lastSerial(tx);
    const now = await this.accounts.now(tx);
    const file = await readStatement(bytes, options);
    const { credits, reversals, totals } = await storeTransfers(tx, file, now);
    if (release(bytes)) await tx.cannotRepeat();
    const misdated = await noteLatest(tx, file.summary.through, now);

    const atTheBrink = await this.moneyInFlight.atTheBrink(tx);
    await lockInOrder(tx, last, atTheBrink);
    await doubtCountedBefore(tx, last);
    const matched = await this.bookCertain(tx, last);
    await this.moneyInFlight.spareQueued(await this.accounts.lock(tx, atTheBrink));
    await this.moneyInFlight.reviewAll(tx);

    const { added } = only(
      await tx.query<{ added: number }>(
        `SELECT count(*)::int AS added FROM receipts WHERE serial > $1 AND kind <> 'reversal'`,
        [last],
      ),
    );
    const first = `WHERE serial > $1 ORDER BY serial LIMIT ${MOST_RECEIPTS_SHOWN}`;
    return {
      format: file.format,
      matched,
      unmatched: added - matched,
      repeated: credits - added,
      reversals,
      passedOver: file.summary.passedOver,
      totals,
      warnings: [...file.summary.warnings, ...misdated],
      receipts: await tx.select(Receipt, first, [last]),
    };
  }

  private async bookCertain(tx: Transaction, afterSerial: number): Promise<number> {
    // Not a LIMIT: with no statistics on the new rows, each batch would sort all the rest.
    const next = `WHERE serial > $1 AND serial <= $2 AND doubt IS NULL ORDER BY serial`;
    const newest = await lastSerial(tx);
    let booked = 0;
    for (let after = afterSerial; after < newest; after += RECEIPTS_PER_BATCH) {
      const receipts = await tx.select(Receipt, next, [after, after + RECEIPTS_PER_BATCH]);
      const shares = receipts.map((receipt) => ({
        receipt,
        accountId: only(receipt.signs).accountId,
        amount: receipt.amount,
        earlier: 0,
      }));
      if (shares.length > 0) {
        const owners = shares.map(({ accountId }) => accountId);
        await this.bookReceipts.book(await this.accounts.lock(tx, owners), shares);
      }
      booked += receipts.length;
    }
    return booked;
  }
}

async function lastSerial(tx: Transaction): Promise<number> {
  const sql = 'SELECT coalesce(max(serial), 0) AS last FROM receipts';
  return Number(only(await tx.query<{ last: string }>(sql)).last);
}

/** All at once, since batches that each took their own would deadlock with other work. */
async function lockInOrder(tx: Transaction, afterSerial: number, others: string[]): Promise<void> {
  await tx.query(
    `SELECT count(*) FROM (
       SELECT FROM accounts WHERE id IN (
         SELECT signs->0->>'accountId' FROM receipts WHERE serial > $1 AND doubt IS NULL
         UNION SELECT unnest($2::text[]))
       ORDER BY id FOR NO KEY UPDATE) locked`,
    [afterSerial, others],
  );
}

/** A date in the future is a mistake, and must not pass for a fresh statement. Returns warnings. */
async function noteLatest(
  tx: Transaction,
  through: Map<string, string>,
  now: Date,
): Promise<string[]> {
  const latestToday = dayOf(now, 'UTC+14');
  await tx.query(
    `INSERT INTO latest_statements AS l
     SELECT currency, day FROM unnest($1::text[], $2::text[]) u (currency, day) WHERE day <= $3
     ON CONFLICT (currency) DO UPDATE SET through = greatest(l.through, excluded.through)`,
    [[...through.keys()], [...through.values()], latestToday],
  );
  return [...through.values()]
    .filter((day) => day > latestToday)
    .map(
      (day) =>
        `The file runs to ${day}, which is in the future: check \`dateOrder\`. It does not count as a recent statement.`,
    );
}
