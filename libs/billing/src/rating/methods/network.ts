import { type RateTable, returnRateOf, ROUTINGS, siteTerms } from '@app/kinds';
import { Decimal, groupBy, present, unique } from '@app/platform';
import { rowInForce } from '../../price-books/price-rows.js';
import { type BillableDay, daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import { asDecimal, whole } from '../fraction.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { notPriced, tariffFor } from '../tariff-for.js';
import { runsOf } from '../terms.js';
import { interpolate, rangeOf, type TablePrice } from './interpolation.js';

/** A site's monthly fee from a table of rates, prorated by day, with its routing's surcharge. */
export const network: PricingMethod = { check, charges };

function check(query: PriceQuery): void {
  if (!tariffFor(query).network) return;
  surchargePercent(query);
  for (const table of tablesFor(query)) checkReturnRate(query, table);
}

function charges(resource: ResourceMonth): Charge[] {
  // A new contact or route count leaves the fee as it is, so it must not split the line.
  const daysByFee = groupBy(resource.days, ({ spec }) => {
    const { link, scenario, bandwidthMbps, routing } = siteTerms(spec);
    return `${link} ${scenario} ${bandwidthMbps} ${routing}`;
  });
  return [...daysByFee.values()].flatMap((days) => {
    const { spec } = present(days.at(-1), 'a billable day');
    return chargesFor({ ...resource, spec }, days);
  });
}

interface MonthlyFee extends TablePrice {
  routingSurchargePercent: string;
}

function chargesFor(resource: ResourceMonth, ofFee: BillableDay[]): Charge[] {
  const { month, spec } = resource;
  const listed = listedFee(resource);
  const runs = runsOf(resource, 'network', listed && asDecimal(listed), ofFee);
  return runs.map(({ days, unitPrice, terms }) => {
    const fee = listed && terms.listUnitPrice === undefined ? listed : ownFee(unitPrice);
    return {
      item: 'network',
      numerator: fee.numerator.times(days.length),
      denominator: fee.denominator * month.days.length,
      formula: `${days.length}/${month.days.length} × ${fee.formula}`,
      basis: {
        ...daysBasis(month, days),
        rates: fee.rates,
        routingSurchargePercent: fee.routingSurchargePercent,
        quantity: '1',
        unit: 'site',
        unitPrice,
        spec,
      },
      terms,
    };
  });
}

function listedFee(query: PriceQuery): MonthlyFee | undefined {
  const table = tariffFor(query).network && rowInForce(tablesFor(query), query.month.period);
  if (!table) return undefined;
  const listed = interpolate(table.rates, siteTerms(query.spec).bandwidthMbps);
  const routingSurchargePercent = surchargePercent(query);
  const factor = new Decimal(routingSurchargePercent).dividedBy(100).plus(1);
  return {
    ...listed,
    numerator: listed.numerator.times(factor),
    formula: factor.equals(1) ? listed.formula : `${listed.formula} × ${factor.toFixed()}`,
    routingSurchargePercent,
  };
}

/** An own price is the whole fee: no surcharge comes on top. */
const ownFee = (price: string): MonthlyFee => ({
  ...whole(new Decimal(price)),
  formula: price,
  rates: [],
  routingSurchargePercent: '0',
});

/** The tables, of whatever first month, that price the site. It throws if there are none. */
function tablesFor(query: PriceQuery): RateTable[] {
  const { book, spec } = query;
  const { link, scenario, bandwidthMbps } = siteTerms(spec);
  const tables = tariffFor(query).network ?? [];

  const ofLink = tables.filter((table) => table.link === link);
  if (ofLink.length === 0) {
    const field = link === 'cloud' ? 'spec.siteType' : 'spec.access';
    throw notPriced(book, field, `${link} sites`, unique(tables.map((table) => table.link)));
  }

  const ofScenario = ofLink.filter(({ scenarios }) => scenarios?.includes(scenario) ?? true);
  if (ofScenario.length === 0) {
    const choices = unique(ofLink.flatMap(({ scenarios = [] }) => scenarios));
    throw notPriced(book, 'spec.scenario', `${scenario} ${link} sites`, choices);
  }

  const ofRate = ofScenario.filter(({ rates }) => {
    const { min, max } = rangeOf(rates);
    return min <= bandwidthMbps && bandwidthMbps <= max;
  });
  if (ofRate.length > 0) return ofRate;
  const ranges = ofScenario.map(({ rates }) => rangeOf(rates));
  const choices = unique(ranges.map(({ min, max }) => `${min} to ${max} Mbps`));
  const what = `${scenario} ${link} sites of ${bandwidthMbps} Mbps`;
  throw notPriced(book, 'spec.bandwidthMbps', what, choices);
}

function surchargePercent(query: PriceQuery): string {
  const { routing } = siteTerms(query.spec);
  const percents = { single: '0', ...tariffFor(query).routingSurchargePercent };
  const percent = percents[routing];
  if (percent !== undefined) return percent;
  const choices = ROUTINGS.filter((choice) => percents[choice] !== undefined);
  throw notPriced(query.book, 'spec.routing', `${routing} routing`, choices);
}

function checkReturnRate({ book, spec }: PriceQuery, { returnRates }: RateTable): void {
  const { bandwidthMbps } = siteTerms(spec);
  const given = returnRateOf(spec);
  const range = returnRates?.find(({ upToMbps }) => bandwidthMbps <= upToMbps);
  if (!given || !range || (range.minMbps <= given.mbps && given.mbps <= range.maxMbps)) return;
  const what = `${given.mbps} Mbps in this direction on a site of ${bandwidthMbps} Mbps`;
  throw notPriced(book, `spec.${given.field}`, what, [`${range.minMbps} to ${range.maxMbps} Mbps`]);
}
