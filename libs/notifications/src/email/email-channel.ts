import { domainToASCII } from 'node:url';
import type { Outcome } from '@app/outbox';
import { SECOND } from '@app/platform';
import {
  createTransport,
  type NodemailerError,
  type SendMailOptions,
  type Transporter,
} from 'nodemailer';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import type { NoticeContent } from '../notice-facts.js';
import type { Addressee, OutsideChannel, TestMessage } from '../outside-channel.js';
import { oneLine } from '../templates/printed-facts.js';
import { renderNotice } from '../templates/render-notice.js';
import { TEST_MESSAGE } from '../test-message.js';
import { isMailAddress, parseSender, type Sender } from './sender.js';
import { describeFault, isPermanentFault } from './smtp-fault.js';

export { parseSender };

export interface EmailSettings {
  smtpUrl: string;
  from: string;
  replyTo?: string;
  /** The key is RSA, in PEM. The domain is the sender's unless given. */
  dkim?: { domain?: string; selector: string; privateKey: string };
  /** For one whole attempt, from the name lookup to the server's last reply. */
  timeoutMs?: number;
}

// Leaves room within the 20 seconds that an attempt may take on a busy machine.
const TIMEOUT_MS = 18 * SECOND;

/** Sends each notice as one mail, on an SMTP connection of its own. */
export class EmailChannel implements OutsideChannel {
  private readonly sender: Sender;
  private readonly replyTo?: Sender;
  private readonly domain: string;
  private readonly login?: { user?: string; pass?: string };
  private readonly timeoutMs: number;
  private readonly transport: Transporter;

  constructor({ smtpUrl, from, replyTo = '', dkim, timeoutMs = TIMEOUT_MS }: EmailSettings) {
    const sender = parseSender(from);
    if (!sender) throw new Error('The sender must be like "Billing <billing@example.com>"');
    if (!/^smtps?:\/\/[^/]/i.test(smtpUrl) || !URL.canParse(smtpUrl)) {
      throw new Error('The mail server must be a URL like "smtp://user:password@host:587"');
    }
    const server = parseConnectionUrl(smtpUrl);
    this.sender = sender;
    this.replyTo = parseSender(replyTo) ?? undefined;
    this.domain = domainToASCII(sender.address.slice(sender.address.indexOf('@') + 1));
    this.login = server.auth;
    this.timeoutMs = timeoutMs;
    this.transport = createTransport({
      ...server,
      pool: false,
      // With no grace on closing, a server that never hangs up cannot keep a socket open.
      socketCloseTimeout: 0,
      dkim: dkim && {
        domainName: dkim.domain ?? this.domain,
        keySelector: dkim.selector,
        privateKey: dkim.privateKey,
      },
    });
  }

  send(notice: NoticeContent, to: Addressee, messageId: string): Promise<Outcome> {
    const render = () => renderNotice(notice, to, to.link?.url);
    return this.deliver(render, notice.facts.payee?.name ?? '', to, messageId);
  }

  sendTest({ id, address, locale, senderName }: TestMessage): Promise<Outcome> {
    return this.deliver(() => TEST_MESSAGE[locale], senderName, { name: '', address, locale }, id);
  }

  private async deliver(
    render: () => Pick<SendMailOptions, 'subject' | 'text' | 'html'>,
    senderName: string,
    to: Addressee,
    messageId: string,
  ): Promise<Outcome> {
    if (!isMailAddress(to.address)) return { status: 'refused', error: 'Not an email address' };
    // Nodemailer's own limits count silence, which a server that drips bytes never lets pass.
    const signal = AbortSignal.timeout(this.timeoutMs);
    try {
      await this.transport.sendMail({
        ...render(),
        from: { ...this.sender, name: this.sender.name || senderName },
        replyTo: this.replyTo,
        attachments: to.attachments,
        to: { name: oneLine(to.name), address: to.address },
        envelope: { from: this.sender.address, to: [to.address] },
        messageId: `<${messageId}@${this.domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated', 'Content-Language': to.locale },
        signal,
      });
      return { status: 'accepted' };
    } catch (thrown) {
      if (signal.aborted) return { status: 'retry', error: `Timed out after ${this.timeoutMs} ms` };
      const fault = thrown as NodemailerError;
      const error = describeFault(fault, this.login, to.link?.token);
      return { status: isPermanentFault(fault) ? 'refused' : 'retry', error };
    }
  }
}
