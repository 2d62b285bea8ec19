import type { Locale } from '@app/accounts';
import type { Outcome } from '@app/outbox';
import type { Attachment } from './attachments.js';
import type { NoticeContent } from './notice-facts.js';
import type { PageLink } from './page-links.js';

export interface Addressee {
  name: string;
  locale: Locale;
  /** An email address or a phone number, as the channel needs. */
  address: string;
  link?: PageLink | null;
  attachments?: Attachment[];
}

export interface TestMessage extends Pick<Addressee, 'address' | 'locale'> {
  id: string;
  at: Date;
  senderName: string;
}

/** A way to reach a contact outside the service. */
export interface OutsideChannel {
  /** Settles within 30 seconds. `messageId` is the same on every attempt at one delivery. */
  send(notice: NoticeContent, to: Addressee, messageId: string): Promise<Outcome>;
  /** Missing where only approved templates can be sent. */
  sendTest?(message: TestMessage): Promise<Outcome>;
}
