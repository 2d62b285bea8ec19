import { Database, notFound, type Page, type PageRequest, readPage } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Bill } from './bill.entity.js';

@Injectable()
export class Bills {
  constructor(private readonly database: Database) {}

  async get(accountId: string, period: string): Promise<Bill> {
    const bill = await this.database.manager.findOneBy(Bill, { accountId, period });
    if (!bill) throw notFound('bill for', period);
    return bill;
  }

  list(accountId: string, page: PageRequest): Promise<Page<Bill>> {
    const query = this.database.manager.createQueryBuilder(Bill, 'b').where({ accountId });
    return readPage(query, 'period', page);
  }
}
