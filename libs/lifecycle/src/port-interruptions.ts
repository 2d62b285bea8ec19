import { Account } from '@app/accounts';
import { sqlKindsThat } from '@app/kinds';
import type { NoticeType } from '@app/notifications';
import { byId, present, type Store, unique } from '@app/platform';
import type { NoticeCollector } from './notice-collector.js';
import { Resource } from './resource.entity.js';

const PORT_KINDS = sqlKindsThat(({ carriesChannels }) => carriesChannels);
const NEEDS_PORT = `p.kind IN ${PORT_KINDS} AND t.state IN ('active', 'protection') AND t.shut_since IS NULL`;
const PORT_CUTS = `(p.state IN ('isolated', 'destroying', 'destroyed') OR p.shut_since IS NOT NULL)`;
const IS_CUT = `${NEEDS_PORT} AND ${PORT_CUTS}`;

/** Joins each channel `t` that should be in service to the port `p` that cuts it off. */
export const CUT_BY_PORT = `JOIN resources p ON p.id = t.parent_id AND ${IS_CUT}`;

// OFFSET makes the planner start from the channels. By statistics from before a mass isolation, it
// would go through every cut port, for each batch.
const ITS_PORT = 'JOIN LATERAL (SELECT * FROM resources WHERE id = t.parent_id OFFSET 0) p';

/**
 * Tells other accounts that a partner's port cuts their channels, after that port was stopped, or
 * such a channel was registered or resumed. Call it once the new states are stored.
 */
export const noticeInterruptions = tellTenants(
  'port_interrupted',
  `${ITS_PORT} ON ${IS_CUT} WHERE t.parent_id IS NOT NULL AND (t.parent_id = ANY($1) OR t.id = ANY($1))`,
);

/** Tells them that their channels work again, once these ports are known to run. */
export const noticeRestorations = tellTenants(
  'port_restored',
  `${ITS_PORT} ON ${NEEDS_PORT} AND NOT ${PORT_CUTS} WHERE t.parent_id = ANY($1)`,
);

export async function interruptedAmong(store: Store, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) return new Set();
  const clause = `${ITS_PORT} ON ${IS_CUT} WHERE t.id = ANY($1)`;
  const channels = await store.select(Resource, clause, [ids]);
  return new Set(channels.map(({ id }) => id));
}

function tellTenants(type: NoticeType, channelsConcerned: string) {
  return async (store: Store, notices: NoticeCollector, ids: string[]): Promise<void> => {
    if (ids.length === 0) return;
    const clause = `${channelsConcerned} AND t.account_id <> p.account_id`;
    const channels = await store.select(Resource, clause, [ids]);
    if (channels.length === 0) return;
    const owners = byId(
      await store.select(Account, 'WHERE id = ANY($1)', [
        unique(channels.map(({ accountId }) => accountId)),
      ]),
    );
    for (const channel of channels) {
      notices.name(present(owners.get(channel.accountId), 'an owner'), type, channel);
    }
  };
}
