import { Text } from '@mantine/core';
import { CalendarX, CirclePause, Flame } from 'lucide-react';
import { api, ok } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { AccountLink, TextLink } from '../../shared/links';
import { Money } from '../../shared/money';
import { PagedTable } from '../../shared/paged';
import { Section } from '../../shared/section';
import { Tag } from '../../shared/state-badge';
import { Time } from '../../shared/time';
import { useCommonWords } from '../../words/common.words';
import { useResourceWords } from '../../words/resource.words';
import { useOverviewWords } from './overview.words';

const DAYS = 7;

const LOOKS = {
  isolation: { color: 'orange', icon: CirclePause },
  destruction: { color: 'red', icon: Flame },
  end: { color: 'gray', icon: CalendarX },
};

export function UpcomingSection() {
  const words = useOverviewWords();
  const common = useCommonWords();
  const { kinds } = useResourceWords();
  const pages = usePages(
    ['upcoming'],
    (paging) => ok(api.GET('/v1/upcoming', { params: { query: { days: DAYS, ...paging } } })),
    6,
  );
  const { isolation = 0, destruction = 0 } = pages.query.data?.counts ?? {};
  return (
    <Section
      title={words.upcoming(DAYS)}
      actions={
        isolation + destruction > 0 && (
          <Text size="sm" c="dimmed">
            {words.unlessPaid(isolation, destruction)}
          </Text>
        )
      }
    >
      <PagedTable
        pages={pages}
        label={words.upcoming(DAYS)}
        empty={words.nothingUpcoming}
        keyOf={({ step, resourceId }) => `${step} ${resourceId}`}
        columns={[
          { title: common.time, cell: ({ at }) => <Time at={at} /> },
          {
            title: words.step,
            cell: ({ step }) => <Tag {...LOOKS[step]}>{words.steps[step]}</Tag>,
          },
          {
            title: common.resource,
            cell: ({ resourceId, resourceName }) => (
              <TextLink to={`/resources/${resourceId}`}>{resourceName ?? resourceId}</TextLink>
            ),
          },
          { title: common.kind, cell: ({ kind }) => kinds[kind] },
          {
            title: common.account,
            cell: ({ accountId, accountName }) => <AccountLink id={accountId} name={accountName} />,
          },
          {
            title: words.toClear,
            right: true,
            cell: ({ step, amountToClear, currency }) =>
              step === 'end' ? '—' : <Money amount={amountToClear} currency={currency} />,
          },
        ]}
      />
    </Section>
  );
}
