import { Alert, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { api, ok, type Schemas } from '../../api/client';
import type { paths } from '../../api/schema';
import { Loading } from '../../shared/loaded';
import { formatMoney, isZero } from '../../shared/money';
import { ProblemAlert } from '../../shared/problem-alert';
import { labelled } from '../labelled';
import { useSpecWords } from '../spec/spec.words';
import { useOrderWords } from './order.words';

type QuoteRequest = paths['/v1/quotes']['post']['requestBody']['content']['application/json'];

function Line({ label, value, strong }: { label: string; value?: string; strong?: boolean }) {
  return (
    <Group justify="space-between" gap="0 1rem">
      <Text size="sm">{label}</Text>
      <Text size="sm" fw={strong ? 700 : undefined}>
        {value}
      </Text>
    </Group>
  );
}

function Prices({
  quote: { monthly, setupFee, setupFeeShortfall, usagePrices, currency, taxes },
}: {
  quote: Schemas['Quote'];
}) {
  const words = useOrderWords();
  const per = (price: string, unit: string) => words.per(formatMoney(price, currency), unit);
  return (
    <>
      <Line strong label={words.monthly} value={formatMoney(monthly, currency)} />
      {taxes.map(({ name, percent, amount }) => (
        <Line
          key={name + percent}
          label={words.ofWhich(`${name} ${percent}%`)}
          value={formatMoney(amount, currency)}
        />
      ))}
      {!isZero(setupFee) && (
        <Line strong label={words.setupFee} value={formatMoney(setupFee, currency)} />
      )}
      {!isZero(setupFeeShortfall) && (
        <Alert color="yellow" role="note" p="xs">
          {words.uncovered(formatMoney(setupFeeShortfall, currency))}
        </Alert>
      )}
      {usagePrices.map(({ item, unit, unitPrice, floorMbps, tiers }) => (
        <div key={item}>
          <Line
            label={item === 'traffic' || item === 'overage' ? words[item] : words.bandwidth}
            value={unitPrice && per(unitPrice, unit) + (floorMbps ? words.floor(floorMbps) : '')}
          />
          <Stack gap={0} pl="md">
            {tiers?.map((tier) => (
              <Line
                key={tier.fromMbps}
                label={words.tier(tier.fromMbps, tier.belowMbps)}
                value={per(tier.unitPrice, unit)}
              />
            ))}
          </Stack>
        </div>
      ))}
      {usagePrices.length > 0 && (
        <Text size="xs" c="dimmed">
          {words.usageNote}
        </Text>
      )}
    </>
  );
}

function Priced({ request }: { request: QuoteRequest }) {
  const labels = { ...useSpecWords().fields, ...useOrderWords().fields };
  const typed = JSON.stringify(request);
  const [settled] = useDebouncedValue(typed, 250);
  // Keyed by what is typed, so that an earlier price never stands beside newer figures.
  const { data, error } = useQuery({
    queryKey: ['quote', request],
    queryFn: () => ok(api.POST('/v1/quotes', { body: request })),
    enabled: typed === settled,
  });
  if (error) return <ProblemAlert error={labelled(error, labels)} />;
  return data ? <Prices quote={data} /> : <Loading />;
}

/** `request` is null while the form lacks something. */
export function LiveQuote({ request }: { request: QuoteRequest | null }) {
  const words = useOrderWords();
  return (
    <Paper withBorder p="sm" bg="gray.0" role="status" aria-label={words.quote}>
      <Stack gap={4} mih={56}>
        <Title order={3}>{words.quote}</Title>
        {request ? (
          <Priced request={request} />
        ) : (
          <Text size="sm" c="dimmed">
            {words.incomplete}
          </Text>
        )}
      </Stack>
    </Paper>
  );
}
