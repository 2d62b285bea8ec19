import { Contacts } from '@app/accounts';
import { DAY, earliest, groupBy, type Store, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { END_WARNINGS, type NoticedResource, type NoticeType } from './notice-facts.js';
import { NOTICE_RULES } from './notice-rules.js';
import { OUTSIDE_CHANNELS, OutsideChannels } from './outside-channels.js';

/** How long before a destruction a warning of it must be out. */
export const NOTICE_PERIOD = DAY;

/** A `destruction_warning`, judged by the addresses that the account has today. */
export interface SentWarning {
  at: Date;
  /** The time that it named. */
  destroyAt: Date;
  /** When the first of them accepted it. If nobody can be reached, the inbox did. */
  acceptedAt: Date | null;
  sentToAll: boolean;
}

/** How far the news of a set end has come, at the addresses that the account has today. */
type EndNews = 'accepted' | 'sent_to_all' | 'unsent';

const WARNING_COLUMNS = `n.account_id AS "accountId", n.type, n.at, n.facts->'resources' AS resources,
  (SELECT json_agg(json_build_object('address', address, 'sentAt', sent_at)) FROM deliveries
   WHERE notice_id = n.id AND address IS NOT NULL AND status IN ('pending', 'sent', 'failed')
  ) AS deliveries`;

interface WarningRow {
  type: NoticeType;
  accountId: string;
  at: Date;
  resources: NoticedResource[];
  deliveries: { address: string; sentAt: string | null }[] | null;
}

@Injectable()
export class NoticeProof {
  constructor(
    private readonly contacts: Contacts,
    private readonly channels: OutsideChannels,
  ) {}

  /** By resource, the warnings of its account's present arrears, oldest first. */
  async warningsOf(
    store: Store,
    resources: { accountId: string }[],
  ): Promise<Map<string, SentWarning[]>> {
    const accountIds = unique(resources.map(({ accountId }) => accountId));
    if (accountIds.length === 0) return new Map();
    const addressesOf = await this.readAddresses(store, accountIds);
    const rows = await store.query<WarningRow>(
      `SELECT ${WARNING_COLUMNS}
       FROM notices n JOIN accounts a ON a.id = n.account_id
       WHERE n.account_id = ANY($1) AND n.type = 'destruction_warning' AND n.at >= a.arrears_since
       ORDER BY n.serial`,
      [accountIds],
    );
    const warnings = rows.flatMap((row) => {
      const outcome = { at: row.at, ...outcomeOf(row, addressesOf(row.accountId)) };
      return row.resources.flatMap(({ id, destroyAt }) =>
        destroyAt ? { id, destroyAt: new Date(destroyAt), ...outcome } : [],
      );
    });
    return groupBy(warnings, ({ id }) => id);
  }

  /** By resource. Only what was said since its end was last set counts. */
  async ofEnds(
    store: Store,
    resources: { id: string; accountId: string }[],
  ): Promise<Map<string, EndNews>> {
    const accountIds = unique(resources.map(({ accountId }) => accountId));
    const addressesOf = await this.readAddresses(store, accountIds);
    const rows = await store.query<WarningRow>(
      `SELECT ${WARNING_COLUMNS} FROM notices n
       WHERE n.account_id = ANY($1) AND n.type = ANY($2) AND n.resource_ids ?| $3 ORDER BY n.serial`,
      [accountIds, END_WARNINGS, resources.map(({ id }) => id)],
    );
    const news = new Map<string, EndNews>();
    for (const row of rows) {
      const { acceptedAt, sentToAll } = outcomeOf(row, addressesOf(row.accountId));
      for (const { id } of row.resources) {
        if (row.type === 'end_reminder' && news.get(id) === 'accepted') continue;
        news.set(id, acceptedAt ? 'accepted' : sentToAll ? 'sent_to_all' : 'unsent');
      }
    }
    return news;
  }

  /** Returns what tells where a configured channel can reach those who are told of destructions. */
  async readAddresses(store: Store, accountIds: string[]) {
    const configured = OUTSIDE_CHANNELS.filter(({ channel }) => this.channels[channel]);
    const contacts = groupBy(
      configured.length > 0 ? await this.contacts.ofAccounts(store, accountIds) : [],
      ({ accountId }) => accountId,
    );
    return (accountId: string): string[] =>
      (contacts.get(accountId) ?? [])
        .filter(({ role }) => NOTICE_RULES.destruction_warning.to.includes(role))
        .flatMap((contact) =>
          configured.flatMap(({ addressField }) => contact[addressField]?.toLowerCase() ?? []),
        );
  }
}

function outcomeOf({ at, deliveries }: WarningRow, addresses: string[]) {
  if (addresses.length === 0) return { acceptedAt: at, sentToAll: true };
  const attempts = addresses.map((address) =>
    (deliveries ?? []).filter((delivery) => delivery.address.toLowerCase() === address),
  );
  return {
    acceptedAt: earliest(attempts.flat().map(({ sentAt }) => (sentAt ? new Date(sentAt) : null))),
    sentToAll: attempts.every((tried) => tried.length > 0),
  };
}
