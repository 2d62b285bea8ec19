import { Stack, Text } from '@mantine/core';
import { MailX } from 'lucide-react';
import { api, ok, type Schemas } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { AccountLink, TextLink } from '../../shared/links';
import { Money } from '../../shared/money';
import { PagedTable } from '../../shared/paged';
import { Tag } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { useTrialWords } from './trial.words';

const RESOURCES_NAMED = 3;

function Cuts({ resources }: Pick<Schemas['TrialDebtor'], 'resources'>) {
  const words = useTrialWords();
  const soonestFirst = [...resources].sort((a, b) => a.isolateAt.localeCompare(b.isolateAt));
  const unnamed = resources.length - RESOURCES_NAMED;
  const tenants = new Set(resources.flatMap((resource) => resource.tenants));
  return (
    <Stack gap={2}>
      {resources.length === 0 && words.spared}
      {soonestFirst.slice(0, RESOURCES_NAMED).map(({ id, name, isolateAt, destroyAt }) => (
        <div key={id}>
          <TextLink to={`/resources/${id}`}>{name ?? id}</TextLink> · <Time at={isolateAt} /> →{' '}
          {destroyAt ? <Time at={destroyAt} /> : words.kept}
        </div>
      ))}
      {unnamed > 0 && words.more(unnamed)}
      {[...tenants].map((id) => (
        <div key={id}>
          {words.tenant} <AccountLink id={id} name={id} />
        </div>
      ))}
    </Stack>
  );
}

export function TrialPreview() {
  const words = useTrialWords();
  const common = useCommonWords();
  const pages = usePages(
    ['trial preview'],
    (query) => ok(api.GET('/v1/trial/preview', { params: { query } })),
    10,
  );
  const total = pages.query.data?.total ?? 0;
  return (
    <div>
      {total > 0 && <Text size="sm">{words.debtors(total)}</Text>}
      <PagedTable
        pages={pages}
        label={words.preview}
        empty={words.nobody}
        keyOf={({ accountId }) => accountId}
        columns={[
          {
            title: common.account,
            cell: ({ accountId, accountName, reachable }) => (
              <Stack gap={2} align="flex-start">
                <AccountLink id={accountId} name={accountName} />
                {!reachable && (
                  <Tag color="orange" icon={MailX}>
                    {words.unreachable}
                  </Tag>
                )}
              </Stack>
            ),
          },
          { title: words.cuts, cell: ({ resources }) => <Cuts resources={resources} /> },
          {
            title: words.toClear,
            right: true,
            cell: ({ amountToClear, currency }) => (
              <Money amount={amountToClear} currency={currency} />
            ),
          },
        ]}
      />
    </div>
  );
}
