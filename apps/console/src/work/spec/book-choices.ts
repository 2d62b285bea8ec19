import { useQuery } from '@tanstack/react-query';
import { api, ok, type Schemas } from '../../api/client';
import type { Draft } from './draft';

export type Kind = Schemas['Resource']['kind'];

const readBook = (priceBookId: string) =>
  ok(api.GET('/v1/price-books/{priceBookId}', { params: { path: { priceBookId } } }));
export type Book = Awaited<ReturnType<typeof readBook>>;

export const useBook = (id: string) =>
  useQuery({ queryKey: ['book to order from', id], queryFn: () => readBook(id) });

const unique = (values: string[]): string[] => [...new Set(values)];
const bySize = (sizes: string[]): string[] =>
  unique(sizes).sort((a, b) => parseFloat(a) - parseFloat(b));

/** A place is a region or a group of them. */
export const regionsIn = ({ regions }: Book, places: string[]): string[] =>
  unique(
    places.flatMap((place) => (Object.hasOwn(regions, place) ? (regions[place] ?? []) : place)),
  );

export function regionsFor(book: Book, kind: Kind): string[] {
  const { port, shared_channel, internet_channel, public_ip } = book.tariffs;
  const priced: Partial<Record<Kind, { regions: string[] }[]>> = {
    port: port?.occupancy,
    shared_channel: shared_channel?.occupancy,
    internet_channel: internet_channel?.bandwidth_p95,
    public_ip: public_ip?.addresses,
  };
  return regionsIn(
    book,
    priced[kind]?.flatMap(({ regions }) => regions) ?? Object.keys(book.regions),
  );
}

/** Undefined where the book charges nothing by size, and so takes any. */
export function sizesFor(book: Book, kind: 'port' | 'shared_channel', region?: string) {
  const rows = book.tariffs[kind]?.occupancy?.filter(
    ({ regions }) => !region || regionsIn(book, regions).includes(region),
  );
  return rows && bySize(rows.flatMap(({ monthlyBySize }) => Object.keys(monthlyBySize)));
}

export function siteRates(book: Book, { siteType, access, scenario }: Draft) {
  const link = siteType === 'customer' ? access : 'cloud';
  const tables = book.tariffs.private_site?.network?.filter(
    (table) =>
      (!link || table.link === link) &&
      (table.scenarios?.some((each) => each === (scenario ?? 'general')) ?? true),
  );
  return tables && bySize(tables.flatMap(({ rates }) => rates.map(({ mbps }) => String(mbps))));
}

export const siteRoutings = (book: Book): string[] => [
  'single',
  ...Object.keys(book.tariffs.private_site?.routingSurchargePercent ?? {}),
];
