import type { Account } from '@app/accounts';
import { readBilledSpans, Resource } from '@app/lifecycle';
import {
  byId,
  Clock,
  describeError,
  groupBy,
  type Month,
  monthOf,
  present,
  type Store,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { Catalogue } from '../price-books/catalogue.js';
import { readContracts } from '../contracts/read-contracts.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import type { BillItem, BillLine } from '../rating/bill-line.js';
import { describeDoubt, type Doubt } from '../rating/doubt.js';
import { rateResource } from '../rating/rate-resource.js';
import type { BilledSpan, MonthUsage } from '../rating/rated-resource.js';
import { LateUsage } from '../usage/late-usage.entity.js';
import { METERED_KINDS, readUsage } from '../usage/read-usage.js';
import { prepareCorrections, readBillsSince } from './corrections.js';
import { type TaxedMonth, taxMonth } from './tax-month.js';

export interface AccountMonth {
  account: Account;
  month: Month;
  /** Leaves out the corrections that belong on the account's next bill. */
  withoutCorrections?: boolean;
  /** Gives nothing but the corrections for this usage. */
  onlyCorrecting?: LateUsage;
  /** As if the account ended its arrears now, and what they stopped were billed again. */
  paidUp?: boolean;
  /** Leaves out a line or a correction whose figure is in doubt, which is otherwise a fault. */
  withoutDoubtful?: boolean;
  /** For a month that is not over: when each resource stops being billed, if it does. */
  billedUntil?: (resource: Resource) => Date | undefined;
}

interface UntaxedMonth extends AccountMonth {
  priceBook: string;
  lines: BillLine[];
  resourceNames: Record<string, string | null>;
  /** The figures that `lines` leaves out, of this month or of one that it corrects. */
  inDoubt: Doubt[];
  /** Why it cannot be rated. Its lines are then incomplete. */
  fault: string | null;
}

export type RatedMonth = UntaxedMonth & TaxedMonth;

/** One resource's month: the month in hand, or an earlier one whose usage came late. */
interface Task {
  resource: Resource;
  month: Month;
  into: UntaxedMonth;
  late?: LateUsage;
}

// A month of samples is large, so only this many are in memory at a time.
const METERED_AT_ONCE = 25;

/** Gathers what the pure rating needs, for many accounts at once. Bills and forecasts share it. */
@Injectable()
export class MonthRater {
  constructor(
    private readonly priceBooks: PriceBooks,
    private readonly clock: Clock,
  ) {}

  /** One month for each account. An account that cannot be rated holds up no other. */
  async rate(store: Store, months: AccountMonth[], prices?: Catalogue): Promise<RatedMonth[]> {
    const catalogue = prices ?? (await this.priceBooks.catalogue(store));
    const rated = months.map((each): UntaxedMonth => {
      const priceBook = catalogue.bookFor(each.account, each.month.period).id;
      return { ...each, priceBook, lines: [], resourceNames: {}, inDoubt: [], fault: null };
    });
    const tasks = await readTasks(store, rated);
    const spansOf = await readBilledSpans(
      store,
      tasks.map(({ resource }) => resource),
      await this.clock.now(store),
    );
    const contractOf = await readContracts(
      store,
      tasks.map(({ resource }) => resource),
    );
    const bills = await readBillsSince(
      store,
      tasks.flatMap(({ late }) => late ?? []),
    );
    const correct = prepareCorrections(bills);
    for await (const [{ resource, month, into, late }, usage] of withUsage(store, tasks)) {
      try {
        const spans = endAt(spansOf(resource, into.paidUp), into.billedUntil?.(resource));
        const book = catalogue.bookFor(into.account, month.period);
        const doubts: Doubt[] = [];
        const subject = { spans, ...resource, ...contractOf(resource) };
        const lines = rateResource(book, month, subject, usage, (doubt) => doubts.push(doubt));
        const unknown: BillItem[] = doubts.length > 0 ? ['bandwidth_p95', 'overage'] : [];
        into.lines.push(...(late ? correct(late, lines, book.currency, unknown) : lines));
        into.resourceNames[resource.id] = resource.name;
        into.inDoubt.push(...doubts);
      } catch (error) {
        into.fault ??= `${resource.id}: ${describeError(error)}`;
      }
    }
    const billsOf = groupBy(bills, ({ accountId }) => accountId);
    return rated.map((each) => {
      const { account, month, lines, inDoubt } = each;
      if (inDoubt[0] && !each.withoutDoubtful) each.fault = describeDoubt(inDoubt[0]);
      const earlier = billsOf.get(account.id) ?? [];
      return { ...each, ...taxMonth(lines, account, month.period, { catalogue, earlier }) };
    });
  }
}

async function readTasks(store: Store, months: UntaxedMonth[]): Promise<Task[]> {
  const byAccount = new Map(months.map((each) => [each.account.id, each]));
  const monthFor = ({ accountId }: { accountId: string }) =>
    present(byAccount.get(accountId), 'a month');
  const whole = months.filter(({ onlyCorrecting }) => !onlyCorrecting);
  const billed = await store.select(
    Resource,
    `JOIN unnest($1::text[], $2::timestamptz[], $3::timestamptz[]) m (account_id, starts, ends)
       USING (account_id)
     WHERE t.account_id = ANY($1) AND billed_from < m.ends
       AND (ended_at IS NULL OR ended_at >= m.starts)
     ORDER BY t.id`,
    [
      whole.map(({ account }) => account.id),
      whole.map(({ month }) => month.start),
      whole.map(({ month }) => month.end),
    ],
  );
  const lateUsage = await store.select(
    LateUsage,
    'WHERE account_id = ANY($1) ORDER BY period, resource_id',
    [whole.filter((each) => !each.withoutCorrections).map(({ account }) => account.id)],
  );
  lateUsage.push(...months.flatMap(({ onlyCorrecting }) => onlyCorrecting ?? []));
  const corrected = byId(
    await store.select(Resource, 'WHERE id = ANY($1)', [
      lateUsage.map(({ resourceId }) => resourceId),
    ]),
  );
  return [
    ...billed.map((resource) => ({
      resource,
      month: monthFor(resource).month,
      into: monthFor(resource),
    })),
    ...lateUsage.map((late) => ({
      resource: present(corrected.get(late.resourceId), 'the resource of late usage'),
      month: monthOf(late.period, monthFor(late).month.timeZone),
      into: monthFor(late),
      late,
    })),
  ];
}

async function* withUsage(
  store: Store,
  tasks: Task[],
): AsyncIterable<[Task, MonthUsage | undefined]> {
  const metered = tasks.filter(({ resource }) => METERED_KINDS.includes(resource.kind));
  let loaded = new Map<Task, MonthUsage | undefined>();
  let next = 0;
  for (const task of tasks) {
    if (task === metered[next]) {
      const chunk = metered.slice(next, (next += METERED_AT_ONCE));
      const usage = await readUsage(
        store,
        chunk.map(({ resource, month }) => ({ resourceId: resource.id, month })),
      );
      loaded = new Map(chunk.map((each, index) => [each, usage[index]]));
    }
    yield [task, loaded.get(task)];
  }
}

const endAt = (spans: BilledSpan[], end: Date | undefined): BilledSpan[] =>
  end
    ? spans
        .filter(({ from }) => from <= end)
        .map((span) => (span.to && span.to <= end ? span : { ...span, to: end }))
    : spans;
