import { Anchor, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { TextLink } from '../../shared/links';
import { Empty } from '../../shared/loaded';
import { Money } from '../../shared/money';
import { StateBadge } from '../../shared/state-badge';
import { useResourceWords } from '../../words/resource.words';
import { useOverviewWords } from './overview.words';

type Overview = Schemas['Overview'];

export function OverdueSums({ sums }: { sums: Overview['overdue'] }) {
  const words = useOverviewWords();
  if (sums.length === 0) return <Empty>{words.nothingOverdue}</Empty>;
  return (
    <Stack gap="xs">
      {sums.map(({ currency, amount, accounts }) => (
        <div key={currency}>
          <Text fz={26} fw={600} lh={1.2}>
            <Money amount={amount} currency={currency} />
          </Text>
          <Text size="sm" c="dimmed">
            <TextLink to="/accounts?inArrears=true">{words.inArrears(accounts)}</TextLink>
          </Text>
        </div>
      ))}
    </Stack>
  );
}

const ALWAYS = ['active', 'protection', 'isolated', 'destroyed'] as const;
const IF_ANY = ['pending', 'approved', 'destroying', 'rejected', 'deleted'] as const;

export function StateCounts({ counts }: { counts: Overview['resources'] }) {
  const words = useOverviewWords();
  const { states } = useResourceWords();
  if (Object.values(counts).every((count) => count === 0))
    return <Empty>{words.noResources}</Empty>;
  const countOf = (state: string) => (counts[state] ?? 0).toLocaleString('en');
  const others = IF_ANY.filter((state) => counts[state]);
  return (
    <Stack gap="lg">
      <SimpleGrid cols={{ base: 2, xs: 4 }}>
        {ALWAYS.map((state) => (
          <Anchor key={state} component={Link} to={`/resources?state=${state}`} c="inherit">
            <Text fz={26} fw={600} lh={1.2}>
              {countOf(state)}
            </Text>
            <StateBadge state={state} />
          </Anchor>
        ))}
      </SimpleGrid>
      {others.length > 0 && (
        <Group fz="sm" style={{ rowGap: 4 }}>
          {others.map((state) => (
            <TextLink key={state} to={`/resources?state=${state}`}>
              {states[state]} {countOf(state)}
            </TextLink>
          ))}
        </Group>
      )}
    </Stack>
  );
}
