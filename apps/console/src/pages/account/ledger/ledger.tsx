import { Group, Text } from '@mantine/core';
import { api, ok, type Schemas } from '../../../api/client';
import { usePages } from '../../../api/use-pages';
import { useMay } from '../../../session/session';
import { ResourceLink, TextLink } from '../../../shared/links';
import { Money } from '../../../shared/money';
import { PagedTable } from '../../../shared/paged';
import { Time } from '../../../shared/time';
import { useCommonWords } from '../../../words/common.words';
import { useAccountWords } from '../account.words';
import { EntryButton } from './entry-button';
import { useLedgerWords } from './ledger.words';

type Entry = Schemas['Entry'];

const SIGNS: Record<Entry['type'], string> = {
  payment: '+',
  credit: '+',
  charge: '-',
  refund: '-',
};

function Details({ entry }: { entry: Entry }) {
  const words = useLedgerWords();
  const { accountId, source, reference, note } = entry;
  // The service's own references are `bill:PERIOD` and `setup:RESOURCE`.
  const subject = reference.slice(reference.indexOf(':') + 1);
  if (source === 'bill')
    return (
      <TextLink to={`/accounts/${accountId}/bills/${subject}`}>{words.bill(subject)}</TextLink>
    );
  if (source === 'setup_fee')
    return (
      <>
        {words.setupFee} <ResourceLink id={subject} />
      </>
    );
  return (
    <div style={{ overflowWrap: 'anywhere', minWidth: 140 }}>
      {reference}
      {note && (
        <Text size="xs" c="dimmed" style={{ whiteSpace: 'pre-line' }}>
          {note}
        </Text>
      )}
    </div>
  );
}

export function Ledger({ account }: { account: Schemas['Account'] }) {
  const words = useLedgerWords();
  const common = useCommonWords();
  const { id: accountId, currency } = account;
  const pages = usePages(['ledger', accountId], (paging) =>
    ok(
      api.GET('/v1/accounts/{accountId}/entries', {
        params: { path: { accountId }, query: { ...paging, order: 'desc' } },
      }),
    ),
  );
  return (
    <>
      {useMay('integrate') && (
        <Group justify="flex-end" mb="xs">
          <EntryButton account={account} kind="other" />
        </Group>
      )}
      <PagedTable
        pages={pages}
        label={useAccountWords().tabs.ledger}
        empty={words.none}
        keyOf={({ id }) => id}
        columns={[
          { title: common.time, cell: ({ at }) => <Time at={at} /> },
          {
            title: common.amount,
            right: true,
            cell: ({ type, amount }) => <Money amount={SIGNS[type] + amount} currency={currency} />,
          },
          { title: words.entry, cell: ({ type }) => words.types[type] },
          { title: words.details, cell: (entry) => <Details entry={entry} /> },
          { title: words.by, cell: ({ actor }) => (actor === 'system' ? words.system : actor) },
          {
            title: words.balanceAfter,
            right: true,
            cell: ({ balanceAfter }) => <Money amount={balanceAfter} currency={currency} />,
          },
        ]}
      />
    </>
  );
}
