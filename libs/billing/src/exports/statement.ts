import type { Account } from '@app/accounts';
import type { Resource } from '@app/lifecycle';
import type { Month } from '@app/platform';
import type { Bill, IssuedLine } from '../bills/bill.entity.js';

/** A bill's line, with all that a row of a download says about it. */
export interface StatementLine extends IssuedLine {
  bill: Pick<Bill, 'priceBook' | 'currency'>;
  month: Month;
  account: Pick<Account, 'id' | 'name'>;
  resource: Pick<Resource, 'name' | 'kind' | 'spec'>;
}
