import type { Locale } from '@app/accounts';
import { END_WARNINGS, type NoticeContent } from '../notice-facts.js';
import { en } from './en.wording.js';
import { ja } from './ja.wording.js';
import { type Letter, letterAsHtml, letterAsText } from './letter.js';
import { byTheirNames, oneLine, printFacts, printResources } from './printed-facts.js';
import type { Message, Wording } from './wording.js';
import { zhCN } from './zh-cn.wording.js';

const WORDINGS: Record<Locale, Wording> = { en, 'zh-CN': zhCN, ja };

const MOST_LISTED = 1000;

export interface RenderedNotice {
  subject: string;
  /** Also the body in the in-app inbox. */
  text: string;
  html: string;
}

/** Puts a notice into a contact's language. The same notice always gives the same words. */
export function renderNotice(
  notice: NoticeContent,
  to: { name: string; locale: Locale },
  pageUrl?: string,
): RenderedNotice {
  const wording = WORDINGS[to.locale];
  const facts = printFacts(notice);
  const { payee } = notice.facts;
  const message = wording.messages[notice.type](facts);
  const payment = howToPay(notice, facts.overdrawn, wording);
  const { label, labelOfDemand, caution } = wording.link;
  const letter: Letter = {
    language: to.locale,
    // One person may be a contact of several accounts.
    subject: `${message.subject} [${facts.account}]`,
    greeting: wording.greeting(oneLine(to.name)),
    situation: (facts.entry ? wording.entryNews(facts.entry) : '') + message.situation,
    action:
      message.action +
      (facts.closeFirst ? wording.closeFirst(facts.closeFirst, facts.anyStopped) : ''),
    payment,
    link: pageUrl
      ? { url: pageUrl, label: payment.length > 0 ? labelOfDemand : label, caution }
      : null,
    list: listResources(notice, message, wording),
    signature: payee ? [payee.name, payee.email, payee.phone].filter((line) => line !== null) : [],
    footer: wording.footer(facts.account, notice.accountId),
  };
  return { subject: letter.subject, text: letterAsText(letter), html: letterAsHtml(letter) };
}

function howToPay(
  { type, facts }: NoticeContent,
  overdrawn: boolean,
  { payment }: Wording,
): string[] {
  const { payee, ask } = facts;
  if (!payee || !(ask ?? (type === 'bill_issued' && overdrawn))) return [];
  const details = (payee.howToPay ?? payment.ask).trim().split(/\r?\n/).map(oneLine);
  return [payment.heading(payee.name), ...details, payment.reference(payee.reference)];
}

function listResources(
  { type, facts }: NoticeContent,
  { list }: Message,
  wording: Wording,
): Letter['list'] {
  const { resources, timeZone } = facts;
  if (!list || resources.length === 0) return null;
  const first = resources.slice(0, MOST_LISTED);
  const listed = printResources(facts.payee ? byTheirNames(first) : first, timeZone, wording.kinds);
  const notes: string[] = [];
  if (resources.length > listed.length) notes.push(wording.more(resources.length - listed.length));
  if (listed.some(({ isolateAt, destroyAt, endsAt }) => isolateAt ?? destroyAt ?? endsAt)) {
    notes.push(wording.timeZoneNote(timeZone));
  }
  const lines = listed.map((resource) => {
    const caveat = resource.stopped === 'suspended' ? wording.suspended : '';
    // Its deadlines stay beside its end, which may wait or be taken back.
    const end =
      resource.endsAt && !END_WARNINGS.includes(type) ? wording.ends(resource.endsAt) : '';
    return wording.resourceLine(resource, list.fate(resource) + caveat + end);
  });
  return { heading: list.heading, lines, notes };
}
