import { isDeepStrictEqual } from 'node:util';
import type { ResourceKind } from '@app/lifecycle';
import { givenFields, type Json, type JsonObject, parseInput, Problem } from '@app/platform';
import { z } from 'zod';
import { addressCount, addressSpecSchema } from './address-spec.js';
import { siteGrows, siteSpecSchema } from './site-spec.js';
import { bandwidthSchema, portSizeSchema, regionSchema, rule } from './spec-fields.js';

const channelSpecSchema = z.strictObject({
  region: regionSchema,
  bandwidthMbps: bandwidthSchema,
  gatewayRegion: regionSchema.optional(),
});

const internetChannelSpecSchema = z.strictObject({
  region: regionSchema,
  bandwidthMbps: z
    .int(rule('must be a whole number of Mbps from 300 to 1000000'))
    .min(300)
    .max(1_000_000),
});

export const specSchemas = {
  port: z.strictObject({ region: regionSchema, size: portSizeSchema }),
  dedicated_channel: channelSpecSchema,
  shared_channel: channelSpecSchema,
  gateway: z.strictObject({ region: regionSchema }),
  internet_channel: internetChannelSpecSchema,
  public_ip: addressSpecSchema,
  private_site: siteSpecSchema,
} satisfies Record<ResourceKind, z.ZodType<JsonObject>>;

/** Checks the form of a specification. `checkOrder` says whether a book can price it. */
export function parseSpec(kind: ResourceKind, spec: unknown): JsonObject {
  return parseInput<JsonObject>(specSchemas[kind], spec, 'spec');
}

// Everything below takes specifications that `parseSpec` has passed, and does not parse again.

/** For any kind but a site, which need not name one. */
export const regionOf = (spec: JsonObject): string => spec.region as string;

/** A channel that names no gateway region ends in its own. */
export const gatewayRegionOf = (spec: JsonObject): string =>
  (spec.gatewayRegion ?? spec.region) as string;

export const isCrossRegion = (spec: JsonObject): boolean =>
  gatewayRegionOf(spec) !== regionOf(spec);

/** A port's or a channel's size as a book writes it ("10GE", "100"), and the field that holds it. */
export function sizeOf(kind: ResourceKind, spec: JsonObject): { field: string; size: string } {
  const field = kind === 'port' ? 'size' : 'bandwidthMbps';
  const size = spec[field] as string | number;
  return { field, size: String(size) };
}

/** A port's size or a channel's bandwidth. */
export const widthMbps = (kind: ResourceKind, spec: JsonObject): number =>
  kind === 'port'
    ? Math.round(Number((spec.size as string).replace('GE', '')) * 1000)
    : (spec.bandwidthMbps as number);

/** Whether the change adds capacity or cost in any respect, even if it takes some away in another. */
export function isEnlargement(kind: ResourceKind, before: JsonObject, after: JsonObject): boolean {
  switch (kind) {
    case 'gateway':
      return false;
    case 'public_ip':
      return addressCount(after) > addressCount(before);
    case 'private_site':
      return siteGrows(before, after);
    default:
      return widthMbps(kind, after) > widthMbps(kind, before);
  }
}

/** The fields that never change, in whichever kind has them, each with the way to read it. */
const FIXED_FIELDS: Record<string, (spec: JsonObject) => Json | undefined> = {
  region: regionOf,
  gatewayRegion: gatewayRegionOf,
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
