import { Stack, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, ok } from '../../../api/client';
import { useClock } from '../../../api/queries';
import { DataTable } from '../../../shared/data-table';
import { Loaded } from '../../../shared/loaded';
import { formatTime, useZone } from '../../../shared/time';
import { useUsageWords } from './usage.words';

/** The sources of the month that is chosen, which at first is the present one. */
export function useSources(resourceId: string, enabled: boolean) {
  const zone = useZone();
  const now = useClock().data?.now;
  const [chosen, choose] = useState<string>();
  const period = chosen ?? (now ? formatTime(now, zone, 'yyyy-MM') : '');
  const isMonth = /^\d{4}-(0[1-9]|1[0-2])$/.test(period);
  const query = useQuery({
    queryKey: ['sample sources', resourceId, period],
    queryFn: () =>
      ok(
        api.GET('/v1/resources/{resourceId}/bandwidth/{period}/sources', {
          params: { path: { resourceId, period } },
        }),
      ),
    enabled: enabled && isMonth,
  });
  return { period, isMonth, choose, query };
}

export function Sources({ period, isMonth, choose, query }: ReturnType<typeof useSources>) {
  const words = useUsageWords();
  return (
    <Stack gap="xs" mt="xs">
      <TextInput
        label={words.month}
        type="month"
        placeholder="YYYY-MM"
        maw={200}
        value={period}
        onChange={({ target }) => choose(target.value)}
      />
      {isMonth && (
        <Loaded query={query}>
          {({ sources }) => (
            <>
              <DataTable
                label={words.sources}
                items={sources}
                keyOf={({ source }) => source ?? ''}
                empty={words.noSamples}
                columns={[
                  { title: words.fields.source, cell: ({ source }) => source ?? words.unnamed },
                  { title: words.firstDate, cell: ({ firstDate }) => firstDate },
                  { title: words.lastDate, cell: ({ lastDate }) => lastDate },
                  {
                    title: words.samples,
                    right: true,
                    cell: ({ samples }) => samples.toLocaleString('en'),
                  },
                ]}
              />
              {sources.length > 1 && (
                <Text size="sm" c="dimmed">
                  {words.added}
                </Text>
              )}
            </>
          )}
        </Loaded>
      )}
    </Stack>
  );
}
