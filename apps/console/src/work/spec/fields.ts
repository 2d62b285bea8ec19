import {
  type Book,
  type Kind,
  regionsFor,
  regionsIn,
  siteRates,
  siteRoutings,
  sizesFor,
} from './book-choices';
import type { Draft, FieldName } from './draft';

export interface Field {
  name: FieldName;
  required?: boolean;
  /** Without them it is typed. */
  choices?: string[];
  /** It does not bear on the price, and is folded away. */
  detail?: boolean;
}

const needed = (name: FieldName, choices?: string[]): Field => ({ name, choices, required: true });
const optional = (name: FieldName, choices?: string[]): Field => ({ name, choices });
const when = (condition: unknown, field: Field): Field[] => (condition ? [field] : []);

function siteDetails({ protocol }: Draft): Field[] {
  return [
    optional('hub', ['true', 'false']),
    optional('protocol', ['bgp', 'static']),
    { name: 'asNumber' as const, required: protocol === 'bgp' },
    { name: 'lanCidrs' as const, required: protocol !== undefined },
    optional('encapsulation', ['Ethernet', 'FR', 'ATM', '802.1Q', 'HDLC', 'PPP']),
    optional('address'),
    optional('contactName'),
    optional('contactPhone'),
    optional('billingLocation'),
  ].map((field) => ({ ...field, detail: true }));
}

function siteFields(book: Book, draft: Draft): Field[] {
  const isCustomer = draft.siteType === 'customer';
  const isPon = isCustomer && draft.access === 'pon';
  return [
    needed('siteType', ['cloud', 'customer']),
    ...when(isCustomer, needed('access', ['ipran', 'pon'])),
    optional('scenario', ['general', 'video', 'education', 'medical']),
    needed('bandwidthMbps', siteRates(book, draft)),
    ...when(isPon && draft.scenario === 'video', optional('downlinkMbps')),
    ...when(isPon && draft.scenario === 'education', optional('uplinkMbps')),
    ...when(!isPon, optional('routing', siteRoutings(book))),
    optional('region', regionsFor(book, 'private_site')),
    optional('routes'),
    optional('networkId'),
    ...when(
      draft.networkId,
      optional('topology', ['star', 'full_mesh', 'partial_mesh', 'multi_hub']),
    ),
    ...siteDetails(draft),
  ];
}

/** What to ask for a kind, given the book and the answers so far. */
export function fieldsFor(kind: Kind, book: Book, draft: Draft): Field[] {
  const region = needed('region', regionsFor(book, kind));
  const farEnds = book.crossRegion && regionsIn(book, book.crossRegion.regions);
  const farEnd = when(farEnds ?? draft.gatewayRegion, optional('gatewayRegion', farEnds));
  switch (kind) {
    case 'port':
      return [region, needed('size', sizesFor(book, kind, draft.region))];
    case 'dedicated_channel':
      return [region, needed('bandwidthMbps'), ...farEnd];
    case 'shared_channel':
      return [region, needed('bandwidthMbps', sizesFor(book, kind, draft.region)), ...farEnd];
    case 'gateway':
      return [region];
    case 'internet_channel':
      return [region, needed('bandwidthMbps')];
    case 'public_ip':
      return [region, { name: 'count', required: !draft.cidr }, optional('cidr')];
    case 'private_site':
      return siteFields(book, draft);
  }
}

export const isComplete = (fields: Field[], draft: Draft): boolean =>
  fields.every(({ name, required }) => !required || draft[name]);
