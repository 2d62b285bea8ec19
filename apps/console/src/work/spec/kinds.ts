import type { Schemas } from '../../api/client';
import type { Book } from './book-choices';
import type { Draft } from './draft';
import { type Asking, farEnd, type Field, needed, optional, region, size, when } from './fields';
import { siteFields } from './site-fields';

export type Kind = Schemas['Resource']['kind'];

/** What the console needs to know of a kind, and the API's types do not say. */
interface KindDescription {
  fields: (asking: Asking) => Field[];
  runsOn?: 'own port' | 'partner port';
  hasSamples?: true;
  hasTraffic?: true;
}

/** In the order in which they are shown. */
export const KINDS: Record<Kind, KindDescription> = {
  port: { fields: (asking) => [region(asking), size('size', asking)] },
  dedicated_channel: {
    fields: (asking) => [region(asking), needed('bandwidthMbps'), ...farEnd(asking)],
    runsOn: 'own port',
    hasSamples: true,
  },
  shared_channel: {
    fields: (asking) => [region(asking), size('bandwidthMbps', asking), ...farEnd(asking)],
    runsOn: 'partner port',
    hasSamples: true,
    hasTraffic: true,
  },
  gateway: { fields: (asking) => [region(asking)], hasTraffic: true },
  internet_channel: {
    fields: (asking) => [region(asking), needed('bandwidthMbps')],
    hasSamples: true,
  },
  public_ip: {
    fields: (asking) => [
      region(asking),
      { name: 'count', required: !asking.draft.cidr },
      optional('cidr'),
    ],
  },
  private_site: { fields: siteFields },
  service: {
    fields: ({ book: { products = {} }, draft }) => [
      { ...needed('product', Object.keys(products)), nameOf: (id) => products[id]?.name ?? id },
      optional('quantity'),
      ...when(products[draft.product ?? '']?.bandwidth, optional('commitMbps')),
    ],
    hasSamples: true,
  },
};

/** The kind that carries channels. */
export const PORT: Kind = 'port';

export const ALL_KINDS = Object.keys(KINDS) as Kind[];

/** A service is priced by its product, and has no tariff. */
const tariffOf = (book: Book, kind: Kind) => (kind === 'service' ? undefined : book.tariffs[kind]);

export const kindsSold = (book: Book): Kind[] =>
  ALL_KINDS.filter((kind) =>
    kind === 'service' ? Object.keys(book.products ?? {}).length > 0 : tariffOf(book, kind),
  );

/** What to ask for a kind, given the book and the answers so far. */
export const fieldsFor = (kind: Kind, book: Book, draft: Draft): Field[] =>
  KINDS[kind].fields({ book, tariff: tariffOf(book, kind) ?? {}, draft });
