import { Box, Text } from '@mantine/core';
import { formatTime, useZone } from '../../shared/time';
import { useCustomerWords } from './customer.words';
import { Names, type Resources } from './names';

/** The ids of the resources that are set to end, by that time, soonest first. */
export function endsOf(resources: Resources): [at: string, ids: string[]][] {
  const ends = new Map<string, string[]>();
  for (const { id, endsAt, endedAt } of resources.values()) {
    if (endsAt && !endedAt) ends.set(endsAt, [...(ends.get(endsAt) ?? []), id]);
  }
  return [...ends].sort(([a], [b]) => a.localeCompare(b));
}

/** Apart from the coming stops, since no payment averts these. */
export function SetEnds({ resources }: { resources: Resources }) {
  const words = useCustomerWords();
  const zone = useZone();
  return endsOf(resources).map(([at, ids]) => (
    <Box key={at} mb="sm">
      <Text size="sm" fw={600}>
        {words.endsAt(formatTime(at, zone))}
      </Text>
      <Text size="sm" c="dimmed">
        {words.endMeaning}
      </Text>
      <Names ids={ids} resources={resources} />
    </Box>
  ));
}
