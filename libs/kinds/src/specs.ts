import { isDeepStrictEqual } from 'node:util';
import {
  givenFields,
  type Json,
  type JsonObject,
  parseInput,
  present,
  Problem,
} from '@app/platform';
import { KINDS, type ResourceKind } from './kinds.js';

/** Checks the form of a specification. `checkOrder` says whether a book can price it. */
export function parseSpec(kind: ResourceKind, spec: unknown): JsonObject {
  return parseInput<JsonObject>(KINDS[kind].spec, spec, 'spec');
}

// Everything below takes specifications that `parseSpec` has passed, and does not parse again.

/** For any kind but a site, which need not name one, and a service. */
export const regionOf = (spec: JsonObject): string => spec.region as string;

/** A channel that names no gateway region ends in its own. */
export const gatewayRegionOf = (spec: JsonObject): string =>
  (spec.gatewayRegion ?? spec.region) as string;

export const isCrossRegion = (spec: JsonObject): boolean =>
  gatewayRegionOf(spec) !== regionOf(spec);

/** What a kind that is priced by occupancy is sized by, and counted in. */
export const sizingOf = (kind: ResourceKind) => present(KINDS[kind].size, "the kind's size");

/** The size as a book writes it ("10GE", "100"), and the field that holds it. */
export function sizeOf(kind: ResourceKind, spec: JsonObject): { field: string; size: string } {
  const { field } = sizingOf(kind);
  const size = spec[field] as string | number;
  return { field, size: String(size) };
}

export const widthMbps = (kind: ResourceKind, spec: JsonObject): number =>
  present(KINDS[kind].widthMbps, "the kind's width")(spec);

export const isEnlargement = (kind: ResourceKind, before: JsonObject, after: JsonObject): boolean =>
  KINDS[kind].grows(before, after);

/** The fields that never change, in whichever kind has them, each with the way to read it. */
const FIXED_FIELDS: Record<string, (spec: JsonObject) => Json | undefined> = {
  region: regionOf,
  gatewayRegion: gatewayRegionOf,
  product: ({ product }) => product,
  network: ({ network }) => network && givenFields(network as JsonObject),
};

/** Refuses a change to anything that is fixed for the resource's life. */
export function checkSpecChange(kind: ResourceKind, before: JsonObject, after: JsonObject): void {
  const faults = Object.entries(FIXED_FIELDS)
    // A field that neither side states only follows another, which is reported by itself.
    .filter(([field]) => before[field] !== undefined || after[field] !== undefined)
    .filter(([, read]) => !isDeepStrictEqual(read(before), read(after)))
    .map(([field, read]) => {
      const was = read(before);
      const change = was === undefined ? 'be added later' : `change from ${JSON.stringify(was)}`;
      return { field: `spec.${field}`, message: `cannot ${change}; order a new ${kind} instead` };
    });
  if (faults.length > 0) throw new Problem(422, 'invalid_input', faults);
}
