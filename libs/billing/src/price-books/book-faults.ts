import { hasRegion, isGroup, type RegionGroups, regionsIn } from './regions.js';
import type { OccupancyRow, Tariff, Tariffs } from './tariffs.js';

type Path = (string | number)[];
type Faults = Generator<{ path: Path; message: string }>;

/** The faults that show only when one part of a book is read against another. */
export function* bookFaults(groups: RegionGroups, tariffs: Tariffs): Faults {
  for (const group of Object.keys(groups)) {
    if (hasRegion(groups, group)) {
      yield { path: ['regions', group], message: 'is the name of both a group and a region' };
    }
  }
  for (const [kind, tariff] of Object.entries<Tariff | undefined>(tariffs)) {
    if (!tariff) continue;
    yield* occupancyFaults(groups, tariff.occupancy ?? [], ['tariffs', kind, 'occupancy']);
    yield* orderLimitFaults(groups, tariff, ['tariffs', kind, 'orderLimits']);
  }
}

function* occupancyFaults(groups: RegionGroups, rows: OccupancyRow[], path: Path): Faults {
  const firstRowByCase = new Map<string, number>();
  for (const [index, row] of rows.entries()) {
    yield* unknownPlaces(groups, row.regions, [...path, index, 'regions']);
    for (const size of Object.keys(row.monthlyBySize)) {
      let clash: string | undefined;
      for (const region of regionsIn(groups, row.regions)) {
        const key = `${region} ${size} ${row.from ?? ''}`;
        const first = firstRowByCase.get(key);
        if (first === undefined) firstRowByCase.set(key, index);
        else clash ??= `is already priced for ${region} in row ${first}, from the same month`;
      }
      if (clash) yield { path: [...path, index, 'monthlyBySize', size], message: clash };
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

function* unknownPlaces(groups: RegionGroups, places: string[], path: Path): Faults {
  for (const [index, place] of places.entries()) {
    if (!isGroup(groups, place) && !hasRegion(groups, place)) {
      yield { path: [...path, index], message: `"${place}" is not a region or group of this book` };
    }
  }
}
