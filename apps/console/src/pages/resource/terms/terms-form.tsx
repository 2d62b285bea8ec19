import { Text, TextInput } from '@mantine/core';
import { type ChangeEvent, useState } from 'react';
import { DialogForm } from '../../../shared/dialog';
import { useZone } from '../../../shared/time';
import { labelled } from '../../../work/labelled';
import { type Contract, type Item, ownPrices, termsBefore, termsOn, usePosting } from './contract';
import { useTermsWords } from './terms.words';

interface Props {
  resourceId: string;
  contract: Contract;
  currency: string;
  close: () => void;
}

type Field = Item | 'discountPercent';

/** Shows the terms of the chosen day, and posts how they differ from those of the day before. */
export function TermsForm({ resourceId, contract, currency, close }: Props) {
  const words = useTermsWords();
  const [from, setFrom] = useState(contract.today);
  const [typed, setTyped] = useState<Partial<Record<Field, string>>>({});
  const [onDay, before] = [termsOn(contract, from), termsBefore(contract, from)];
  const shown = { ...onDay?.prices, discountPercent: String(onDay?.discountPercent), ...typed };
  const items = [...new Set([...contract.priceable, ...ownPrices(onDay).map(([item]) => item)])];
  const input = (field: Field) => ({
    inputMode: 'decimal' as const,
    value: shown[field] ?? '',
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setTyped({ ...typed, [field]: target.value.trim() }),
  });
  const change = usePosting(resourceId);
  const submit = () => {
    const discount = shown.discountPercent || '0';
    const prices = Object.fromEntries(
      Object.keys(words.items)
        .map((item) => [item as Item, shown[item as Item] ?? ''] as const)
        .filter(([item, price]) => price !== (before?.prices[item] ?? ''))
        .map(([item, price]) => [item, price || null]),
    );
    const discountPercent = Number(discount) === before?.discountPercent ? undefined : discount;
    change.mutate({ from, discountPercent, prices }, { onSuccess: close });
  };
  const labels = {
    from: words.from,
    discountPercent: words.discountPercent,
    ...Object.fromEntries(items.map((item) => [`prices.${item}`, words.items[item]])),
  };
  return (
    <DialogForm
      change={{ ...change, error: labelled(change.error, labels) }}
      submit={words.save}
      onSubmit={submit}
      onCancel={close}
    >
      <TextInput
        type="date"
        required
        label={words.from}
        description={words.fromHint(useZone())}
        min={contract.openFrom}
        value={from}
        onChange={({ target }) => setFrom(target.value)}
      />
      <TextInput
        label={words.discountPercent}
        description={words.discountHint}
        {...input('discountPercent')}
      />
      {items.map((item) => (
        <TextInput
          key={item}
          label={`${words.items[item]} (${currency})`}
          placeholder={words.book}
          {...input(item)}
        />
      ))}
      {items.length > 0 && (
        <Text size="xs" c="dimmed">
          {words.pricesHint}
        </Text>
      )}
    </DialogForm>
  );
}
