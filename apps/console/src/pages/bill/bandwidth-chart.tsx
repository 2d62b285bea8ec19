import { AreaChart } from '@mantine/charts';
import { Group, Paper, Text } from '@mantine/core';
import { formatTime, useZone } from '../../shared/time';
import type { Day, Step } from './bandwidth-series';
import { useBillWords } from './bill.words';
import { figure, mbps } from './figures';
import type { PlotTerms } from './plot-terms';

const MEASURED = { stroke: '#b02525', strokeWidth: 2 };
const LEAST = { stroke: '#212529', strokeWidth: 2, strokeDasharray: '6 4' };
const UNCOUNTED = { stroke: '#dee2e6', strokeWidth: 12 };

function Key({ line, children }: { line: typeof MEASURED; children: string }) {
  return (
    <Group gap={6} wrap="nowrap">
      <svg width={26} height={12} aria-hidden>
        <line x1={0} x2={26} y1={6} y2={6} {...line} />
      </svg>
      <Text size="xs">{children}</Text>
    </Group>
  );
}

interface Props {
  steps: Step[];
  days: Day[];
  terms: PlotTerms;
}

export function BandwidthChart({ steps, days, terms: { ranked, measured, least } }: Props) {
  const words = useBillWords();
  const zone = useZone();
  const uncounted = days.filter(
    ({ date }) => !ranked.some(({ first, last }) => first <= date && date <= last),
  );
  const result = `${words[measured.label]} ${mbps(measured.mbps)}`;
  const lines = [{ y: measured.mbps, ...MEASURED }];
  if (least.mbps > 0) lines.push({ y: least.mbps, ...LEAST });
  return (
    <>
      <Group gap="md" mb="xs" style={{ rowGap: 2 }}>
        <Text size="xs" fw={600}>
          {words.bandwidth} (Mbps)
        </Text>
        <Key line={MEASURED}>{result}</Key>
        {least.mbps > 0 && <Key line={LEAST}>{`${words[least.label]} ${mbps(least.mbps)}`}</Key>}
        {uncounted.length > 0 && <Key line={UNCOUNTED}>{words.uncounted}</Key>}
      </Group>
      <AreaChart
        role="img"
        aria-label={`${words.bandwidth}, ${result}`}
        className="bill-chart"
        h={220}
        data={steps}
        dataKey="at"
        series={[{ name: 'mbps', color: 'blue.8' }]}
        curveType="stepAfter"
        connectNulls={false}
        withDots={false}
        withGradient={false}
        strokeWidth={1}
        textColor="gray.7"
        // The table of days serves the keyboard better than 1,500 steps would.
        accessibilityLayer={false}
        xAxisProps={{
          type: 'number',
          domain: [days[0]?.start ?? 'dataMin', days.at(-1)?.end ?? 'dataMax'],
          ticks: days.filter((_, index) => index % 7 === 0).map(({ start }) => start),
          tickFormatter: (at: number) => formatTime(at, zone, 'MM-dd'),
        }}
        yAxisProps={{ width: 48, tickFormatter: (value: number) => figure(value) }}
        referenceLines={lines.map((line) => ({ ...line, ifOverflow: 'extendDomain' }))}
        referenceAreas={uncounted.map(({ start, end }) => ({
          x1: start,
          x2: end,
          color: 'gray.6',
          strokeOpacity: 0,
        }))}
        tooltipProps={{
          content: ({ label, payload: [point] }) =>
            typeof point?.value === 'number' && (
              <Paper withBorder px="xs" py={4} fz="xs">
                {formatTime(Number(label), zone)} · <b>{mbps(point.value)}</b>
              </Paper>
            ),
        }}
      />
    </>
  );
}
