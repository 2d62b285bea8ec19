import type { JsonObject } from '@app/platform';

export const BILL_ITEMS = [
  'occupancy',
  'traffic',
  'bandwidth_p95',
  'addresses',
  'network',
  'routes',
  'correction',
] as const;
export type BillItem = (typeof BILL_ITEMS)[number];

/** The items that depend on what was measured, and so can change when usage arrives late. */
export const USAGE_ITEMS: readonly BillItem[] = ['traffic', 'bandwidth_p95'];

export interface BillLine {
  resourceId: string;
  item: BillItem;
  /** In minor units. */
  amount: bigint;
  /** All that a customer needs to redo the sum. */
  basis: JsonObject;
}
