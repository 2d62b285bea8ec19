import { Accounts } from '@app/accounts';
import { Resource } from '@app/lifecycle';
import { byId, Database, monthOf, present, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Bills } from '../bills/bills.service.js';
import type { StatementLine } from './statement.js';

@Injectable()
export class Statements {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly bills: Bills,
  ) {}

  /** A bill stores no names, so these are the present ones. */
  async linesOf(accountId: string, period: string): Promise<StatementLine[]> {
    const account = await this.accounts.get(accountId);
    const bill = await this.bills.get(accountId, period);
    const ids = unique(bill.lines.map(({ resourceId }) => resourceId));
    const resources = byId(await this.database.select(Resource, 'WHERE id = ANY($1)', [ids]));
    const month = monthOf(period, account.timeZone);
    return bill.lines.map((line) => {
      const resource = present(resources.get(line.resourceId), 'a billed resource');
      return { ...line, bill, month, account, resource };
    });
  }
}
