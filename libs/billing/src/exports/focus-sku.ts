import { gatewayRegionOf, serviceTerms, siteTerms, sizeOf } from '@app/kinds';
import type { JsonObject } from '@app/platform';
import type { StatementLine } from './statement.js';

export interface FocusSku {
  /** What was sold, wherever and at whatever price. */
  id: string;
  /** Leads to the price: the book, the SKU, the regions and the tier. */
  priceId: string;
  meter: string;
}

/** Price books name no SKUs, so the ids are made of the terms by which a price is looked up. */
export function focusSku(line: StatementLine): FocusSku | undefined {
  const { bill, resource, item } = line;
  if (item === 'correction') return undefined;
  const id = [resource.kind, item, ...variantOf(line)].join(':');
  return { id, priceId: [bill.priceBook, id, ...priceTermsOf(line)].join(':'), meter: item };
}

function variantOf({ resource, item, basis }: StatementLine): (string | number)[] {
  const spec = basis.spec as JsonObject;
  if (item === 'occupancy') return [sizeOf(resource.kind, spec).size];
  if (resource.kind === 'service') return [serviceTerms(spec).product];
  if (item !== 'network') return [];
  const { link, scenario, bandwidthMbps, routing } = siteTerms(spec);
  return [link, scenario, bandwidthMbps, routing];
}

function priceTermsOf({ basis }: StatementLine): (string | number)[] {
  const spec = basis.spec as JsonObject;
  if (typeof spec.region !== 'string') return [];
  const tier = basis.tier as { fromMbps: number } | undefined;
  return tier ? [spec.region, gatewayRegionOf(spec), tier.fromMbps] : [spec.region];
}
