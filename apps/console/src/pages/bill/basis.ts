import type { Schemas } from '../../api/client';

// The API describes a line's basis as any object. These are its shapes, as in docs/finance/charges.md.

export interface DateRun {
  first: string;
  last: string;
}

interface Basis {
  formula: string;
  days: number;
  daysInMonth: number;
  dates: DateRun[];
  quantity: string;
  unitPrice: string;
  discountPercent: string;
  /** Where `unitPrice` is the contract's. */
  listUnitPrice?: string;
  /** Where a change of terms left the line only some of the days. */
  outOfDays?: number;
  spec: { size?: string; bandwidthMbps?: number; cidr?: string };
}

export interface Bases {
  occupancy: Basis;
  traffic: Basis & { outBytes: string; wholeMb: string; unitBase: number };
  bandwidth_p95: Basis & {
    slotValue: 'mean' | 'peak';
    rankedDays: 'valid' | 'billable';
    validDayAboveBps: number;
    validDays: number;
    validDates: DateRun[];
    rankedDates?: DateRun[];
    slots: number;
    sampledSlots: number;
    coveragePercent: string;
    rank: number;
    measuredMbps: string;
    floorMbps: number;
    tier?: { fromMbps: number; belowMbps: number };
    slotsAboveBandwidth: number;
  };
  addresses: Basis & { billedSeconds: string; secondsInMonth: number };
  network: Basis & { rates: { mbps: number; monthly: string }[]; routingSurchargePercent: string };
  routes: Basis & { highestRoutes: number; includedRoutes: number };
  service: Basis & { productName: string };
  commitment: Basis;
  overage: Basis & {
    direction: 'max' | 'in' | 'out' | 'sum';
    measuredDates: DateRun[];
    slots: number;
    sampledSlots: number;
    coveragePercent: string;
    measuredMbps: string;
    commitMbps: number;
  } & (
      | { method: 'p95'; rank: number }
      | { method: 'top5'; topDays: { date: string; mbps: string }[] }
    );
}

export type PercentileBasis = Bases['bandwidth_p95'];

export type Charge = { [Item in keyof Bases]: { item: Item; basis: Bases[Item] } }[keyof Bases];

/** A charge that goes by bandwidth samples, and has a plot. */
export type SampledCharge = Extract<Charge, { item: 'bandwidth_p95' | 'overage' }>;

export const isSampled = (charge: Charge | undefined): charge is SampledCharge =>
  charge?.item === 'bandwidth_p95' || charge?.item === 'overage';

export interface Correction {
  period: string;
  item: keyof Bases;
  billed: string;
  rerated: string;
  formula: string;
  rating: object | null;
  parts?: { amount: string; basis: object }[];
}

export interface Line {
  resourceId: string;
  amount: string;
  /** The month that was rated, which for a correction is an earlier one than the bill's. */
  period: string;
  item: keyof Bases;
  /** A correction has none if it takes a charge back whole, and several if terms changed. */
  charges: (Charge & { amount: string })[];
  correction: Correction | null;
}

export function readLine(line: Schemas['BillLine'], billPeriod: string): Line {
  const { resourceId, amount } = line;
  const given: object = line.basis;
  const correction = line.item === 'correction' ? (given as Correction) : null;
  const item = line.item === 'correction' ? (given as Correction).item : line.item;
  const basis = correction ? correction.rating : given;
  const sums =
    correction?.parts ?? (basis ? [{ basis, amount: correction?.rerated ?? amount }] : []);
  const charges = sums.map((sum) => ({ item, ...sum }) as Line['charges'][number]);
  return {
    resourceId,
    amount,
    period: correction?.period ?? billPeriod,
    item,
    charges,
    correction,
  };
}

export const isRaisedToFloor = ({ measuredMbps, floorMbps }: PercentileBasis): boolean =>
  Number(measuredMbps) < floorMbps;
