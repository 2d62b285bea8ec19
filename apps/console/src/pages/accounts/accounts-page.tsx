import { Paper, Text } from '@mantine/core';
import { useMay } from '../../session/session';
import { DialogButton } from '../../shared/dialog';
import { AccountLink } from '../../shared/links';
import { Money } from '../../shared/money';
import { PageHeading } from '../../shared/page-heading';
import { PagedTable } from '../../shared/paged';
import { Time, ZoneNote } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { AccountFilters } from './account-filters';
import { useAccountsWords } from './accounts.words';
import { ArrearsTag } from './arrears-tag';
import { NewAccountForm } from './new-account-form';
import { useAccountList } from './use-account-list';

export default function AccountsPage() {
  const words = useAccountsWords();
  const common = useCommonWords();
  const { pages, filter, setFilter } = useAccountList();
  return (
    <>
      <PageHeading title={words.accounts} note={<ZoneNote />}>
        {useMay('integrate') && (
          <DialogButton label={words.newAccount} variant="filled">
            {(close) => <NewAccountForm onCancel={close} />}
          </DialogButton>
        )}
      </PageHeading>
      <Paper withBorder p="md">
        <AccountFilters filter={filter} onChange={setFilter} />
        <PagedTable
          pages={pages}
          label={words.accounts}
          empty={filter.search || filter.inArrears ? words.noMatch : words.none}
          keyOf={({ id }) => id}
          columns={[
            {
              title: common.account,
              cell: ({ id, name }) => (
                <div style={{ overflowWrap: 'anywhere', minWidth: 150 }}>
                  <AccountLink id={id} name={name} />
                  <Text size="xs" c="dimmed">
                    {id}
                  </Text>
                </div>
              ),
            },
            { title: common.state, cell: (account) => <ArrearsTag account={account} /> },
            { title: words.arrearsSince, cell: ({ arrearsSince }) => <Time at={arrearsSince} /> },
            {
              title: words.amountToClear,
              right: true,
              cell: ({ arrearsSince, amountToClear, currency }) =>
                arrearsSince ? <Money amount={amountToClear} currency={currency} /> : '—',
            },
            {
              title: words.balance,
              right: true,
              cell: ({ balance, currency }) => <Money amount={balance} currency={currency} />,
            },
          ]}
        />
      </Paper>
    </>
  );
}
