import { Text } from '@mantine/core';
import { Fragment } from 'react';
import { formatMoney, isZero, Money } from '../../shared/money';
import { useLanguage } from '../../words/words';
import { type Bases, type Charge, isSampled, type Line } from './basis';
import { useSumWords } from './bill.words';
import { monthName } from './figures';
import type { SumWording } from './sum-wording';

const sentencesOf = <Item extends keyof Bases>(
  { sums }: SumWording,
  { item, basis }: { item: Item; basis: Bases[Item] },
  money: (amount: string) => string,
) => sums[item](basis, money);

const MEASURED: (keyof Bases)[] = ['bandwidth_p95', 'overage', 'routes'];

function termsOf(words: SumWording, { item, basis }: Charge, money: (amount: string) => string) {
  const { listUnitPrice, discountPercent, days, outOfDays } = basis;
  return [
    listUnitPrice !== undefined && words.ownPrice(money(listUnitPrice)),
    !isZero(discountPercent) && words.discount(String(Number(discountPercent))),
    outOfDays !== undefined && words.termsChanged(days, outOfDays),
    outOfDays !== undefined && MEASURED.includes(item) && words.measuredOnce,
  ];
}

/** A line's sum in words, and then as arithmetic that the reader can redo. */
export function LineSum({ line, currency }: { line: Line; currency: string }) {
  const words = useSumWords();
  const month = monthName(line.period, useLanguage());
  const { charges, correction } = line;
  const money = (amount: string) => formatMoney(amount, currency);
  const formula = (label: string, terms: string, result: string) => (
    <Text size="sm" c="dimmed">
      {label}
      {terms} = <Money amount={result} currency={currency} />
    </Text>
  );
  const sentences = (charge: Charge) => [
    ...sentencesOf(words, charge, money),
    ...termsOf(words, charge, money),
    ...(isSampled(charge) ? words.doubts(charge.basis) : []),
  ];
  return (
    <>
      {correction && (
        <Text size="sm" my={6}>
          {words.correction(month, money(correction.billed), money(correction.rerated))}
        </Text>
      )}
      {charges.map((charge, index) => (
        <Fragment key={index}>
          <Text size="sm" my={6}>
            {sentences(charge).filter(Boolean).join(words.space)}
          </Text>
          <Text size="sm" c="dimmed">
            {words.dates(charge.basis.dates)}
          </Text>
          {formula(
            correction && charges.length === 1 ? words.newSum : words.sum,
            charge.basis.formula,
            charge.amount,
          )}
        </Fragment>
      ))}
      {correction && formula(words.difference, correction.formula, line.amount)}
    </>
  );
}
