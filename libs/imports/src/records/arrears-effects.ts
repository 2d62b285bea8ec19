import { Account } from '@app/accounts';
import { formatMoney, type Store } from '@app/platform';

interface AccountBalance {
  accountId: string;
  balance: string;
  currency: string;
}

export interface ArrearsEffects {
  arrearsStarted: AccountBalance[];
  arrearsCleared: AccountBalance[];
  resumed: string[];
}

/** Looks at these accounts now, and returns what later tells whose arrears began or ended since. */
export async function watchArrears(
  store: Store,
  accountIds: string[],
): Promise<() => Promise<ArrearsEffects>> {
  const idsOf = async (sql: string, ids: string[]): Promise<string[]> =>
    (await store.query<{ id: string }>(sql, [ids])).map(({ id }) => id);
  const owing = await idsOf(
    'SELECT id FROM accounts WHERE id = ANY($1) AND arrears_since IS NOT NULL',
    accountIds,
  );
  const isolated = await idsOf(
    `SELECT id FROM resources WHERE account_id = ANY($1) AND state = 'isolated'`,
    owing,
  );
  const owed = new Set(owing);
  const balances = async (condition: string, ids: string[]): Promise<AccountBalance[]> =>
    (await store.select(Account, `WHERE id = ANY($1) AND ${condition} ORDER BY id`, [ids])).map(
      ({ id, balance, currency }) => ({
        accountId: id,
        balance: formatMoney(balance, currency),
        currency,
      }),
    );
  return async () => ({
    arrearsStarted: await balances(
      'arrears_since IS NOT NULL',
      accountIds.filter((id) => !owed.has(id)),
    ),
    arrearsCleared: await balances('arrears_since IS NULL', owing),
    resumed: await idsOf(
      `SELECT id FROM resources WHERE id = ANY($1) AND state = 'active' ORDER BY id`,
      isolated,
    ),
  });
}
