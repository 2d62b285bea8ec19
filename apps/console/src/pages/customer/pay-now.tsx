import { Button, Group, Stack } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useForecast } from '../../api/queries';
import { formatMoney, isZero } from '../../shared/money';
import { ProblemAlert } from '../../shared/problem-alert';
import { Section } from '../../shared/section';
import { usePaymentWords } from '../../words/payment.words';
import { labelled } from '../../work/labelled';
import { AmountInput, typedAmount } from '../accounts/amount-input';
import { comingBills } from './coming-bills';
import { LatestPayments } from './latest-payments';
import { useBills } from './use-bills';

type Account = Schemas['Account'];
type Options = Schemas['PaymentOptions'];
type Method = Options['methods'][number];

/** The arrears; or the next bill to fall due; or what the coming one will lack; or a small debt. */
function useSumAsked(account: Account): string {
  const forecast = useForecast(account.id).data;
  const bills = useBills(account.id).query.data?.items ?? [];
  const [next] = forecast ? comingBills(account, bills, forecast.at) : [];
  const sums = [account.amountToClear, next?.outstanding, forecast?.shortfall, account.carriedDebt];
  return sums.find((sum) => sum && !isZero(sum)) ?? '';
}

function CheckoutForm({ account, options }: { account: Account; options: Options }) {
  const words = usePaymentWords();
  const { id: accountId, currency, arrearsSince, amountToClear } = account;
  const [typed, setTyped] = useState<string>();
  const asked = useSumAsked(account);
  const amount = typed ?? asked;
  const hint = [words.atLeast(formatMoney(options.minimum, currency))];
  if (options.minimum !== amountToClear)
    hint.push(words.toClear(formatMoney(amountToClear, currency)));
  const checkout = useMutation({
    mutationFn: (method: Method) =>
      ok(
        api.POST('/v1/accounts/{accountId}/payment-attempts', {
          params: { path: { accountId } },
          body: { method, amount: typedAmount(amount) },
        }),
      ),
    // In this tab, which keeps the token, so that the way back needs none.
    onSuccess: ({ url }) => location.assign(url),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const button = event.nativeEvent.submitter as HTMLButtonElement;
        if (!checkout.isPending) checkout.mutate(button.value as Method);
      }}
    >
      <Stack gap="sm">
        <AmountInput
          label={words.amount}
          description={arrearsSince && hint.join(' ')}
          currency={currency}
          value={amount}
          onChange={(event) => setTyped(event.target.value)}
        />
        <ProblemAlert error={labelled(checkout.error, { amount: words.amount })} />
        <Group gap="xs">
          {options.methods.map((method) => (
            <Button
              key={method}
              type="submit"
              value={method}
              loading={checkout.isPending && checkout.variables === method}
            >
              {words.payWith[method]}
            </Button>
          ))}
        </Group>
      </Stack>
    </form>
  );
}

/** Shows nothing unless there is a way to pay online. */
export function PayNow({ account }: { account: Account }) {
  const words = usePaymentWords();
  const path = { accountId: account.id };
  const { data: options } = useQuery({
    queryKey: ['payment options', account.id],
    queryFn: () => ok(api.GET('/v1/accounts/{accountId}/payment-options', { params: { path } })),
  });
  if (!options || (options.methods.length === 0 && !options.portalUrl)) return null;
  return (
    <div className="no-print">
      <Section title={words.payNow}>
        {options.portalUrl ? (
          <Button component="a" href={options.portalUrl}>
            {words.toPortal}
          </Button>
        ) : (
          <>
            <CheckoutForm account={account} options={options} />
            <LatestPayments accountId={account.id} />
          </>
        )}
      </Section>
    </div>
  );
}
