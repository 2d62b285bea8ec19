import { Box, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { DataTable } from '../../shared/data-table';
import { Empty, Loaded } from '../../shared/loaded';
import { formatTime } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { BandwidthChart } from './bandwidth-chart';
import { daysOf, highestOf, stepsOf } from './bandwidth-series';
import type { SampledCharge } from './basis';
import { useBillWords } from './bill.words';
import { figure, mbps, monthName } from './figures';
import { type PlotTerms, plotTerms } from './plot-terms';

// Slots are floats and the percentile is cut at 12 places: the ranked slot must not seem above it.
const FLOAT_DOUBT = 1e-9;

function Plot({ month, terms }: { month: Schemas['BandwidthSlots']; terms: PlotTerms }) {
  const words = useBillWords();
  const language = useLanguage();
  const { period, timeZone } = month;
  const { steps, days, peak } = useMemo(() => {
    const slots = month.slots.map(({ at, meanBps, peakBps }) => ({
      at: Date.parse(at),
      mbps: (terms.slotValue === 'peak' ? peakBps : meanBps) / 1e6,
    }));
    const days = daysOf(month.period, month.timeZone, slots);
    return { steps: stepsOf(slots), days, peak: highestOf(slots) };
  }, [month, terms.slotValue]);
  // The bill counts these as empty, so the plot leaves them blank.
  const unbilled =
    month.unbilledSlots.length > 0 ? words.unbilled(figure(month.unbilledSlots.length)) : null;
  if (!peak) return <Empty>{unbilled ?? words.noSamples}</Empty>;
  const measured = terms.measured.mbps + FLOAT_DOUBT;
  return (
    <Box mt="sm">
      <Box component="figure" m={0}>
        <BandwidthChart steps={steps} days={days} terms={terms} />
        <Text component="figcaption" mt="xs" size="xs" c="dimmed">
          {words.plot(monthName(period, language), mbps(peak.mbps), formatTime(peak.at, timeZone))}{' '}
          {unbilled}
        </Text>
      </Box>
      <details className="no-print">
        <Text component="summary" size="sm" py={6} c="blue" style={{ cursor: 'pointer' }}>
          {words.byDay}
        </Text>
        <DataTable
          label={words.byDay}
          items={days}
          keyOf={({ date }) => date}
          empty={words.noSamples}
          columns={[
            { title: words.date, cell: ({ date }) => date },
            {
              title: words.highest,
              right: true,
              cell: ({ slots }) => {
                const highest = highestOf(slots);
                return highest ? mbps(highest.mbps) : '—';
              },
            },
            {
              title: words.above[terms.measured.label],
              right: true,
              cell: ({ slots }) => slots.filter((slot) => slot.mbps > measured).length,
            },
            { title: words.measured, right: true, cell: ({ slots }) => slots.length },
          ]}
        />
      </details>
    </Box>
  );
}

interface Props {
  resourceId: string;
  period: string;
  charge: SampledCharge;
}

export default function BandwidthPlot({ resourceId, period, charge }: Props) {
  const query = useQuery({
    queryKey: ['bandwidth', resourceId, period],
    queryFn: () =>
      ok(
        api.GET('/v1/resources/{resourceId}/bandwidth/{period}', {
          params: { path: { resourceId, period } },
        }),
      ),
    // A closed month is large, and seldom changes.
    refetchInterval: false,
    refetchOnWindowFocus: false,
  });
  return (
    <Loaded query={query}>{(month) => <Plot month={month} terms={plotTerms(charge)} />}</Loaded>
  );
}
