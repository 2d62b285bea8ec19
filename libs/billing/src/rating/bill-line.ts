import type { JsonObject } from '@app/platform';

export const BILL_ITEMS = ['occupancy'] as const;
export type BillItem = (typeof BILL_ITEMS)[number];

export interface BillLine {
  resourceId: string;
  item: BillItem;
  /** In minor units. */
  amount: bigint;
  /** All that a customer needs to redo the sum. */
  basis: JsonObject;
}
