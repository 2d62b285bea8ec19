import { sumOf } from '@app/platform';
import type { RatedMonth } from '../bills/month-rater.js';
import type { BillItem } from '../rating/bill-line.js';

const MOST_LISTED = 20;

type Side = 'before' | 'after';
export type Change = Record<Side, bigint>;

/** Items are without their tax, so the items and the tax add up to the total. */
export type ItemChanges = Map<BillItem | 'tax', Change>;

interface Named {
  accountId: string;
  name: string;
}

const sizeOf = ({ before, after }: Change): bigint =>
  after > before ? after - before : before - after;

function addTo(items: ItemChanges, side: Side, { lines, taxes }: RatedMonth): void {
  const add = (item: BillItem | 'tax', amount: bigint): void => {
    const change = items.get(item) ?? { before: 0n, after: 0n };
    change[side] += amount;
    items.set(item, change);
  };
  for (const { item, net, amount } of lines) add(item, net ?? amount);
  if (taxes.length > 0) add('tax', sumOf(taxes.map(({ amount }) => amount)));
}

/** Sums up one month at two sets of prices. It stays the same size however many accounts it sees. */
export class BillComparison {
  compared = 0;
  changed = 0;
  unpriced = 0;
  readonly total: Change = { before: 0n, after: 0n };
  readonly items: ItemChanges = new Map();
  readonly mostChanged: (Named & Change & { items: ItemChanges })[] = [];
  readonly firstUnpriced: (Named & { side: Side; reason: string })[] = [];

  add(before: RatedMonth, after: RatedMonth): void {
    const named = { accountId: before.account.id, name: before.account.name };
    const reason = before.fault ?? after.fault;
    if (reason !== null) {
      const side = before.fault === null ? 'after' : 'before';
      if (this.unpriced++ < MOST_LISTED) this.firstUnpriced.push({ ...named, side, reason });
      return;
    }
    if (before.lines.length + after.lines.length === 0) return;

    this.compared++;
    this.total.before += before.total;
    this.total.after += after.total;
    const items: ItemChanges = new Map();
    for (const into of [items, this.items]) {
      addTo(into, 'before', before);
      addTo(into, 'after', after);
    }
    if ([...items.values()].every((change) => sizeOf(change) === 0n)) return;

    this.changed++;
    this.mostChanged.push({ ...named, before: before.total, after: after.total, items });
    this.mostChanged.sort((a, b) => Number(sizeOf(b) - sizeOf(a))).splice(MOST_LISTED);
  }
}
