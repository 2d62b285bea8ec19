import { type Outcome, postSignedWebhook, type WebhookTarget } from '@app/outbox';
import { HOUR, type JsonObject, NOBODY } from '@app/platform';
import type { NoticeContent } from '../notice-facts.js';
import type { Addressee, OutsideChannel, TestMessage } from '../outside-channel.js';
import { TEST_MESSAGE } from '../test-message.js';
import { smsContent } from './sms-content.js';
import { smsText } from './sms-text.js';

/** These judge the message. Any other status may be the gateway's fault, or a wrong setting. */
const REFUSALS = [400, 410, 422];
const LONGEST_WAIT = 4 * HOUR;

/** Sends each SMS as a signed webhook, to the operator's adapter for any gateway. */
export class WebhookSms implements OutsideChannel {
  constructor(private readonly target: WebhookTarget) {}

  async send(notice: NoticeContent, to: Addressee, messageId: string): Promise<Outcome> {
    return this.post(messageId, notice.at, {
      to: to.address,
      text: smsText(smsContent(notice), to.locale),
      locale: to.locale,
      noticeType: notice.type,
      accountId: notice.accountId,
      resourceIds: notice.facts.resources.map(({ id }) => id),
    });
  }

  sendTest({ id, at, address, locale }: TestMessage): Promise<Outcome> {
    return this.post(id, at, {
      to: address,
      text: TEST_MESSAGE[locale].text,
      locale,
      noticeType: 'test',
      accountId: NOBODY,
      resourceIds: [],
    });
  }

  private async post(messageId: string, at: Date, data: JsonObject): Promise<Outcome> {
    const body = JSON.stringify({
      type: 'sms.send',
      timestamp: at.toISOString(),
      data: { messageId, ...data },
    });
    const reply = await postSignedWebhook({ ...this.target, id: messageId, body });
    if ('error' in reply) return { status: 'retry', error: reply.error };
    if (reply.status >= 200 && reply.status < 300) return { status: 'accepted' };
    const error = `The SMS gateway answered HTTP ${reply.status}`;
    if (REFUSALS.includes(reply.status)) return { status: 'refused', error };
    return {
      status: 'retry',
      error,
      retryAfterMs: Math.min(reply.retryAfterMs ?? 0, LONGEST_WAIT),
    };
  }
}
