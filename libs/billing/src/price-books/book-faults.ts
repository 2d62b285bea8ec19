import { type RateTable, SCENARIOS, type Tariff } from '@app/kinds';
import { currencyDigits } from '@app/platform';
import type { CrossRegionTariff, Tier } from './cross-region-tariff.js';
import type { Dated, PriceRow } from './price-rows.js';
import type { Product } from './products.js';
import { covers, hasRegion, isGroup, type RegionGroups, regionsIn } from './regions.js';
import type { Tariffs } from './tariffs.js';

type Path = (string | number)[];
type Faults = Generator<{ path: Path; message: string }>;

interface BookParts {
  currency: string;
  regions: RegionGroups;
  tariffs: Tariffs;
  products?: Record<string, Product> | undefined;
  crossRegion?: CrossRegionTariff | undefined;
  smallDebt?: string | undefined;
}

const PRICED_BY_REGION = ['setupFee', 'traffic', 'bandwidth_p95', 'addresses'] as const;

/** The faults that show only when one part of a book is read against another. */
export function* bookFaults({
  currency,
  regions: groups,
  tariffs,
  products = {},
  crossRegion,
  smallDebt,
}: BookParts): Faults {
  const sellsOnlyProducts = Object.keys(products).length > 0 && Object.keys(tariffs).length === 0;
  if (Object.keys(groups).length === 0 && !sellsOnlyProducts) {
    const message = 'must hold at least one group, unless the book has only products';
    yield { path: ['regions'], message };
  }
  for (const [id, { setupFee }] of Object.entries(products)) {
    yield* sumFaults(currency, setupFee, ['products', id, 'setupFee']);
  }
  yield* sumFaults(currency, smallDebt, ['smallDebt']);
  for (const group of Object.keys(groups)) {
    if (hasRegion(groups, group)) {
      yield { path: ['regions', group], message: 'is the name of both a group and a region' };
    }
  }
  for (const [kind, tariff] of Object.entries<Tariff | undefined>(tariffs)) {
    if (!tariff) continue;
    const at = (key: keyof Tariff): Path => ['tariffs', kind, key];
    for (const key of PRICED_BY_REGION) yield* rowFaults(groups, tariff[key] ?? [], at(key));
    yield* occupancyFaults(groups, tariff, at('occupancy'));
    yield* orderLimitFaults(groups, tariff, at('orderLimits'));
    for (const [index, { amount }] of (tariff.setupFee ?? []).entries()) {
      yield* sumFaults(currency, amount, [...at('setupFee'), index, 'amount']);
    }
    yield* rateTableFaults(tariff.network ?? [], at('network'));
  }
  if (crossRegion) yield* crossRegionFaults(groups, crossRegion, ['crossRegion']);
}

/** Remembers what each row prices, and words the fault of one that prices it a second time. */
function clashFinder(): (cases: string[], row: Dated, index: number) => string | undefined {
  const firstRowByCase = new Map<string, number>();
  return (cases, { from = '' }, index) => {
    let clash: string | undefined;
    for (const priced of cases) {
      const first = firstRowByCase.get(`${priced} ${from}`) ?? index;
      firstRowByCase.set(`${priced} ${from}`, first);
      if (first === index) continue;
      clash ??= `is already priced for ${priced} in row ${first}, from the same month`;
    }
    return clash;
  };
}

function* rowFaults(groups: RegionGroups, rows: readonly PriceRow[], path: Path): Faults {
  const findClash = clashFinder();
  for (const [index, row] of rows.entries()) {
    yield* unknownPlaces(groups, row.regions, [...path, index, 'regions']);
    const message = findClash(regionsIn(groups, row.regions), row, index);
    if (message) yield { path: [...path, index], message };
  }
}

function* occupancyFaults(groups: RegionGroups, { occupancy = [] }: Tariff, path: Path): Faults {
  const finders = new Map<string, ReturnType<typeof clashFinder>>();
  for (const [index, row] of occupancy.entries()) {
    yield* unknownPlaces(groups, row.regions, [...path, index, 'regions']);
    for (const size of Object.keys(row.monthlyBySize)) {
      const findClash = finders.get(size) ?? clashFinder();
      finders.set(size, findClash);
      const message = findClash(regionsIn(groups, row.regions), row, index);
      if (message) yield { path: [...path, index, 'monthlyBySize', size], message };
    }
  }
}

