import { addressCount } from '@app/kinds';
import { Decimal, groupBy, type JsonObject, type Month, present } from '@app/platform';
import { billableDays, dateRanges, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import type { BilledSpan } from '../rated-resource.js';
import { regionalPrice, tariffFor } from '../tariff-for.js';
import { type Run, runsOf } from '../terms.js';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

interface ClosedSpan extends BilledSpan {
  to: Date;
}

/** A monthly price for each address, prorated by exact time: one charge for each block. */
export const addresses: PricingMethod = { check: pricePerAddress, charges };

function charges(resource: ResourceMonth): Charge[] {
  const listPrice = pricePerAddress(resource);
  const { month } = resource;
  const spans = within(month, resource.spans);
  const { freeUnderMinutes = 0 } = tariffFor(resource);
  if (lengthOf(spans) < freeUnderMinutes * MINUTE) return [];
  const byBlock = groupBy(spans, ({ spec }) => spec.cidr ?? spec.count);
  return [...byBlock.values()].flatMap((ofBlock) =>
    runsOf(resource, 'addresses', listPrice, billableDays(month, ofBlock)).map((run) =>
      chargeFor(month, ofBlock, run),
    ),
  );
}

function chargeFor(month: Month, ofBlock: ClosedSpan[], { days, unitPrice, terms }: Run): Charge {
  const dayOf = (date: string) => present(month.days[Number(date.slice(-2)) - 1], 'a day');
  const spans = dateRanges(days).flatMap(({ first, last }) =>
    within({ start: dayOf(first).start, end: dayOf(last).end }, ofBlock),
  );
  const { spec } = present(spans.at(-1), 'a billed span');
  const count = addressCount(spec);
  const billed = lengthOf(spans);
  const inMonth = month.end.getTime() - month.start.getTime();
  const tick = [HOUR, MINUTE].find((ms) => billed % ms === 0 && inMonth % ms === 0) ?? SECOND;
  const inUnitsOf = (ms: number, unit: number): string => new Decimal(ms).dividedBy(unit).toFixed();
  return {
    item: 'addresses',
    numerator: new Decimal(unitPrice).times(count).times(billed),
    denominator: inMonth,
    formula: `${count} × ${unitPrice} × ${inUnitsOf(billed, tick)}/${inUnitsOf(inMonth, tick)}`,
    basis: {
      ...daysBasis(month, days),
      times: timeRanges(spans),
      billedSeconds: inUnitsOf(billed, SECOND),
      secondsInMonth: inMonth / SECOND,
      quantity: String(count),
      unit: 'address',
      unitPrice,
      spec,
    },
    terms,
  };
}

function within(
  { start, end }: Pick<Month, 'start' | 'end'>,
  spans: readonly BilledSpan[],
): ClosedSpan[] {
  return spans
    .map(({ from, to, spec }) => ({
      from: from > start ? from : start,
      to: to !== null && to < end ? to : end,
      spec,
    }))
    .filter(({ from, to }) => from < to);
}

const lengthOf = (spans: readonly ClosedSpan[]): number =>
  spans.reduce((ms, { from, to }) => ms + to.getTime() - from.getTime(), 0);

const timeRanges = (spans: readonly ClosedSpan[]): JsonObject[] =>
  spans.map(({ from, to }) => ({ from: from.toISOString(), to: to.toISOString() }));

function pricePerAddress(query: PriceQuery): string | undefined {
  return regionalPrice(query, tariffFor(query).addresses, 'perAddress');
}
