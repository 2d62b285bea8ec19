import { Fieldset, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { api, ok, type Schemas } from '../../api/client';
import { useOperator, usePriceBooks } from '../../api/queries';
import { useChange } from '../../api/use-change';
import { useMay } from '../../session/session';
import { Loaded } from '../../shared/loaded';
import { ProblemAlert } from '../../shared/problem-alert';
import { defineWords } from '../../words/words';
import { labelled } from '../../work/labelled';
import { SaveButton } from './save-button';

const useWords = defineWords({
  en: {
    about:
      'Every demand and invoice says who is asking, and how to pay. Issued bills stay as they are.',
    fields: { name: 'Name', address: 'Address', taxId: 'Tax ID', email: 'Email', phone: 'Phone' },
    howToPay: (currency: string) => `How to pay in ${currency}`,
    howToPayHint: 'Your bank details, as customers are to read them. Their reference is added.',
  },
  'zh-CN': {
    about: '每份付款通知和账单都会载明收款方及付款方式。已出具的账单不变。',
    fields: { name: '名称', address: '地址', taxId: '纳税人识别号', email: '邮箱', phone: '电话' },
    howToPay: (currency) => `${currency} 付款方式`,
    howToPayHint: '请填写给客户看的收款账户信息，系统会附上付款识别码。',
  },
});

const orNull = (text: string | null): string | null => (text?.trim() ? text : null);

function OperatorForm({ operator }: { operator: Schemas['Operator'] }) {
  const words = useWords();
  const mayChange = useMay('administer');
  const [draft, set] = useSetState(operator);
  const sold = usePriceBooks().data?.items.map(({ currency }) => currency) ?? [];
  const currencies = [...new Set([...sold, ...Object.keys(operator.howToPay)])].sort();
  const save = useChange(() => {
    const { name, address, taxId, email, phone } = draft;
    const howToPay = Object.fromEntries(
      Object.entries(draft.howToPay).filter(([, text]) => text.trim()),
    );
    const optional = { taxId: orNull(taxId), email: orNull(email), phone: orNull(phone) };
    return ok(
      api.PUT('/v1/operator', { body: { name, address: address ?? '', ...optional, howToPay } }),
    );
  });
  const change = (fields: Partial<typeof draft>) => {
    save.reset();
    set(fields);
  };
  const bound = (name: keyof typeof words.fields) => ({
    label: words.fields[name],
    value: draft[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) => change({ [name]: target.value }),
  });
  const labels: Record<string, string> = { ...words.fields };
  for (const currency of currencies) labels[`howToPay.${currency}`] = words.howToPay(currency);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <Fieldset variant="unstyled" disabled={!mayChange} maw={560}>
        <Stack gap="sm">
          <Text size="sm">{words.about}</Text>
          <TextInput required {...bound('name')} />
          <Textarea required rows={3} {...bound('address')} />
          <TextInput {...bound('taxId')} />
          <TextInput type="email" {...bound('email')} />
          <TextInput type="tel" {...bound('phone')} />
          {currencies.map((currency) => (
            <Textarea
              key={currency}
              rows={3}
              label={words.howToPay(currency)}
              description={words.howToPayHint}
              value={draft.howToPay[currency] ?? ''}
              onChange={({ target }) =>
                change({ howToPay: { ...draft.howToPay, [currency]: target.value } })
              }
            />
          ))}
          <ProblemAlert error={labelled(save.error, labels)} />
          {mayChange && <SaveButton save={save} />}
        </Stack>
      </Fieldset>
    </form>
  );
}

export function OperatorTab() {
  return (
    <Loaded query={useOperator()}>{(operator) => <OperatorForm operator={operator} />}</Loaded>
  );
}
