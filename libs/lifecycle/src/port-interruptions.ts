import { Account } from '@app/accounts';
import { byId, present, type Store, unique } from '@app/platform';
import type { NoticeCollector } from './notice-collector.js';
import { Resource } from './resource.entity.js';

/** Joins each channel `t` that should be in service to the port `p` that cuts it off. */
export const CUT_BY_PORT = `JOIN resources p ON p.id = t.parent_id AND p.kind = 'port'
  AND p.state IN ('isolated', 'destroying', 'destroyed') AND t.state IN ('active', 'protection')`;

/**
 * Tells other accounts that a partner's port cuts their channels, after that port was isolated or
 * destroyed, or such a channel was registered or resumed. Call it once the new states are stored.
 */
export async function noticeInterruptions(
  store: Store,
  notices: NoticeCollector,
  changedIds: string[],
): Promise<void> {
  if (changedIds.length === 0) return;
  const channels = await store.select(
    Resource,
    `${CUT_BY_PORT} WHERE (t.parent_id = ANY($1) OR t.id = ANY($1)) AND t.account_id <> p.account_id`,
    [changedIds],
  );
  if (channels.length === 0) return;
  const owners = byId(
    await store.select(Account, 'WHERE id = ANY($1)', [
      unique(channels.map(({ accountId }) => accountId)),
    ]),
  );
  for (const channel of channels) {
    notices.add(present(owners.get(channel.accountId), 'an owner'), 'port_interrupted', channel);
  }
}
