import { Box, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { Section } from '../../shared/section';
import { readLine } from '../bill/basis';
import { BillLine } from '../bill/bill-line';
import '../bill/bill.css';
import { useCustomerWords } from './customer.words';
import type { Resources } from './names';

const MOST_PLOTS = 2;
const MEASURED_ITEMS = ['traffic', 'bandwidth_p95', 'overage'];

/** The measured lines of the next bill, as they stand. Absent while there are none. */
export function Traffic({
  forecast,
  resources,
}: {
  forecast: Schemas['Forecast'];
  resources?: Resources;
}) {
  const words = useCustomerWords();
  const lines = forecast.lines.filter(({ item }) => MEASURED_ITEMS.includes(item));
  if (lines.length === 0) return null;
  return (
    <Section title={words.traffic}>
      <Text size="sm" c="dimmed" mb="xs">
        {words.trafficSoFar}
      </Text>
      <Box component="ul" m={0} p={0}>
        {lines.map((line, index) => (
          <BillLine
            key={`${line.resourceId} ${index}`}
            line={readLine(line, forecast.period)}
            currency={forecast.currency}
            resource={resources?.get(line.resourceId)}
            plotsAtOnce={lines.length <= MOST_PLOTS}
          />
        ))}
      </Box>
    </Section>
  );
}
