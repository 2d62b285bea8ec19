import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Schemas } from '../../../api/client';
import { useMay } from '../../../session/session';
import { DataTable } from '../../../shared/data-table';
import { DialogButton } from '../../../shared/dialog';
import { Loaded } from '../../../shared/loaded';
import { useCommonWords } from '../../../words/common.words';
import { useResourceWords } from '../../../words/resource.words';
import { ConfirmButton } from '../confirm-button';
import { usePolicyWords } from './policies.words';
import { readPolicies, resetPolicy } from './policy-calls';
import { PolicyForm, spanOf } from './policy-form';

function Period({ hours: total }: { hours: number }) {
  const words = usePolicyWords();
  const { days, hours } = spanOf(total);
  if (days === 0) return words.inHours(hours);
  return hours === 0 ? words.inDays(days) : `${words.inDays(days)} ${words.inHours(hours)}`;
}

function PolicyActions({ item, accountId }: { item: Schemas['Policy']; accountId?: string }) {
  const words = usePolicyWords();
  const name = useResourceWords().kinds[item.kind];
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap" miw="max-content">
      {item.source === (accountId ? 'account' : 'kind') && (
        <ConfirmButton
          label={words.reset}
          title={words.resetOf(name)}
          effect={`${accountId ? words.backToKind : words.backToDefault} ${words.laterOnly}`}
          action={() => resetPolicy(item.kind, accountId)}
        />
      )}
      <DialogButton label={words.edit} title={words.editOf(name)}>
        {(close) => <PolicyForm item={item} accountId={accountId} close={close} />}
      </DialogButton>
    </Group>
  );
}

export function PolicyTable({ label, accountId }: { label: string; accountId?: string }) {
  const words = usePolicyWords();
  const common = useCommonWords();
  const { kinds } = useResourceWords();
  const mayEdit = useMay('administer');
  const query = useQuery({
    queryKey: ['policies', accountId],
    queryFn: () => readPolicies(accountId),
  });
  return (
    <Loaded query={query}>
      {({ items }) => (
        <DataTable
          items={items}
          label={label}
          empty={words.none}
          keyOf={({ kind }) => kind}
          columns={[
            { title: common.kind, cell: ({ kind }) => kinds[kind] },
            {
              title: words.protection,
              cell: ({ policy }) =>
                policy ? <Period hours={policy.protectionHours} /> : words.staysInService,
            },
            {
              title: words.isolation,
              cell: ({ policy }) => (policy ? <Period hours={policy.isolationHours} /> : '—'),
            },
            {
              title: words.billed,
              cell: ({ policy }) => (policy ? words[policy.billWhileIsolated ? 'yes' : 'no'] : '—'),
            },
            { title: words.source, cell: ({ source }) => words.sources[source] },
            mayEdit && {
              title: common.actions,
              right: true,
              cell: (item) => <PolicyActions item={item} accountId={accountId} />,
            },
          ]}
        />
      )}
    </Loaded>
  );
}
