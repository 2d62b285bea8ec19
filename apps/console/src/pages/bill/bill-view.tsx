import './bill.css';
import { Box, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, ok, type Schemas } from '../../api/client';
import { useAccount } from '../../api/queries';
import { useCaller } from '../../session/session';
import { AccountLink } from '../../shared/links';
import { Loaded } from '../../shared/loaded';
import { formatMoney, isZero, Money } from '../../shared/money';
import { PageHeading } from '../../shared/page-heading';
import { Section } from '../../shared/section';
import { Time, ZoneContext, ZoneNote } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { isSampled, readLine } from './basis';
import { BillActions } from './bill-actions';
import { BillLine } from './bill-line';
import { BillStatus } from './bill-status';
import { useBillWords } from './bill.words';
import { monthName } from './figures';
import { HowToPay } from './how-to-pay';
import { useInvoiceWords } from './invoice.words';
import { Parties } from './parties';
import { useResourcesById } from './use-resources-by-id';
import { VoucherList } from './voucher-list';

/** With more than these, each plot waits to be asked for. */
const MOST_PLOTS = 6;

function Taxes({ bill: { net, taxes, currency, buyer } }: { bill: Schemas['Bill'] }) {
  const words = useInvoiceWords();
  const rows = taxes.map(({ name, percent, base, amount }) => ({
    label: words.taxOn(`${name} ${percent}%`, formatMoney(base, currency)),
    amount,
  }));
  if (rows.length === 0 && !buyer.taxExemption) return null;
  return (
    <Box mb="xs">
      {[{ label: words.net, amount: net }, ...rows].map(({ label, amount }, index) => (
        <Group key={index} justify="space-between" gap="xs">
          <span>{label}</span>
          <Money amount={amount} currency={currency} />
        </Group>
      ))}
      {buyer.taxExemption}
    </Box>
  );
}

function Charges({ bill }: { bill: Schemas['Bill'] }) {
  const words = useBillWords();
  // Names only add to the ids, so the bill does not wait for them.
  const resources = useResourcesById(bill.accountId).data;
  const lines = bill.lines.map((line) => readLine(line, bill.period));
  const plots = lines.filter(({ charges }) => charges.some(isSampled)).length;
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
        <Taxes bill={bill} />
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
  const invoice = useInvoiceWords();
  const isStaff = useCaller().role !== 'contact';
  return (
    <Group justify="space-between" align="flex-end">
      <Box miw={0}>
        <Text fw={600}>
          {isStaff ? <AccountLink id={bill.accountId} name={name} /> : name} ({bill.accountId})
        </Text>
        <Text size="sm" c="dimmed">
          {bill.number && `${bill.number} · `}
          {words.issued} <Time at={bill.issuedAt} /> · {invoice.due} <Time at={bill.dueAt} /> ·{' '}
          <ZoneNote />
        </Text>
        <Text fz={28} fw={700}>
          <Money amount={bill.total} currency={bill.currency} />
        </Text>
        <Group gap="xs" fz="sm">
          <BillStatus status={bill.status} />
          {bill.status === 'partly_paid' &&
            `${invoice.outstanding} ${formatMoney(bill.outstanding, bill.currency)}`}
        </Group>
        {bill.number?.startsWith('TRIAL') && <Text size="sm">{invoice.ofTrial}</Text>}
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
  });
  const isMonth = /^\d{4}-(0[1-9]|1[0-2])$/.test(period);
  return (
    <Stack className="bill" maw={960} gap="sm">
      <PageHeading title={isMonth ? words.title(monthName(period, language)) : words.untitled} />
      <Loaded query={account}>
        {(owner) => (
          <Loaded query={query}>
            {(bill) => (
              <ZoneContext value={owner.timeZone}>
                <Summary bill={bill} name={owner.name} />
                <Parties bill={bill} />
                <Charges bill={bill} />
                <VoucherList accountId={accountId} period={period} />
                {!isZero(bill.outstanding) && <HowToPay account={owner} />}
              </ZoneContext>
            )}
          </Loaded>
        )}
      </Loaded>
    </Stack>
  );
}
