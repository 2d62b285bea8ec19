import type { ResourceKind } from '../resource-terms.js';

/** How arrears treat a resource. The windows are exact hours. */
export interface Policy {
  protectionHours: number;
  isolationHours: number;
  billWhileIsolated: boolean;
}

const FIFTEEN_DAYS_EACH = { protectionHours: 360, isolationHours: 360, billWhileIsolated: false };

/** Null: arrears leave the kind in service. */
export const DEFAULT_POLICIES: Record<ResourceKind, Policy | null> = {
  port: FIFTEEN_DAYS_EACH,
  dedicated_channel: FIFTEEN_DAYS_EACH,
  shared_channel: { protectionHours: 168, isolationHours: 168, billWhileIsolated: false },
  gateway: null,
  internet_channel: FIFTEEN_DAYS_EACH,
  // Nobody else can use the addresses while they are kept.
  public_ip: { ...FIFTEEN_DAYS_EACH, billWhileIsolated: true },
  private_site: FIFTEEN_DAYS_EACH,
};
