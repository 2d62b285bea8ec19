import { Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import type { Schemas } from '../../api/client';
import { useForecast } from '../../api/queries';
import { Loaded } from '../../shared/loaded';
import { formatMoney, isZero } from '../../shared/money';
import { formatTime, useZone } from '../../shared/time';
import { useAccountsWords } from '../accounts/accounts.words';
import { useAccountWords } from './account.words';
import { useInvoicingWords } from './invoicing.words';

type Forecast = Schemas['Forecast'];

function Figure({
  label,
  amount,
  notes,
}: {
  label: string;
  amount: string;
  notes: (string | false | null)[];
}) {
  return (
    <div role="group" aria-label={label}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={{ base: 'md', xs: 'xl' }} fw={600}>
        {amount}
      </Text>
      {notes.map(
        (note) =>
          note && (
            <Text key={note} size="xs" c="dimmed">
              {note}
            </Text>
          ),
      )}
    </div>
  );
}

function NextBill({ forecast }: { forecast: Forecast }) {
  const words = useAccountWords();
  const { currency, period, projectedBill, accrued, shortfall } = forecast;
  const closesAt = formatTime(forecast.closesAt, useZone());
  return (
    <SimpleGrid cols={2}>
      <Figure
        label={words.nextBill(period)}
        amount={formatMoney(projectedBill, currency)}
        notes={[words.accrued(formatMoney(accrued, currency)), words.closes(closesAt)]}
      />
      <Figure
        label={words.shortfall}
        amount={formatMoney(shortfall, currency)}
        notes={[words.shortfallMeans]}
      />
    </SimpleGrid>
  );
}

function Outlook({ forecast }: { forecast: Forecast }) {
  const words = useAccountWords();
  const zone = useZone();
  const say = (state: Schemas['Resource']['state'], sentence: typeof words.isolates) => {
    const times = forecast.steps
      .filter(({ to }) => to === state)
      .map(({ at }) => at)
      .sort();
    return times[0] ? [sentence(times.length, formatTime(times[0], zone))] : [];
  };
  const sentences = [...say('isolated', words.isolates), ...say('destroying', words.destroys)];
  return (
    <Stack gap={2} mt="sm">
      {sentences.length > 0 && (
        <Text size="sm">
          <b>{words.ifUnpaid}</b> {sentences.join(' ')}
        </Text>
      )}
      {forecast.inDoubt.length > 0 && <Text size="sm">{words.inDoubt(forecast.inDoubt)}</Text>}
      <Text size="xs" c="dimmed">
        {words.assumes}
      </Text>
    </Stack>
  );
}

export function Summary({ account }: { account: Schemas['Account'] }) {
  const words = useAccountWords();
  const terms = useAccountsWords();
  const invoicing = useInvoicingWords();
  const zone = useZone();
  const forecast = useForecast(account.id);
  const { currency, balance, creditLimit, amountToClear, arrearsSince, owingSince, pendingCredit } =
    account;
  const { carriedDebt, smallDebt } = account;
  return (
    <Paper component="section" aria-label={words.summary} withBorder p="md">
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <SimpleGrid cols={2}>
          <Figure
            label={terms.balance}
            amount={formatMoney(balance, currency)}
            notes={[
              words.limitIs(formatMoney(creditLimit, currency)),
              !isZero(account.notYetDue) &&
                invoicing.notYetDue(formatMoney(account.notYetDue, currency)),
              !isZero(pendingCredit) && words.pendingCredit(formatMoney(pendingCredit, currency)),
            ]}
          />
          <Figure
            label={terms.amountToClear}
            amount={formatMoney(amountToClear, currency)}
            notes={[
              arrearsSince ? words.since(formatTime(arrearsSince, zone)) : terms.notInArrears,
              !isZero(carriedDebt) &&
                words.carried(formatMoney(carriedDebt, currency), formatMoney(smallDebt, currency)),
              owingSince !== arrearsSince &&
                owingSince &&
                words.owingSince(formatTime(owingSince, zone)),
            ]}
          />
        </SimpleGrid>
        <div>
          <Loaded query={forecast}>{(data) => <NextBill forecast={data} />}</Loaded>
        </div>
      </SimpleGrid>
      {forecast.data && <Outlook forecast={forecast.data} />}
    </Paper>
  );
}
