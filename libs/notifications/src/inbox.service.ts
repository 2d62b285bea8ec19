import type { Contact } from '@app/accounts';
import {
  byId,
  Clock,
  Database,
  notFound,
  only,
  type Page,
  type PageRequest,
  present,
  readPage,
  type Store,
  type Transaction,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Delivery } from './delivery.entity.js';
import type { Ask, NoticeType } from './notice-facts.js';
import { Notice } from './notice.entity.js';
import { renderNotice } from './templates/render-notice.js';

export interface InboxMessage {
  /** The id of its notice. */
  id: string;
  type: NoticeType;
  at: Date;
  subject: string;
  body: string;
  ask?: Ask;
  readAt: Date | null;
}

/** What the trial kept back is not in it. */
const inboxOf = ({ id }: Contact) => ({ contactId: id, channel: 'inbox', status: 'sent' }) as const;

@Injectable()
export class Inbox {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async list(
    contact: Contact,
    request: PageRequest,
    unread?: boolean,
  ): Promise<Page<InboxMessage>> {
    const query = this.database.manager.createQueryBuilder(Delivery, 'd').where(inboxOf(contact));
    if (unread !== undefined) query.andWhere(`d.readAt IS ${unread ? '' : 'NOT'} NULL`);
    const { items, nextCursor } = await readPage(query, 'serial', request);
    return { items: await messagesOf(this.database, contact, items), nextCursor };
  }

  async markRead(tx: Transaction, contact: Contact, noticeId: string): Promise<InboxMessage> {
    const delivery = await tx.manager.findOneBy(Delivery, { noticeId, ...inboxOf(contact) });
    if (!delivery) throw notFound('message', noticeId);
    delivery.readAt ??= await this.clock.now(tx);
    await tx.update(Delivery, [delivery], ['readAt']);
    return only(await messagesOf(tx, contact, [delivery]));
  }
}

async function messagesOf(
  store: Store,
  contact: Contact,
  deliveries: Delivery[],
): Promise<InboxMessage[]> {
  const noticeIds = deliveries.map(({ noticeId }) => noticeId);
  const notices = byId(await store.select(Notice, 'WHERE id = ANY($1)', [noticeIds]));
  return deliveries.map(({ noticeId, readAt }) => {
    const notice = present(notices.get(noticeId), 'the notice of a delivery');
    const { subject, text } = renderNotice(notice, contact);
    const { id, type, at, facts } = notice;
    return { id, type, at, subject, body: text, ask: facts.ask, readAt };
  });
}
