import type { ResourceKind } from '@app/lifecycle';
import { type JsonObject, parseInput, Problem } from '@app/platform';
import { z } from 'zod';
import { bandwidthSchema, portSizeSchema, regionSchema } from './spec-fields.js';

const portSpecSchema = z.strictObject({ region: regionSchema, size: portSizeSchema });

const channelSpecSchema = z.strictObject({
  region: regionSchema,
  bandwidthMbps: bandwidthSchema,
  gatewayRegion: regionSchema.optional(),
});

export const specSchemas = {
  port: portSpecSchema,
  dedicated_channel: channelSpecSchema,
  shared_channel: channelSpecSchema,
} satisfies Record<ResourceKind, z.ZodType<JsonObject>>;

/** Checks the form of a specification. `checkOrder` says whether a book can price it. */
export function parseSpec(kind: ResourceKind, spec: unknown): JsonObject {
  return parseInput<JsonObject>(specSchemas[kind], spec, 'spec');
}

// Everything below takes specifications that `parseSpec` has passed, and does not parse again.

export const regionOf = (spec: JsonObject): string => spec.region as string;

/** A channel that names no gateway region ends in its own. */
export const gatewayRegionOf = (spec: JsonObject): string =>
  (spec.gatewayRegion ?? spec.region) as string;

export const isCrossRegion = (spec: JsonObject): boolean =>
  gatewayRegionOf(spec) !== regionOf(spec);

interface KindRules {
  /** The field that says how large the resource is. */
  sizeField: string;
  widthMbps: (spec: JsonObject) => number;
  /** The fields that never change, each with the way to read it. */
  fixed: Record<string, (spec: JsonObject) => string>;
}

const CHANNEL_RULES: KindRules = {
  sizeField: 'bandwidthMbps',
  widthMbps: (spec) => spec.bandwidthMbps as number,
  fixed: { region: regionOf, gatewayRegion: gatewayRegionOf },
};

const RULES: Record<ResourceKind, KindRules> = {
  port: {
    sizeField: 'size',
    widthMbps: (spec) => Math.round(Number((spec.size as string).replace('GE', '')) * 1000),
    fixed: { region: regionOf },
  },
  dedicated_channel: CHANNEL_RULES,
  shared_channel: CHANNEL_RULES,
};

/** The size as a price book writes it ("10GE", "100"), and the field that holds it. */
export function sizeOf(kind: ResourceKind, spec: JsonObject): { field: string; size: string } {
  const field = RULES[kind].sizeField;
  const size = spec[field] as string | number;
  return { field, size: String(size) };
}

/** A port's size or a channel's bandwidth. */
export const widthMbps = (kind: ResourceKind, spec: JsonObject): number =>
  RULES[kind].widthMbps(spec);

export const isEnlargement = (kind: ResourceKind, before: JsonObject, after: JsonObject): boolean =>
  widthMbps(kind, after) > widthMbps(kind, before);

/** Refuses a change to anything that is fixed for the resource's life. */
export function checkSpecChange(kind: ResourceKind, before: JsonObject, after: JsonObject): void {
  const faults = Object.entries(RULES[kind].fixed)
    // A field that neither side states only follows another, which is reported by itself.
    .filter(([field]) => before[field] !== undefined || after[field] !== undefined)
    .filter(([, read]) => read(before) !== read(after))
    .map(([field, read]) => ({
      field: `spec.${field}`,
      message: `cannot change from "${read(before)}"; order a new resource instead`,
    }));
  if (faults.length > 0) throw new Problem(422, 'invalid_input', faults);
}
