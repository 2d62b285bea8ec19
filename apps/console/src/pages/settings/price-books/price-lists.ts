import { formatMoney } from '../../../shared/money';
import type { Tariff } from '../../../work/spec/book-choices';
import type { PriceBook, Product } from './price-book';
import type { PriceWords } from './prices.words';

type RateTable = NonNullable<Tariff['network']>[number];

interface Row {
  regions: string[];
  from?: string;
}

export interface PriceTable {
  caption?: string;
  /** The first column names a row, and the others hold prices. */
  head: string[];
  rows: string[][];
  terms?: string[];
}

export interface PriceList {
  tables: PriceTable[];
  terms: string[];
}

const given = <T, R>(value: T | undefined, word: (value: T) => R): R[] =>
  value === undefined ? [] : [word(value)];

export const placeName = ({ regions, from }: Row, words: PriceWords) =>
  words.since(words.list(regions), from);

export const sizeName = (size: string) => (/^\d+$/.test(size) ? `${size} Mbps` : size);

export const tableName = ({ link, scenarios, from }: RateTable, words: PriceWords) =>
  words.since(
    [
      words.links[link],
      ...given(scenarios, (all) => words.list(all.map((name) => words.scenarios[name]))),
    ].join(' · '),
    from,
  );

/** Turns the parts of a book into tables and sentences. */
export function priceLists(currency: string, words: PriceWords) {
  const price = (amount: string) => formatMoney(amount, currency);
  const place = (row: Row) => placeName(row, words);

  const byPlace = <Field extends string>(
    rows: (Row & Record<NoInfer<Field>, string>)[] | undefined,
    field: Field,
    title: string,
  ): PriceTable[] =>
    given(rows, (all) => ({
      head: [words.regions, title],
      rows: all.map((row) => [place(row), price(row[field])]),
    }));

  function bySize(rows: (Row & { monthlyBySize: Record<string, string> })[]): PriceTable {
    const sizes = [...new Set(rows.flatMap(({ monthlyBySize }) => Object.keys(monthlyBySize)))];
    return {
      caption: words.monthly,
      head: [words.size, ...rows.map(place)],
      rows: sizes
        .sort((a, b) => parseFloat(a) - parseFloat(b))
        .map((size) => [
          sizeName(size),
          ...rows.map(({ monthlyBySize }) => given(monthlyBySize[size], price)[0] ?? words.notSold),
        ]),
    };
  }

  const byRate = (table: RateTable): PriceTable => ({
    caption: tableName(table, words),
    head: [words.bandwidth, words.monthly],
    rows: table.rates.map(({ mbps, monthly }) => [`${mbps} Mbps`, price(monthly)]),
    terms: table.returnRates?.map((rate) =>
      words.returnRate(rate.upToMbps, rate.minMbps, rate.maxMbps),
    ),
  });

  const ofTariff = (tariff: Tariff): PriceList => ({
    tables: [
      ...byPlace(tariff.setupFee, 'amount', words.setupFee),
      ...given(tariff.occupancy, bySize),
      ...byPlace(tariff.traffic, 'perGb', words.perGb),
      ...byPlace(tariff.bandwidth_p95, 'perMbps', words.perMbps),
      ...byPlace(tariff.addresses, 'perAddress', words.perAddress),
      ...(tariff.network ?? []).map(byRate),
    ],
    terms: [
      ...(tariff.orderLimits ?? []).map(({ size, onlyIn }) =>
        words.onlyIn(size, words.list(onlyIn)),
      ),
      ...given(tariff.floorMbps, words.floor),
      ...given(tariff.validDayAboveBps, words.validDay),
      ...given(tariff.freeUnderMinutes, words.freeUnder),
      ...given(tariff.network, () => words.interpolated),
      ...(['active_standby', 'load_sharing'] as const).flatMap((routing) =>
        given(tariff.routingSurchargePercent?.[routing], (percent) =>
          words.surcharge(words.routings[routing], percent),
        ),
      ),
      ...given(tariff.routes, ({ included, perRoute, from }) =>
        words.since(words.routes(included, price(perRoute)), from),
      ),
    ],
  });

  const ofCrossRegion = (tariff: NonNullable<PriceBook['crossRegion']>): PriceList => ({
    tables: [
      {
        head: [words.bandwidth, words.since(words.perMbps, tariff.from)],
        rows: tariff.tiers.map((tier) => [
          words.tier(tier.fromMbps, tier.belowMbps),
          price(tier.perMbps),
        ]),
      },
    ],
    terms: [
      words.bothEnds(words.list(tariff.regions)),
      ...given(tariff.validDayAboveBps, words.validDay),
      ...(tariff.freePairs ?? []).map(({ between, before }) => words.freePair(between, before)),
      ...given(tariff.noOrdersFrom, words.noOrders),
    ],
  });

  const ofProduct = (id: string, { monthly, setupFee, policy, bandwidth }: Product): PriceList => ({
    tables: [
      {
        caption: id,
        head: [words.item, words.price],
        rows: [
          [words.monthly, price(monthly)],
          ...given(setupFee, (fee) => [words.setupFee, price(fee)]),
          ...given(bandwidth, (terms) => [words.commitPerMbps, price(terms.commitPerMbps)]),
          ...given(bandwidth, (terms) => [words.overagePerMbps, price(terms.overagePerMbps)]),
        ],
      },
    ],
    terms: [
      ...given(bandwidth, ({ method, direction }) =>
        words.measured(words.methods[method], words.directions[direction]),
      ),
      policy ? words.windows(policy.protectionHours, policy.isolationHours) : words.usualWindows,
      ...(policy?.billWhileIsolated ? [words.billedIsolated] : []),
    ],
  });

  return { ofTariff, ofCrossRegion, ofProduct };
}
