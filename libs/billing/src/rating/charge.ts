import { Decimal, type JsonObject, roundMoney } from '@app/platform';
import type { BillItem, BillLine } from './bill-line.js';
import type { RatedResource } from './rated-resource.js';

/** What a pricing method yields: a fraction, left undivided so that it is still exact. */
export interface Charge {
  item: BillItem;
  numerator: Decimal;
  denominator: number;
  formula: string;
  basis: JsonObject;
}

/** Applies the discount, divides once, and rounds. */
export function lineFor(charge: Charge, resource: RatedResource, currency: string): BillLine {
  const { id, discountPercent } = resource;
  const percentDue = new Decimal(100).minus(discountPercent);
  const amount = charge.numerator.times(percentDue).dividedBy(charge.denominator * 100);
  const formula = percentDue.equals(100)
    ? charge.formula
    : `${charge.formula} × ${percentDue.toString()}%`;
  return {
    resourceId: id,
    item: charge.item,
    amount: roundMoney(amount, currency),
    basis: { ...charge.basis, discountPercent, formula },
  };
}
