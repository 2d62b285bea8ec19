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

// Leaves a denominator room to be multiplied by days. Only slots of hundreds of samples pass it.
const LARGEST_COMMON_DENOMINATOR = 1e12;

const greatestDivisor = (a: number, b: number): number => (b ? greatestDivisor(b, a % b) : a);

export function plus(a: Fraction, b: Fraction): Fraction {
  const common = (a.denominator / greatestDivisor(a.denominator, b.denominator)) * b.denominator;
  const denominator = common > LARGEST_COMMON_DENOMINATOR ? 1 : common;
  const scaled = (each: Fraction) => each.numerator.times(denominator).dividedBy(each.denominator);
  return { numerator: scaled(a).plus(scaled(b)), denominator };
}

export function meanOf(terms: readonly Fraction[]): Fraction {
  const { numerator, denominator } = terms.reduce(plus, whole(0));
  return { numerator, denominator: denominator * terms.length };
}

export const compare = (a: Fraction, b: Fraction): number =>
  a.numerator.times(b.denominator).comparedTo(b.numerator.times(a.denominator));

export const greaterOf = (a: Fraction, b: Fraction): Fraction => (compare(a, b) < 0 ? b : a);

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
