import type { PhoneNumbers } from '@app/accounts';
import type { Outcome } from '@app/outbox';
import type { NoticeContent } from '../notice-facts.js';
import type { Addressee, OutsideChannel } from '../outside-channel.js';

/** Hands a gateway only E.164, since a stored number may be older than the check on input. */
export class SmsChannel implements OutsideChannel {
  readonly sendTest: OutsideChannel['sendTest'];

  constructor(
    private readonly gateway: OutsideChannel,
    private readonly phoneNumbers: PhoneNumbers,
  ) {
    this.sendTest = gateway.sendTest?.bind(gateway);
  }

  async send(notice: NoticeContent, to: Addressee, messageId: string): Promise<Outcome> {
    const address = this.phoneNumbers.parse(to.address);
    if (!address) return { status: 'refused', error: 'Not a phone number' };
    return this.gateway.send(notice, { ...to, address }, messageId);
  }
}
