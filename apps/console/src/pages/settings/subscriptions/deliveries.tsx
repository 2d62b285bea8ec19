import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { CircleCheck, CircleX, Clock } from 'lucide-react';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../../api/client';
import { useChange } from '../../../api/use-change';
import { usePages } from '../../../api/use-pages';
import { ServiceText } from '../../../refusals/service-text';
import { AccountLink } from '../../../shared/links';
import { PagedTable } from '../../../shared/paged';
import { ProblemAlert } from '../../../shared/problem-alert';
import { Tag } from '../../../shared/state-badge';
import { Time, ZoneNote } from '../../../shared/time';
import { useCommonWords } from '../../../words/common.words';
import { useSubscriptionWords } from './subscriptions.words';

type Delivery = Schemas['EventDelivery'];

const STATUSES = ['pending', 'sent', 'failed'] as const;
const LOOKS = {
  pending: { color: 'blue', icon: Clock },
  sent: { color: 'green', icon: CircleCheck },
  failed: { color: 'red', icon: CircleX },
};

function Result({ delivery: { status, lastError, nextAttemptAt } }: { delivery: Delivery }) {
  const words = useSubscriptionWords();
  return (
    <>
      <Tag {...LOOKS[status]}>{words.statuses[status]}</Tag>
      <Text size="xs" c="dimmed">
        {lastError && <ServiceText>{lastError}</ServiceText>}
      </Text>
      {nextAttemptAt && (
        <Text size="xs" c="dimmed">
          {words.nextAttempt} <Time at={nextAttemptAt} />
        </Text>
      )}
    </>
  );
}

export function Deliveries({ subscription }: { subscription: Schemas['Subscription'] }) {
  const words = useSubscriptionWords();
  const common = useCommonWords();
  const [status, setStatus] = useState<Delivery['status']>();
  const path = { subscriptionId: subscription.id };
  const pages = usePages(
    ['event deliveries', subscription.id, status],
    (paging) =>
      ok(
        api.GET('/v1/subscriptions/{subscriptionId}/deliveries', {
          params: { path, query: { status, order: 'desc', ...paging } },
        }),
      ),
    10,
  );
  const resend = useChange(() =>
    ok(api.POST('/v1/subscriptions/{subscriptionId}/resend', { params: { path } })),
  );
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {subscription.url} · <ZoneNote />
      </Text>
      <Group gap="xs">
        <NativeSelect
          size="xs"
          mr="auto"
          aria-label={words.result}
          value={status ?? ''}
          onChange={(event) => setStatus(STATUSES.find((value) => value === event.target.value))}
          data={[
            { value: '', label: words.all },
            ...STATUSES.map((value) => ({ value, label: words.statuses[value] })),
          ]}
        />
        <Text size="sm" role="status">
          {subscription.enabled
            ? resend.data && words.queued(resend.data.queued)
            : words.enableFirst}
        </Text>
        {subscription.enabled && (
          <Button
            size="xs"
            variant="default"
            loading={resend.isPending}
            onClick={() => resend.mutate()}
          >
            {words.resend}
          </Button>
        )}
      </Group>
      <ProblemAlert error={resend.error} />
      <PagedTable
        pages={pages}
        label={words.deliveries}
        empty={words.noDeliveries}
        keyOf={({ id }) => id}
        columns={[
          { title: common.time, cell: ({ at }) => <Time at={at} /> },
          { title: words.result, cell: (delivery) => <Result delivery={delivery} /> },
          { title: words.events, cell: ({ type }) => words.types[type] },
          { title: common.account, cell: ({ accountId }) => <AccountLink id={accountId} /> },
          { title: words.attempts, right: true, cell: ({ attempts }) => attempts },
        ]}
      />
    </Stack>
  );
}
