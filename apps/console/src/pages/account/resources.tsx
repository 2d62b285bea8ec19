import { Box, Divider, Group, NativeSelect, Text } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useClock } from '../../api/queries';
import { usePages } from '../../api/use-pages';
import { TextLink } from '../../shared/links';
import { Empty, Loaded } from '../../shared/loaded';
import { Paged } from '../../shared/paged';
import { ResourceBadge } from '../../shared/state-badge';
import { ResourceTimeline } from '../../shared/timeline/resource-timeline';
import { useCommonWords } from '../../words/common.words';
import { useKindOf, useResourceWords } from '../../words/resource.words';
import { OrderButton } from '../../work/order-button';
import { ResourceActions } from '../../work/resource-actions';
import { useAccountWords } from './account.words';

type Resource = Schemas['Resource'];

/** Each timeline reads its own history, so a page is kept short. */
const PAGE_SIZE = 10;

function ResourceRow({ resource, now }: { resource: Resource; now: string }) {
  const kindOf = useKindOf();
  const { id, name } = resource;
  return (
    <article aria-label={name ?? id}>
      <Divider my="md" />
      <Group justify="space-between" gap="xs">
        <Group gap="2px 10px" miw={0} style={{ overflowWrap: 'anywhere' }}>
          <Box fw={600}>
            <TextLink to={`/resources/${id}`}>{name ?? id}</TextLink>
          </Box>
          <ResourceBadge resource={resource} />
          <Text size="sm" c="dimmed">
            {name ? `${kindOf(resource)} · ${id}` : kindOf(resource)}
          </Text>
        </Group>
        <ResourceActions resource={resource} />
      </Group>
      <ResourceTimeline resource={resource} now={now} />
    </article>
  );
}

export function Resources({ account }: { account: Schemas['Account'] }) {
  const words = useAccountWords();
  const { states } = useResourceWords();
  const clock = useClock();
  const [state, setState] = useState<Resource['state']>();
  const choices = Object.keys(states) as Resource['state'][];
  const path = { accountId: account.id };
  const pages = usePages(
    ['account resources', account.id, state],
    (paging) =>
      ok(
        api.GET('/v1/accounts/{accountId}/resources', {
          params: { path, query: { ...paging, state } },
        }),
      ),
    PAGE_SIZE,
  );
  return (
    <>
      <Group justify="space-between">
        <NativeSelect
          size="xs"
          aria-label={useCommonWords().state}
          data={[
            { value: '', label: words.anyState },
            ...choices.map((value) => ({ value, label: states[value] })),
          ]}
          value={state ?? ''}
          onChange={({ target }) => setState(choices.find((each) => each === target.value))}
        />
        <OrderButton account={account} />
      </Group>
      <Loaded query={clock}>
        {({ now }) => (
          <Paged pages={pages}>
            {(resources) =>
              resources.length === 0 ? (
                <Empty>{state ? words.noneInState : words.noResources}</Empty>
              ) : (
                resources.map((each) => <ResourceRow key={each.id} resource={each} now={now} />)
              )
            }
          </Paged>
        )}
      </Loaded>
    </>
  );
}
