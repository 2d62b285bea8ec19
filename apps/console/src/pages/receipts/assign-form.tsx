import { Checkbox, Text } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { api, ok } from '../../api/client';
import { useChange } from '../../api/use-change';
import { useServiceText } from '../../refusals/service-text';
import { DialogForm } from '../../shared/dialog';
import { formatMoney } from '../../shared/money';
import { Warnings } from '../../shared/warnings';
import { useCommonWords } from '../../words/common.words';
import { AccountInput } from '../../work/account-input';
import { labelled } from '../../work/labelled';
import { AmountInput, typedAmount } from '../accounts/amount-input';
import { headlineOf, type ReceiptProps } from './receipt';
import { useReceiptWords } from './receipts.words';

export function AssignForm({
  receipt,
  suggested = '',
  onDone,
  close,
}: ReceiptProps & { suggested?: string; close: () => void }) {
  const words = useReceiptWords();
  const common = useCommonWords();
  const serviceText = useServiceText();
  const { id: receiptId, unbooked, currency, payerAccount, doubt, text } = receipt;
  const [draft, set] = useSetState({ accountId: suggested, amount: '', tiePayer: false });
  const assign = useChange(async (_, retryable) => {
    const accountId = draft.accountId.trim();
    const amount = typedAmount(draft.amount) || undefined;
    const { warnings } = await ok(
      api.POST('/v1/receipts/{receiptId}/assign', {
        params: { path: { receiptId }, ...retryable },
        body: { accountId, amount, tiePayer: draft.tiePayer },
      }),
    );
    const booked = words.booked(formatMoney(amount ?? unbooked, currency), accountId);
    onDone([booked, ...warnings.map(serviceText)].join(' '));
  });
  const labels = {
    accountId: common.account,
    amount: common.amount,
    tiePayer: words.numbers.payerAccount,
  };
  const mayBeNoPayment = doubt === 'typed_in' || doubt === 'seen_before' || doubt === 'return';
  const chosen = receipt.suggestions.find(({ accountId }) => accountId === draft.accountId);
  return (
    <DialogForm
      change={{ ...assign, error: labelled(assign.error, labels) }}
      submit={words.book}
      onCancel={close}
      onSubmit={() => assign.mutate(undefined, { onSuccess: close })}
    >
      <Text size="sm" style={{ overflowWrap: 'anywhere', whiteSpace: 'pre-line' }}>
        <b>{headlineOf(receipt)}</b>
        {`\n${text}`}
      </Text>
      {mayBeNoPayment && <Warnings warnings={[`${words.doubts[doubt]} ${words.advice[doubt]}`]} />}
      {!mayBeNoPayment && chosen?.mayHaveIt && (
        <Warnings warnings={[`${words.mayHaveIt} ${words.advice.seen_before}`]} />
      )}
      <AccountInput
        data-autofocus
        required
        label={labels.accountId}
        value={draft.accountId}
        onChange={(accountId) => set({ accountId })}
      />
      <AmountInput
        required={false}
        label={labels.amount}
        description={words.split(formatMoney(unbooked, currency))}
        currency={currency}
        value={draft.amount}
        onChange={({ target }) => set({ amount: target.value })}
      />
      {/* A masked number fits many people. */}
      {payerAccount && !payerAccount.includes('*') && (
        <Checkbox
          label={words.tiePayer(payerAccount)}
          description={words.tiePayerHint}
          checked={draft.tiePayer}
          onChange={({ target }) => set({ tiePayer: target.checked })}
        />
      )}
    </DialogForm>
  );
}
