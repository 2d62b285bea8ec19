import { Decimal } from '@app/platform';

/** A quotient that is left undivided, so that it is still exact. */
export interface Fraction {
  numerator: Decimal;
  /** A positive safe integer. */
  denominator: number;
}

export const whole = (value: Decimal | number): Fraction => ({
  numerator: new Decimal(value),
  denominator: 1,
});

export const isBelow = ({ numerator, denominator }: Fraction, limit: number): boolean =>
  numerator.lessThan(new Decimal(limit).times(denominator));

export const isAbove = ({ numerator, denominator }: Fraction, limit: number): boolean =>
  numerator.greaterThan(new Decimal(limit).times(denominator));

const SHOWN_PLACES = 12;

/** For a basis. It is cut rather than rounded, so that it never seems to reach the next tier. */
export const asDecimal = ({ numerator, denominator }: Fraction): string =>
  numerator.dividedBy(denominator).toDecimalPlaces(SHOWN_PLACES, Decimal.ROUND_DOWN).toFixed();

/** For a formula: a decimal where one is exact, and else the fraction itself. */
export function asTerm(fraction: Fraction): string {
  const { numerator, denominator } = fraction;
  const decimal = asDecimal(fraction);
  if (numerator.equals(new Decimal(decimal).times(denominator))) return decimal;
  return denominator === 1 ? numerator.toFixed() : `${numerator.toFixed()}/${denominator}`;
}
