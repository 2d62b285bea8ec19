import { serviceTerms } from '@app/kinds';
import { Decimal, groupBy, invalid, present } from '@app/platform';
import { daysBasis } from '../billable-days.js';
import type { Charge } from '../charge.js';
import type { PriceQuery, PricingMethod, ResourceMonth } from '../pricing-method.js';
import { productFor } from '../tariff-for.js';
import { runsOf } from '../terms.js';

/** A service's monthly fee and its commitment, each prorated by day, whatever was measured. */
export const product: PricingMethod = {
  check,
  charges: (resource) => {
    const { monthly, bandwidth } = productFor(resource);
    return [
      ...prorated(resource, { item: 'service', by: 'quantity', unit: 'unit' }, monthly),
      ...prorated(
        resource,
        { item: 'commitment', by: 'commitMbps', unit: 'Mbps' },
        bandwidth?.commitPerMbps,
      ),
    ];
  },
};

function check(query: PriceQuery): void {
  const { product: id, commitMbps } = serviceTerms(query.spec);
  if (productFor(query).bandwidth || commitMbps === 0) return;
  const message = `the product "${id}" of price book "${query.book.id}" has no price for bandwidth`;
  throw invalid('spec.commitMbps', message, 'not_priced');
}

interface Fee {
  item: 'service' | 'commitment';
  by: 'quantity' | 'commitMbps';
  unit: string;
}

/** One charge for each quantity that the service had, and each run of terms. */
function prorated(resource: ResourceMonth, { item, by, unit }: Fee, price?: string): Charge[] {
  const { month } = resource;
  const daysInMonth = month.days.length;
  const productName = productFor(resource).name;
  return [...groupBy(resource.days, ({ spec }) => serviceTerms(spec)[by])]
    .filter(([quantity]) => quantity > 0)
    .flatMap(([quantity, held]) =>
      runsOf(resource, item, price, held).map(({ days, unitPrice, terms }) => ({
        item,
        numerator: new Decimal(unitPrice).times(quantity).times(days.length),
        denominator: daysInMonth,
        formula: `${days.length}/${daysInMonth} × ${quantity} × ${unitPrice}`,
        basis: {
          ...daysBasis(month, days),
          productName,
          quantity: String(quantity),
          unit,
          unitPrice,
          spec: present(days.at(-1), 'a billable day').spec,
        },
        terms,
      })),
    );
}