function* orderLimitFaults(groups: RegionGroups, tariff: Tariff, path: Path): Faults {
  for (const [index, { size, onlyIn }] of (tariff.orderLimits ?? []).entries()) {
    yield* unknownPlaces(groups, onlyIn, [...path, index, 'onlyIn']);
    // A mistyped size would limit nothing, and nobody would notice.
    if (tariff.occupancy?.every((row) => row.monthlyBySize[size] === undefined)) {
      yield { path: [...path, index, 'size'], message: `"${size}" has no price in this book` };
    }
  }
}

/** For a sum of money, where most prices are only rates. */
function* sumFaults(currency: string, sum: string | undefined, path: Path): Faults {
  const digits = currencyDigits(currency);
  if ((sum?.split('.')[1] ?? '').length > digits) {
    yield { path, message: `${currency} amounts have at most ${digits} decimal places` };
  }
}

function* rateTableFaults(tables: readonly RateTable[], path: Path): Faults {
  const findClash = clashFinder();
  for (const [index, table] of tables.entries()) {
    const { link, scenarios = SCENARIOS, rates, returnRates = [] } = table;
    const sites = scenarios.map((scenario) => `${scenario} ${link} sites`);
    const message = findClash(sites, table, index);
    if (message) yield { path: [...path, index], message };
    yield* unordered(rates, 'mbps', [...path, index, 'rates']);
    yield* unordered(returnRates, 'upToMbps', [...path, index, 'returnRates']);
    for (const [row, { minMbps, maxMbps }] of returnRates.entries()) {
      if (maxMbps >= minMbps) continue;
      const field = [...path, index, 'returnRates', row, 'maxMbps'];
      yield { path: field, message: `must not be less than minMbps, ${minMbps}` };
    }
  }
}

function* unordered<Key extends string>(rows: Record<Key, number>[], key: Key, path: Path): Faults {
  for (const [index, row] of rows.entries()) {
    const before = rows[index - 1]?.[key];
    if (before !== undefined && row[key] <= before) {
      const message = `must be more than the ${before} before it: list rates in rising order`;
      yield { path: [...path, index, key], message };
    }
  }
}

function* crossRegionFaults(groups: RegionGroups, tariff: CrossRegionTariff, path: Path): Faults {
  yield* unknownPlaces(groups, tariff.regions, [...path, 'regions']);
  yield* tierFaults(tariff.tiers, [...path, 'tiers']);
  for (const [index, { between }] of (tariff.freePairs ?? []).entries()) {
    for (const [end, region] of between.entries()) {
      const field = [...path, 'freePairs', index, 'between', end];
      if (!covers(groups, tariff.regions, region)) {
        yield { path: field, message: `"${region}" is not a region that these tiers serve` };
      } else if (between.indexOf(region) < end) {
        yield { path: field, message: 'must differ from the other end' };
      }
    }
  }
}

function* tierFaults(tiers: readonly Tier[], path: Path): Faults {
  for (const [index, { fromMbps, belowMbps }] of tiers.entries()) {
    const expected = tiers[index - 1]?.belowMbps ?? 0;
    if (fromMbps !== expected) {
      const fault = fromMbps > expected ? 'leaves a gap' : 'overlaps the tier before it';
      yield { path: [...path, index, 'fromMbps'], message: `${fault}: it must be ${expected}` };
    }
    if (belowMbps <= fromMbps) {
      const message = `must be more than fromMbps, ${fromMbps}`;
      yield { path: [...path, index, 'belowMbps'], message };
    }
  }
}

function* unknownPlaces(groups: RegionGroups, places: string[], path: Path): Faults {
  for (const [index, place] of places.entries()) {
    if (!isGroup(groups, place) && !hasRegion(groups, place)) {
      yield { path: [...path, index], message: `"${place}" is not a region or group of this book` };
    }
  }
}
