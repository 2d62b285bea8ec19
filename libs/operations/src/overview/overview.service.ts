import { RESOURCE_STATES, type ResourceState } from '@app/lifecycle';
import { Database, only } from '@app/platform';
import { Injectable } from '@nestjs/common';

export interface Overdue {
  currency: string;
  accounts: number;
  /** The sum of the accounts' amounts to clear, in minor units. */
  amount: bigint;
}

/** The figures of the whole service. */
@Injectable()
export class Overview {
  constructor(private readonly database: Database) {}

  /** Only the currencies in which something is overdue. */
  async overdue(): Promise<Overdue[]> {
    const rows = await this.database.query<{ currency: string; accounts: number; amount: string }>(
      `SELECT currency, count(*)::int AS accounts, (-sum(balance + credit_limit + pending_credit + not_yet_due))::text AS amount
       FROM accounts WHERE arrears_since IS NOT NULL GROUP BY currency ORDER BY currency`,
    );
    return rows.map((row) => ({ ...row, amount: BigInt(row.amount) }));
  }

  /** A count for each state reads the index in half the time of a GROUP BY. */
  async resourcesByState(): Promise<Record<ResourceState, number>> {
    const counts = RESOURCE_STATES.map(
      (state) => `(SELECT count(*)::int FROM resources WHERE state = '${state}') AS ${state}`,
    );
    return only(await this.database.query(`SELECT ${counts.join(', ')}`));
  }
}
