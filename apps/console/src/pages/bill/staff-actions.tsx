import { Button, Text, Textarea } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { api, ok, type Schemas } from '../../api/client';
import { useTrial } from '../../api/queries';
import { useChange } from '../../api/use-change';
import { useMay } from '../../session/session';
import { DialogButton, DialogForm } from '../../shared/dialog';
import { formatMoney, less } from '../../shared/money';
import { ProblemAlert } from '../../shared/problem-alert';
import { useCommonWords } from '../../words/common.words';
import { defineWords } from '../../words/words';
import { labelled } from '../../work/labelled';
import { ReferenceInput } from '../../work/reference-input';
import { AmountInput, typedAmount } from '../accounts/amount-input';

const useWords = defineWords({
  en: {
    send: 'Mail it again',
    sent: 'It is on its way to the payers.',
    credit: 'Make a credit note',
    issue: 'Issue',
    most: (amount: string) => `With its tax. At most ${amount}.`,
    reasonHint: 'The customer reads it.',
    reference: 'Reference',
    referenceHint: 'Such as your ticket’s number. Each reference counts once.',
    final:
      'It is mailed to the customer, and cannot be taken back. For wrong usage, correct the usage instead: a correction would come on top of this note.',
  },
  'zh-CN': {
    send: '重发邮件',
    sent: '正在发送给付款联系人。',
    credit: '开具贷项通知单',
    issue: '开具',
    most: (amount) => `含税金额，最多 ${amount}。`,
    reasonHint: '客户可以看到。',
    reference: '流水号',
    referenceHint: '例如工单号。同一流水号只开具一次。',
    final:
      '开具后将发送给客户，且不能撤销。如因用量有误，请改为更正用量，否则调账与本通知单会重复退款。',
  },
});

type Bill = Schemas['Bill'];

function CreditNoteForm({ bill, close }: { bill: Bill; close: () => void }) {
  const words = useWords();
  const common = useCommonWords();
  const { accountId, period, total, credited, currency } = bill;
  const [draft, set] = useSetState({ amount: '', reason: '', reference: '' });
  const credit = useChange((_, retryable) =>
    ok(
      api.POST('/v1/accounts/{accountId}/bills/{period}/credit-notes', {
        params: { path: { accountId, period }, ...retryable },
        body: {
          amount: typedAmount(draft.amount),
          reason: draft.reason.trim(),
          reference: draft.reference.trim(),
        },
      }),
    ),
  );
  const labels = { amount: common.amount, reason: common.reason, reference: words.reference };
  return (
    <DialogForm
      change={{ ...credit, error: labelled(credit.error, labels) }}
      submit={words.issue}
      onCancel={close}
      onSubmit={() => credit.mutate(undefined, { onSuccess: close })}
    >
      <AmountInput
        data-autofocus
        label={labels.amount}
        description={words.most(formatMoney(less(total, credited), currency))}
        currency={currency}
        value={draft.amount}
        onChange={({ target }) => set({ amount: target.value })}
      />
      <Textarea
        required
        label={labels.reason}
        description={words.reasonHint}
        maxLength={2000}
        value={draft.reason}
        onChange={({ target }) => set({ reason: target.value })}
      />
      <ReferenceInput
        label={words.reference}
        description={words.referenceHint}
        value={draft.reference}
        onChange={({ target }) => set({ reference: target.value })}
      />
      <Text size="sm" c="dimmed">
        {words.final}
      </Text>
    </DialogForm>
  );
}

export function StaffActions({ bill }: { bill: Bill }) {
  const words = useWords();
  const { accountId, period, total, credited } = bill;
  const mayCredit = useMay('operate') && !total.startsWith('-') && total !== credited;
  const inTrial = useTrial().data?.running;
  const send = useChange((_, retryable) =>
    ok(
      api.POST('/v1/accounts/{accountId}/bills/{period}/send', {
        params: { path: { accountId, period }, ...retryable },
      }),
    ),
  );
  return (
    <>
      {!inTrial && (
        <Button size="xs" variant="default" loading={send.isPending} onClick={() => send.mutate()}>
          {words.send}
        </Button>
      )}
      {mayCredit && (
        <DialogButton label={words.credit}>
          {(close) => <CreditNoteForm bill={bill} close={close} />}
        </DialogButton>
      )}
      <Text role="status" size="sm">
        {send.isSuccess && words.sent}
      </Text>
      <ProblemAlert error={send.error} />
    </>
  );
}
