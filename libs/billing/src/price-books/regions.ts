import { placesSchema, regionSchema } from '@app/kinds';
import { unique } from '@app/platform';
import { z } from 'zod';

/** Every region of a book, in named groups. A region may be in several. */
export type RegionGroups = Record<string, string[]>;

export const regionGroupsSchema = z.record(regionSchema, placesSchema, {
  error: (issue) =>
    issue.code === 'invalid_key' ? 'must be a lower-case name such as "mainland"' : undefined,
});

export const allRegions = (groups: RegionGroups): string[] => unique(Object.values(groups).flat());

export const isGroup = (groups: RegionGroups, name: string): boolean => Object.hasOwn(groups, name);

export const hasRegion = (groups: RegionGroups, region: string): boolean =>
  Object.values(groups).some((regions) => regions.includes(region));

/** Replaces each group's name by its regions. */
export const regionsIn = (groups: RegionGroups, places: readonly string[]): string[] =>
  unique(places.flatMap((place) => (isGroup(groups, place) ? (groups[place] ?? []) : place)));

/** Whether the places name the region, or a group that holds it. */
export const covers = (groups: RegionGroups, places: readonly string[], region: string): boolean =>
  places.some((place) =>
    isGroup(groups, place) ? groups[place]?.includes(region) : place === region,
  );
