import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { useAccountsWords } from './accounts.words';

/** Text and not a number, so that no amount ever passes through a float. */
export function AmountInput({ currency, ...input }: TextInputProps & { currency?: string }) {
  return (
    <TextInput
      required
      inputMode="decimal"
      autoComplete="off"
      pattern="\d+(\.\d+)?"
      title={useAccountsWords().amountForm}
      rightSection={
        <Text size="sm" c="dimmed">
          {currency}
        </Text>
      }
      rightSectionWidth={52}
      {...input}
    />
  );
}
