import {
  Database,
  givenFields,
  groupBy,
  mapPage,
  type Page,
  type PageRequest,
  readPage,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Delivery } from './delivery.entity.js';
import type { NoticeType } from './notice-facts.js';
import { Notice } from './notice.entity.js';

export type LoggedNotice = Notice & { deliveries: Delivery[] };

/** Who was told what, by which channel, with what result. */
@Injectable()
export class NoticeLog {
  constructor(private readonly database: Database) {}

  async list(
    filter: { accountId: string; type?: NoticeType },
    request: PageRequest,
  ): Promise<Page<LoggedNotice>> {
    const query = this.database.manager.createQueryBuilder(Notice, 'n').where(givenFields(filter));
    const page = await readPage(query, 'serial', request);
    const deliveries = groupBy(
      await this.database.select(Delivery, 'WHERE notice_id = ANY($1) ORDER BY serial', [
        page.items.map(({ id }) => id),
      ]),
      ({ noticeId }) => noticeId,
    );
    return mapPage(page, (notice) =>
      Object.assign(notice, { deliveries: deliveries.get(notice.id) ?? [] }),
    );
  }
}
