import { Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useChange } from '../../api/use-change';
import { usePages } from '../../api/use-pages';
import { ServiceText } from '../../refusals/service-text';
import { useMay } from '../../session/session';
import { DialogButton, DialogForm } from '../../shared/dialog';
import { formatMoney, isZero, Money } from '../../shared/money';
import { PagedTable } from '../../shared/paged';
import { Time } from '../../shared/time';
import { usePaymentWords } from '../../words/payment.words';
import { ReasonInput } from '../../work/reason-input';
import { useAccountWords } from './account.words';
import { useOnlinePaymentWords } from './online-payments.words';

type Attempt = Schemas['PaymentAttempt'];

function ResolveForm({ attempt, close }: { attempt: Attempt; close: () => void }) {
  const words = useOnlinePaymentWords();
  const [reason, setReason] = useState('');
  const resolve = useChange((_, retryable) =>
    ok(
      api.POST('/v1/accounts/{accountId}/payment-attempts/{attemptId}/resolve', {
        params: { path: { accountId: attempt.accountId, attemptId: attempt.id }, ...retryable },
        body: { reason: reason.trim() },
      }),
    ),
  );
  return (
    <DialogForm
      change={resolve}
      submit={words.resolve}
      onSubmit={() => resolve.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <ReasonInput value={reason} onChange={setReason} />
    </DialogForm>
  );
}

function Status({ attempt }: { attempt: Attempt }) {
  const words = useOnlinePaymentWords();
  const payment = usePaymentWords();
  const mayOperate = useMay('operate');
  const { status, takenBack, currency, trouble, lastError } = attempt;
  return (
    <Stack gap={4} align="flex-start">
      {payment.statuses[status]}
      {!isZero(takenBack) && ` · ${payment.takenBack(formatMoney(takenBack, currency))}`}
      {trouble && <b>{words.troubles[trouble]}</b>}
      {lastError && (
        <Text size="xs" c="dimmed">
          <ServiceText>{lastError}</ServiceText>
        </Text>
      )}
      {trouble && mayOperate && (
        <DialogButton label={words.resolve}>
          {(close) => <ResolveForm attempt={attempt} close={close} />}
        </DialogButton>
      )}
    </Stack>
  );
}

export function OnlinePayments({ account }: { account: Schemas['Account'] }) {
  const words = useOnlinePaymentWords();
  const pages = usePages(['payment attempts', account.id], (paging) =>
    ok(
      api.GET('/v1/accounts/{accountId}/payment-attempts', {
        params: { path: { accountId: account.id }, query: { ...paging, order: 'desc' } },
      }),
    ),
  );
  return (
    <PagedTable
      pages={pages}
      label={useAccountWords().tabs.online}
      empty={words.none}
      keyOf={({ id }) => id}
      columns={[
        { title: words.opened, cell: ({ at }) => <Time at={at} /> },
        {
          title: words.provider,
          cell: ({ method, providerId }) => (
            <>
              {words.methods[method]}
              <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                {providerId}
              </Text>
            </>
          ),
        },
        { title: words.status, cell: (attempt) => <Status attempt={attempt} /> },
        {
          title: usePaymentWords().amount,
          right: true,
          cell: ({ amount, currency }) => <Money amount={amount} currency={currency} />,
        },
      ]}
    />
  );
}
