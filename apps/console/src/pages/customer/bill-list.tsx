import { Group, Paper, Stack, Text } from '@mantine/core';
import { ChevronRight } from 'lucide-react';
import { Link } from 'react-router';
import { api, ok } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { Empty } from '../../shared/loaded';
import { Money } from '../../shared/money';
import { PageHeading } from '../../shared/page-heading';
import { Paged } from '../../shared/paged';
import { Time, ZoneNote } from '../../shared/time';
import { useLanguage } from '../../words/words';
import { monthName } from '../bill/figures';
import { useCustomerWords } from './customer.words';

export function BillList({ accountId }: { accountId: string }) {
  const words = useCustomerWords();
  const language = useLanguage();
  const pages = usePages(
    ['customer bills', accountId],
    (paging) =>
      ok(
        api.GET('/v1/accounts/{accountId}/bills', {
          params: { path: { accountId }, query: { ...paging, order: 'desc' } },
        }),
      ),
    12,
  );
  return (
    <>
      <PageHeading title={words.bills} note={<ZoneNote />} />
      <Paged pages={pages}>
        {(bills) => (
          <Stack gap="xs">
            {bills.length === 0 && <Empty>{words.noBills}</Empty>}
            {bills.map(({ period, issuedAt, total, currency }) => (
              <Paper
                key={period}
                component={Link}
                to={`/bills/${period}`}
                withBorder
                p="sm"
                c="inherit"
              >
                <Group gap="xs" wrap="nowrap">
                  <Text fw={600} c="blue" flex={1}>
                    {monthName(period, language)}
                  </Text>
                  <Text fw={600}>
                    <Money amount={total} currency={currency} />
                  </Text>
                  <ChevronRight size={18} aria-hidden />
                </Group>
                <Text size="sm" c="dimmed">
                  {words.issued} <Time at={issuedAt} />
                </Text>
              </Paper>
            ))}
          </Stack>
        )}
      </Paged>
    </>
  );
}
