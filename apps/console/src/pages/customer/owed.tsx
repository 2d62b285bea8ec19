import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { formatMoney, isZero, Money } from '../../shared/money';
import { Section } from '../../shared/section';
import { formatTime, Time, useZone } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { monthName } from '../bill/figures';
import { comingBills } from './coming-bills';
import { useCustomerWords } from './customer.words';
import { payByOf } from './deadline';
import type { Resources } from './names';
import { useBills } from './use-bills';

function Fact({ name, children }: { name: string; children: ReactNode }) {
  return (
    <Group justify="space-between" gap="xs" py={3} fz="sm">
      <Text component="dt" inherit c="dimmed">
        {name}
      </Text>
      <Box component="dd" m={0}>
        {children}
      </Box>
    </Group>
  );
}

interface Props {
  account: Schemas['Account'];
  forecast?: Schemas['Forecast'];
  resources?: Resources;
}

function PayBy({
  forecast,
  resources,
  coming,
}: Required<Omit<Props, 'account'>> & { coming: Schemas['Bill'][] }) {
  const words = useCustomerWords();
  const zone = useZone();
  const payBy = payByOf([...resources.values()], forecast.at);
  const closesFirst = payBy && [forecast, ...coming].some(({ dueAt }) => dueAt <= payBy);
  return (
    <Box mb="sm">
      <Text fw={600}>{payBy ? words.payBy(formatTime(payBy, zone)) : words.paySoon}</Text>
      {closesFirst && <Text size="sm">{words.closesFirst}</Text>}
    </Box>
  );
}

export function Owed({ account, forecast, resources }: Props) {
  const words = useCustomerWords();
  const language = useLanguage();
  const { arrearsSince, owingSince, amountToClear, pendingCredit, creditLimit, currency } = account;
  const money = (amount: string) => <Money amount={amount} currency={currency} />;
  const zone = useZone();
  const bills = useBills(account.id).query.data?.items ?? [];
  const coming = forecast ? comingBills(account, bills, forecast.at) : [];
  const fallsShort =
    forecast && !isZero(forecast.shortfall) && forecast.shortfall !== amountToClear;
  return (
    <Section
      title={arrearsSince ? words.due : coming.length > 0 ? words.comingDue : words.nothingDue}
    >
      {arrearsSince && (
        <Text fz={32} fw={700} lh={1.2} c="red" mb="sm">
          {money(amountToClear)}
        </Text>
      )}
      {arrearsSince && forecast && resources && (
        <PayBy forecast={forecast} resources={resources} coming={coming} />
      )}
      {coming.map(({ period, outstanding, dueAt }) => (
        <Text key={period} fw={600} mb="sm">
          {words.billDue(
            monthName(period, language),
            formatMoney(outstanding, currency),
            formatTime(dueAt, zone),
          )}
        </Text>
      ))}
      <Box component="dl" m={0}>
        {arrearsSince && (
          <Fact name={words.overdueSince}>
            <Time at={arrearsSince} />
          </Fact>
        )}
        {owingSince && owingSince !== arrearsSince && (
          <Fact name={words.owingSince}>
            <Time at={owingSince} />
          </Fact>
        )}
        <Fact name={words.balance}>{money(account.balance)}</Fact>
        {!isZero(account.carriedDebt) && (
          <Fact name={words.carriedDebt}>{money(account.carriedDebt)}</Fact>
        )}
        {!isZero(pendingCredit) && <Fact name={words.pendingCredit}>{money(pendingCredit)}</Fact>}
        {!isZero(creditLimit) && <Fact name={words.creditLimit}>{money(creditLimit)}</Fact>}
        {forecast && forecast.lines.length > 0 && (
          <>
            <Fact name={words.nextBill(monthName(forecast.period, language))}>
              {money(forecast.projectedBill)}
            </Fact>
            <Fact name={words.nextBillOn}>
              <Time at={forecast.closesAt} />
            </Fact>
          </>
        )}
      </Box>
      {fallsShort && (
        <Text size="sm" mt="xs">
          {words.shortfall(formatMoney(forecast.shortfall, currency))}
        </Text>
      )}
      {forecast && forecast.inDoubt.length > 0 && (
        <Text size="sm" mt="xs">
          {words.inDoubt(forecast.inDoubt.map((id) => resources?.get(id)?.name ?? id))}
        </Text>
      )}
    </Section>
  );
}
