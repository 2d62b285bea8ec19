import { Decimal, type JsonObject, roundMoney } from '@app/platform';
import type { BillItem, BillLine } from './bill-line.js';
import type { Fraction } from './fraction.js';
import type { Run } from './terms.js';

/** What a pricing method yields: a sum before its discount, and how it came about. */
export interface Charge extends Fraction {
  item: BillItem;
  formula: string;
  basis: JsonObject & { quantity: string; unit: string; unitPrice: string; spec: JsonObject };
  terms: Run['terms'];
}

const percentDue = (discountPercent: string): Decimal => new Decimal(100).minus(discountPercent);

/** Applies the discount, divides once, and rounds to minor units. */
export function amountDue(sum: Fraction, discountPercent: string, currency: string): bigint {
  const divisor = new Decimal(sum.denominator).times(100);
  return roundMoney(sum.numerator.times(percentDue(discountPercent)).dividedBy(divisor), currency);
}

export function lineFor(charge: Charge, resourceId: string, currency: string): BillLine {
  const { discountPercent } = charge.terms;
  const due = percentDue(discountPercent);
  const formula = due.equals(100) ? charge.formula : `${charge.formula} × ${due.toString()}%`;
  return {
    resourceId,
    item: charge.item,
    amount: amountDue(charge, discountPercent, currency),
    basis: { ...charge.basis, ...charge.terms, formula },
  };
}
