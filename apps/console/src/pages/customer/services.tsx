import { Box, Group, Text, Title } from '@mantine/core';
import { api, ok } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { Empty } from '../../shared/loaded';
import { Paged } from '../../shared/paged';
import { Section } from '../../shared/section';
import { ResourceBadge } from '../../shared/state-badge';
import { ResourceTimeline } from '../../shared/timeline/resource-timeline';
import { useKindOf } from '../../words/resource.words';
import classes from './customer.module.css';
import { useCustomerWords } from './customer.words';

/** Without `now` there are no timelines: only the forecast tells a contact the business time. */
export function Services({ accountId, now }: { accountId: string; now?: string }) {
  const words = useCustomerWords();
  const kindOf = useKindOf();
  const pages = usePages(
    ['services', accountId],
    (query) =>
      ok(api.GET('/v1/accounts/{accountId}/resources', { params: { path: { accountId }, query } })),
    10,
  );
  return (
    <Section title={words.services}>
      <Paged pages={pages}>
        {(resources) =>
          resources.length === 0 ? (
            <Empty>{words.noServices}</Empty>
          ) : (
            <ul className={classes.rows}>
              {resources.map((resource) => (
                <li key={resource.id}>
                  <Group justify="space-between" align="flex-start" gap={4}>
                    <Box miw={0}>
                      <Title order={3}>{resource.name ?? resource.id}</Title>
                      <Text size="sm" c="dimmed">
                        {kindOf(resource)}
                        {resource.name && ` · ${resource.id}`}
                      </Text>
                    </Box>
                    <ResourceBadge resource={resource} />
                  </Group>
                  {now && ['protection', 'isolated'].includes(resource.state) && (
                    <Box mt="xs">
                      <ResourceTimeline resource={resource} now={now} />
                    </Box>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Paged>
    </Section>
  );
}
