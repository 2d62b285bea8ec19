import {
  type Account,
  Accounts,
  amountToClear,
  dueAtOf,
  type Funds,
  fundsAt,
  readComingBills,
  shortfallAfter,
} from '@app/accounts';
import { type ComingStep, Foresight } from '@app/lifecycle';
import {
  Clock,
  conflict,
  Database,
  earliest,
  later,
  type Month,
  monthOf,
  only,
  shiftPeriod,
  type Store,
  sumOf,
  unique,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type AccountMonth, MonthRater, type RatedMonth } from '../bills/month-rater.js';
import { OpenMonth } from '../bills/open-month.entity.js';
import { PriceBooks } from '../price-books/price-books.service.js';
import { smallDebtAt, smallDebtChanges } from '../price-books/small-debts.js';

export interface Forecast {
  account: Account;
  at: Date;
  /** All that has been used and not yet billed. */
  accrued: bigint;
  /** The next bill, if no more usage arrives. */
  bill: RatedMonth;
  dueAt: Date;
  /** The channels whose bandwidth is left out of every sum here, since its figure is in doubt. */
  inDoubt: string[];
  /** The payment that leaves the account out of arrears once the next bill is due, if made now. */
  shortfall: bigint;
  steps: ComingStep[];
}

/** What happens if nobody pays, worked out by the rating and the machine that will do it. */
@Injectable()
export class Forecasts {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly accounts: Accounts,
    private readonly rater: MonthRater,
    private readonly priceBooks: PriceBooks,
  ) {}

  /** With `ownOnly`, nothing in it depends on another account's debt. */
  of(accountId: string, ownOnly: boolean): Promise<Forecast> {
    return this.database.snapshot(async (store) => {
      const account = await this.accounts.get(accountId, store);
      const at = await this.clock.now(store);
      const open = await store.manager.findOneByOrFail(OpenMonth, { accountId });
      const month = monthOf(open.period, account.timeZone);
      const foresight = await Foresight.of(store, account, at, ownOnly);
      const dueAt = dueAtOf(account, later(open.closeAt, at));
      const coming = (await readComingBills(store, [account]))(account);
      const catalogue = await this.priceBooks.catalogue(store);
      const fundsThen = (time: Date): Funds => ({
        ...fundsAt(time, account, coming),
        smallDebt: smallDebtAt(catalogue, account, later(time, at)),
      });
      const turns = [
        ...coming.map((each) => each.dueAt),
        ...smallDebtChanges(catalogue, account, at).filter((time) => time <= dueAt),
      ];
      const falling = earliest(turns.filter((time) => amountToClear(fundsThen(time)) > 0n));
      const short = !account.arrearsSince && falling && { at: later(falling, at), inArrears: true };
      const billedUntil = foresight.billedUntil(short || undefined);
      const bill = await this.rate(store, { account, month, billedUntil });
      const funds = fundsThen(dueAt);
      const next = { at: dueAt, inArrears: shortfallAfter(funds, bill.total) > 0n };
      const steps = foresight.steps(short && (short.at <= dueAt || !next.inArrears) ? short : next);
      // Paying keeps resources in service, and so adds their days to the bill.
      const ifPaid =
        account.arrearsSince || short
          ? await this.rate(store, { account, month, paidUp: true })
          : bill;
      const shortfall = shortfallAfter(funds, ifPaid.total);
      const soFar = await this.soFar(store, account, month, at);
      const doubts = [...bill.inDoubt, ...soFar.flatMap((each) => each.inDoubt)];
      return {
        account,
        at,
        accrued: sumOf(soFar.map(({ total }) => total)),
        bill,
        dueAt,
        inDoubt: unique(doubts.map(({ resourceId }) => resourceId)),
        shortfall,
        steps,
      };
    });
  }

  /** Early on the 1st, two months are unbilled. */
  private async soFar(
    store: Store,
    account: Account,
    oldest: Month,
    at: Date,
  ): Promise<RatedMonth[]> {
    const months: RatedMonth[] = [];
    for (
      let month = oldest;
      month.start <= at;
      month = monthOf(shiftPeriod(month.period, 1), month.timeZone)
    ) {
      months.push(
        await this.rate(store, {
          account,
          month,
          billedUntil: () => at,
          withoutCorrections: month !== oldest,
        }),
      );
    }
    return months;
  }

  private async rate(store: Store, month: AccountMonth): Promise<RatedMonth> {
    const rated = only(await this.rater.rate(store, [{ ...month, withoutDoubtful: true }]));
    const { fault } = rated;
    if (fault) throw conflict('cannot_be_rated', `The account cannot be rated: ${fault}`);
    return rated;
  }
}
