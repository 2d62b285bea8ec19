import { Text } from '@mantine/core';
import { formatMoney, isZero, Money } from '../../shared/money';
import { useLanguage } from '../../words/words';
import { type Bases, isSampled, type Line } from './basis';
import { useSumWords } from './bill.words';
import { monthName } from './figures';
import type { SumWording } from './sum-wording';

const sentencesOf = <Item extends keyof Bases>(
  { sums }: SumWording,
  { item, basis }: { item: Item; basis: Bases[Item] },
  money: (amount: string) => string,
) => sums[item](basis, money);

/** A line's sum in words, and then as arithmetic that the reader can redo. */
export function LineSum({ line, currency }: { line: Line; currency: string }) {
  const words = useSumWords();
  const month = monthName(line.period, useLanguage());
  const { charge, correction } = line;
  const money = (amount: string) => formatMoney(amount, currency);
  const formula = (label: string, terms: string, result: string) => (
    <Text size="sm" c="dimmed">
      {label}
      {terms} = <Money amount={result} currency={currency} />
    </Text>
  );
  const discount = charge?.basis.discountPercent ?? '0';
  const sentences = [
    ...(charge ? sentencesOf(words, charge, money) : []),
    !isZero(discount) && words.discount(String(Number(discount))),
    ...(isSampled(charge) ? words.doubts(charge.basis) : []),
  ];
  return (
    <>
      {correction && (
        <Text size="sm" my={6}>
          {words.correction(month, money(correction.billed), money(correction.rerated))}
        </Text>
      )}
      {charge && (
        <>
          <Text size="sm" my={6}>
            {sentences.filter(Boolean).join(words.space)}
          </Text>
          <Text size="sm" c="dimmed">
            {words.dates(charge.basis.dates)}
          </Text>
          {formula(
            correction ? words.newSum : words.sum,
            charge.basis.formula,
            correction?.rerated ?? line.amount,
          )}
        </>
      )}
      {correction && formula(words.difference, correction.formula, line.amount)}
    </>
  );
}
