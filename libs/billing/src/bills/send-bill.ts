import { Accounts, refuseInTrial } from '@app/accounts';
import { Lifecycle } from '@app/lifecycle';
import type { Transaction } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { billFacts } from './bill-notices.js';
import type { Bill } from './bill.entity.js';
import { Bills, type Settlement } from './bills.service.js';

@Injectable()
export class SendBill {
  constructor(
    private readonly accounts: Accounts,
    private readonly bills: Bills,
    private readonly lifecycle: Lifecycle,
  ) {}

  /** As a new notice, since the first one's sum to pay may be out of date, and its readers too. */
  async again(tx: Transaction, accountId: string, period: string): Promise<Bill & Settlement> {
    const locked = await this.accounts.lock(tx, [accountId]);
    const account = locked.named(accountId);
    refuseInTrial(account);
    const bill = await this.bills.get(accountId, period, tx);
    const facts = (await billFacts(locked, [bill]))(bill);
    await this.lifecycle.followFunds(locked, [], [{ account, type: 'bill_issued', facts }]);
    return bill;
  }
}
