import { randomUUID } from 'node:crypto';
import {
  type Account,
  amountToClear,
  carriedDebt,
  type ComingBill,
  type Contact,
  Contacts,
  type LockedAccounts,
  Operator,
  type OperatorDetails,
  readComingBills,
  sellerIn,
} from '@app/accounts';
import { Dispatchers, unsent } from '@app/outbox';
import { formatMoney, groupBy, present, type Store, type Transaction, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { askOf } from './asks.js';
import { type Channel, DELIVERIES, Delivery, type DeliveryStatus } from './delivery.entity.js';
import type { NoticeDraft } from './notice-facts.js';
import { NOTICE_RULES } from './notice-rules.js';
import { Notice } from './notice.entity.js';
import { OUTSIDE_CHANNELS, OutsideChannels } from './outside-channels.js';
import { supersede } from './supersede.js';

const IN_TRIAL = 'Nothing is sent during the trial';

type NewNotice = Omit<Notice, 'serial'>;
type NewDelivery = Omit<Delivery, 'serial'>;
type ProductNames = (
  store: Store,
) => Promise<(account: Account, product: string) => string | undefined>;

/** Stores notices and queues their deliveries, in the transaction of the change that they tell. */
@Injectable()
export class Notifier {
  private productNames?: ProductNames;

  constructor(
    private readonly contacts: Contacts,
    private readonly channels: OutsideChannels,
    private readonly dispatchers: Dispatchers,
    private readonly operator: Operator,
  ) {}

  /** For the library that keeps the price books. */
  nameProductsWith(productNames: ProductNames): void {
    this.productNames = productNames;
  }

  async issue(locked: LockedAccounts, drafts: NoticeDraft[]): Promise<void> {
    if (drafts.length === 0) return;
    const { tx, now } = locked;
    const operator = await this.operator.details(tx);
    const comingOf = await readComingBills(
      tx,
      drafts.map(({ account }) => account),
    );
    const named = await this.withProductNames(tx, drafts);
    const notices = named.map((draft) => newNotice(draft, operator, comingOf(draft.account), now));
    const contacts = groupBy(
      await this.contacts.ofAccounts(tx, unique(notices.map(({ accountId }) => accountId))),
      ({ accountId }) => accountId,
    );
    const deliveries = notices.flatMap((notice, index) => {
      const { account, contactId } = present(drafts[index], 'a draft');
      return (contacts.get(account.id) ?? [])
        .filter(({ role }) => NOTICE_RULES[notice.type].to.includes(role))
        .filter(({ id }) => id === (contactId ?? id))
        .flatMap((contact) => this.deliveriesTo(contact, notice, account.inTrial));
    });
    await tx.insert(Notice, notices);
    await supersede(tx, notices);
    await tx.insert(Delivery, deliveries);
    if (deliveries.some((d) => d.status === 'pending')) this.dispatchers.wakeAfter(tx, DELIVERIES);
  }

  /** For a debt that is given up: what has not gone out yet never will. */
  async withdrawDemands(tx: Transaction, accountId: string): Promise<void> {
    await tx.query(
      `UPDATE deliveries d SET status = 'superseded', next_attempt_at = NULL FROM notices n
       WHERE n.account_id = $1 AND d.notice_id = n.id AND d.status IN ('pending', 'failed')
         AND n.facts->'ask' IS NOT NULL`,
      [accountId],
    );
  }

  /** For the start of the trial: what has not gone out yet never will. */
  async withdrawAll({ tx, ids }: LockedAccounts): Promise<void> {
    await tx.query(
      `UPDATE deliveries SET status = 'skipped', next_attempt_at = NULL, sent_at = NULL, last_error = $2
       WHERE account_id = ANY($1) AND (status IN ('pending', 'failed') OR channel = 'inbox')`,
      [ids, IN_TRIAL],
    );
  }

  private async withProductNames(store: Store, drafts: NoticeDraft[]): Promise<NoticeDraft[]> {
    const isNeeded = drafts.some(({ facts }) => facts.resources.some((r) => r.product && !r.name));
    if (!isNeeded || !this.productNames) return drafts;
    const nameOf = await this.productNames(store);
    return drafts.map((draft) => {
      const resources = draft.facts.resources.map((each) =>
        each.product ? { ...each, productName: nameOf(draft.account, each.product) } : each,
      );
      return { ...draft, facts: { ...draft.facts, resources } };
    });
  }

  private deliveriesTo(contact: Contact, notice: NewNotice, inTrial: boolean): NewDelivery[] {
    const by = (
      channel: Channel,
      status: DeliveryStatus,
      fields: Partial<NewDelivery>,
    ): NewDelivery => ({
      noticeId: notice.id,
      accountId: notice.accountId,
      contactId: contact.id,
      channel,
      status,
      address: null,
      sentAt: null,
      readAt: null,
      giveUpAt: null,
      ...unsent(status === 'pending'),
      ...fields,
    });
    const outside = OUTSIDE_CHANNELS.map(({ channel, addressField }) => {
      const address = contact[addressField];
      if (!this.channels[channel])
        return by(channel, 'skipped', { lastError: 'The channel is not configured' });
      if (!address) return by(channel, 'skipped', { lastError: 'The contact has no address' });
      if (inTrial) return by(channel, 'skipped', { lastError: IN_TRIAL });
      return by(channel, 'pending', { address });
    });
    const inbox = inTrial
      ? by('inbox', 'skipped', { lastError: IN_TRIAL })
      : by('inbox', 'sent', { sentAt: notice.at });
    const all = [inbox, ...outside];
    return all.filter(({ channel }) => NOTICE_RULES[notice.type].by?.includes(channel) ?? true);
  }
}

function newNotice(
  draft: NoticeDraft,
  operator: OperatorDetails,
  coming: ComingBill[],
  at: Date,
): NewNotice {
  const { account, type, facts } = draft;
  const { currency, paymentReference: reference } = account;
  const { name, email, phone, howToPay } = sellerIn(currency, operator);
  const carried = carriedDebt(account);
  return {
    id: randomUUID(),
    accountId: account.id,
    type,
    at,
    resourceIds: facts.resources.map(({ id }) => id),
    facts: {
      accountName: account.name,
      payee: { name, email, phone, howToPay, reference },
      currency,
      timeZone: account.timeZone,
      balance: formatMoney(account.balance, currency),
      amountToClear: formatMoney(amountToClear(account), currency),
      ...(account.pendingCredit > 0n && {
        pendingCredit: formatMoney(account.pendingCredit, currency),
      }),
      ...(carried > 0n && { carriedDebt: formatMoney(carried, currency) }),
      ...(account.notYetDue > 0n && account.balance < 0n && { owesLater: true }),
      ask: askOf(draft, coming, at),
      ...facts,
    },
  };
}
