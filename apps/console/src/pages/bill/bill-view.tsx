import './bill.css';
import { Box, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, ok, type Schemas } from '../../api/client';
import { useAccount } from '../../api/queries';
import { useCaller } from '../../session/session';
import { AccountLink } from '../../shared/links';
import { Loaded } from '../../shared/loaded';
import { Money } from '../../shared/money';
import { PageHeading } from '../../shared/page-heading';
import { Section } from '../../shared/section';
import { Time, ZoneContext, ZoneNote } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { readLine } from './basis';
import { BillActions } from './bill-actions';
import { BillLine } from './bill-line';
import { useBillWords } from './bill.words';
import { monthName } from './figures';
import { useResourcesById } from './use-resources-by-id';

/** With more than these, each plot waits to be asked for. */
const MOST_PLOTS = 6;

function Charges({ bill }: { bill: Schemas['Bill'] }) {
  const words = useBillWords();
  // Names only add to the ids, so the bill does not wait for them.
  const resources = useResourcesById(bill.accountId).data;
  const lines = bill.lines.map((line) => readLine(line, bill.period));
  const plots = lines.filter(({ item }) => item === 'bandwidth_p95').length;
  return (
    <Section title={words.charges}>
      <Box component="ul" m={0} p={0}>
        {lines.map((line, index) => (
          <BillLine
            key={`${bill.period} ${index}`}
            line={line}
            currency={bill.currency}
            resource={resources?.get(line.resourceId)}
            plotsAtOnce={plots <= MOST_PLOTS}
          />
        ))}
      </Box>
      <Box className="bill-line" pt="md">
        <Group justify="space-between" fw={700} fz="lg">
          <span>{words.total}</span>
          <Money amount={bill.total} currency={bill.currency} />
        </Group>
        <Text size="xs" c="dimmed">
          {words.rounding}
        </Text>
      </Box>
    </Section>
  );
}

function Summary({ bill, name }: { bill: Schemas['Bill']; name: string }) {
  const words = useBillWords();
  const isStaff = useCaller().role !== 'contact';
  return (
    <Group justify="space-between" align="flex-end">
      <Box miw={0}>
        <Text fw={600}>
          {isStaff ? <AccountLink id={bill.accountId} name={name} /> : name} ({bill.accountId})
        </Text>
        <Text size="sm" c="dimmed">
          {words.issued} <Time at={bill.issuedAt} /> · <ZoneNote />
        </Text>
        <Text fz={28} fw={700}>
          <Money amount={bill.total} currency={bill.currency} />
        </Text>
        {bill.total.startsWith('-') && <Text size="sm">{words.credit}</Text>}
      </Box>
      <BillActions bill={bill} />
    </Group>
  );
}

/** The same bill for staff and for the customer. */
export function BillView({ accountId, period }: { accountId: string; period: string }) {
  const words = useBillWords();
  const language = useLanguage();
  const account = useAccount(accountId);
  const query = useQuery({
    queryKey: ['bill', accountId, period],
    queryFn: () =>
      ok(
        api.GET('/v1/accounts/{accountId}/bills/{period}', {
          params: { path: { accountId, period } },
        }),
      ),
    // An issued bill never changes.
    refetchInterval: false,
  });
  const isMonth = /^\d{4}-(0[1-9]|1[0-2])$/.test(period);
  return (
    <Stack className="bill" maw={960} gap="sm">
      <PageHeading title={isMonth ? words.title(monthName(period, language)) : words.untitled} />
      <Loaded query={account}>
        {({ name, timeZone }) => (
          <Loaded query={query}>
            {(bill) => (
              <ZoneContext value={timeZone}>
                <Summary bill={bill} name={name} />
                <Charges bill={bill} />
              </ZoneContext>
            )}
          </Loaded>
        )}
      </Loaded>
    </Stack>
  );
}
