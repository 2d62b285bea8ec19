import type { JsonObject } from '@app/platform';

export const BILL_ITEMS = [
  'occupancy',
  'traffic',
  'bandwidth_p95',
  'addresses',
  'network',
  'routes',
  'service',
  'commitment',
  'overage',
  'correction',
] as const;
export type BillItem = (typeof BILL_ITEMS)[number];
export type ChargedItem = Exclude<BillItem, 'correction'>;

/** The items that depend on what was measured, and so can change when usage arrives late. */
export const USAGE_ITEMS: readonly BillItem[] = ['traffic', 'bandwidth_p95', 'overage'];

export interface BillLine {
  resourceId: string;
  item: BillItem;
  /** In minor units. */
  amount: bigint;
  /** All that a customer needs to redo the sum. */
  basis: JsonObject;
  /** Where its price includes tax: its share of the bill's net sum. */
  net?: bigint;
  /** The places in the bill's `taxes` of those that it bears, if any. */
  taxes?: number[];
}

interface Charged {
  period: string;
  item: ChargedItem;
}

/** What a line of the bill for `period` is for. A correction is for an earlier month's item. */
export const chargedFor = (
  { item, basis }: Pick<BillLine, 'item' | 'basis'>,
  period: string,
): Charged => (item === 'correction' ? (basis as JsonObject & Charged) : { period, item });
