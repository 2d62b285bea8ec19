import { siteTerms } from '@app/kinds';
import { Decimal } from '@app/platform';
import { hasBegun } from '../../price-books/price-rows.js';
import { daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import type { PricingMethod, ResourceMonth } from '../pricing-method.js';
import { tariffFor } from '../tariff-for.js';
import { runsOf } from '../terms.js';

/** A fee for each route beyond those included, at the month's highest count and not prorated. */
export const routes: PricingMethod = { check: tariffFor, charges };

function charges(resource: ResourceMonth): Charge[] {
  const { month, days: billable } = resource;
  const fee = tariffFor(resource).routes;
  if (!fee) return [];
  const spec = billable
    .flatMap(({ specs }) => specs)
    .reduce((most, next) => (siteTerms(next).routes > siteTerms(most).routes ? next : most));
  const highestRoutes = siteTerms(spec).routes;
  const extra = highestRoutes - fee.included;
  if (extra <= 0) return [];
  const listPrice = hasBegun(fee, month.period) ? fee.perRoute : undefined;
  // Runs of terms share the one fee by their days.
  return runsOf(resource, 'routes', listPrice).map(({ days, unitPrice, terms }) => ({
    item: 'routes',
    numerator: new Decimal(unitPrice).times(extra).times(days.length),
    denominator: billable.length,
    formula: `${terms.outOfDays ? `${days.length}/${terms.outOfDays} × ` : ''}(${highestRoutes} - ${fee.included}) × ${unitPrice}`,
    basis: {
      ...daysBasis(month, days),
      highestRoutes,
      includedRoutes: fee.included,
      quantity: String(extra),
      unit: 'route',
      unitPrice,
      spec,
    },
    terms,
  }));
}
