import type { JsonObject } from '@app/platform';
import type { z } from 'zod';
import type { Policy } from './policy.js';
import type { SpecColumn } from './spec-column.js';
import type { Tariff } from './tariff-items.js';

export type Meter = 'bandwidth samples' | 'traffic records';

/** Billing has a method for each. */
export type PricingMethodName =
  | 'occupancy'
  | 'traffic'
  | 'cross_region'
  | 'internet'
  | 'addresses'
  | 'network'
  | 'routes'
  | 'product'
  | 'overage';

/** All that the service knows of one kind of resource, but for its name in each language. */
export interface KindDescription {
  spec: z.ZodType<JsonObject>;
  /** Whether a change adds capacity or cost in any respect, even if it takes some away in another. */
  grows: (before: JsonObject, after: JsonObject) => boolean;
  /** Needed by a kind that carries channels, runs on a port or has bandwidth samples. */
  widthMbps?: (spec: JsonObject) => number;
  /** Needed for `occupancy`: the field that it goes by, and its unit on a bill and in FOCUS. */
  size?: { field: string; unit: string; focusUnit: string };

  /** Null: arrears leave the kind in service. */
  defaultPolicy: Policy | null;

  /** A second such kind needs a migration: the indexes of ports that are cut name the first. */
  carriesChannels?: true;
  runsOn?: 'own port' | 'partner port';
  joinsNetwork?: true;

  meters: readonly Meter[];
  /** In the order of a resource's lines on a bill. */
  pricing: readonly PricingMethodName[];
  /** Its part of a price book. */
  tariff: z.ZodType<Tariff>;

  /** Its `ResourceType` and `ServiceName` in a FOCUS export. */
  focus: { type: string; service: string };
  /** Its other names in an imported file, with `|` between them. */
  aliases: string;
  columns: readonly SpecColumn[];
}
