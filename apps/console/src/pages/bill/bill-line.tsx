import { Box, Button, Group, Text, Title } from '@mantine/core';
import { lazy, Suspense, useState } from 'react';
import type { Schemas } from '../../api/client';
import { useCaller } from '../../session/session';
import { ResourceLink } from '../../shared/links';
import { Loading } from '../../shared/loaded';
import { Money } from '../../shared/money';
import { useKindOf } from '../../words/resource.words';
import { useLanguage } from '../../words/words';
import { isSampled, type Line } from './basis';
import { useBillWords, useSumWords } from './bill.words';
import { monthName } from './figures';
import { LineSum } from './line-sum';

// Most bills have no plot, and need not fetch the chart library.
const BandwidthPlot = lazy(() => import('./bandwidth-plot'));

interface Props {
  line: Line;
  currency: string;
  resource?: Schemas['Resource'];
  plotsAtOnce: boolean;
}

export function BillLine({ line, currency, resource, plotsAtOnce }: Props) {
  const { items, correctionOf } = useSumWords();
  const words = useBillWords();
  const kindOf = useKindOf();
  const language = useLanguage();
  const isStaff = useCaller().role !== 'contact';
  const [plots, setPlots] = useState(plotsAtOnce);
  const { resourceId, period, item } = line;
  const [charge] = line.charges;
  return (
    <Box component="li" className="bill-line" py="md">
      <Group justify="space-between" align="baseline" wrap="nowrap">
        <Title order={3}>
          {line.correction ? correctionOf(items[item], monthName(period, language)) : items[item]}
        </Title>
        <Text fw={600}>
          <Money amount={line.amount} currency={currency} />
        </Text>
      </Group>
      <Text size="sm" c="dimmed">
        {resource && `${resource.name ?? kindOf(resource)} · `}
        {isStaff ? <ResourceLink id={resourceId} /> : resourceId}
      </Text>
      <Box maw={760}>
        <LineSum line={line} currency={currency} />
      </Box>
      {isSampled(charge) && (
        <>
          {!plotsAtOnce && (
            <Button
              size="xs"
              variant="default"
              mt="xs"
              className="no-print"
              aria-expanded={plots}
              onClick={() => setPlots(!plots)}
            >
              {words.showPlot}
            </Button>
          )}
          <Suspense fallback={<Loading />}>
            {plots && <BandwidthPlot resourceId={resourceId} period={period} charge={charge} />}
          </Suspense>
        </>
      )}
    </Box>
  );
}
