import { setTimeout as sleep } from 'node:timers/promises';
import { LowBalanceWatch, MonthClose, PaymentTerms, SmallDebtReviews } from '@app/billing';
import { Endings, Sweeper } from '@app/lifecycle';
import { Dispatchers } from '@app/outbox';
import { type DueWork, logFailure, present, Progress, SECOND } from '@app/platform';
import { Injectable, Logger } from '@nestjs/common';
import { Interval } from '@nestjs/schedule';

const STAGGER_MS = 50;

/** Wakes the jobs on every replica. They claim their own work, so there is no leader. */
@Injectable()
export class Schedule {
  /** In the order in which the sandbox runs them: an end or a bill can change what a deadline finds. */
  readonly jobs: readonly DueWork[];

  private readonly logger = new Logger(Schedule.name);
  private readonly running = new Map<DueWork, Promise<void>>();
  private readonly progress: Map<DueWork, Progress>;
  private pauses = 0;
  private stopped = false;

  constructor(
    smallDebtReviews: SmallDebtReviews,
    endings: Endings,
    monthClose: MonthClose,
    paymentTerms: PaymentTerms,
    private readonly sweeper: Sweeper,
    lowBalanceWatch: LowBalanceWatch,
    private readonly dispatchers: Dispatchers,
  ) {
    this.jobs = [smallDebtReviews, endings, monthClose, paymentTerms, sweeper, lowBalanceWatch];
    this.progress = new Map(this.jobs.map((job) => [job, new Progress()]));
  }

  get isStalled(): boolean {
    return this.dispatchers.isStalled || [...this.progress.values()].some((job) => job.isStalled);
  }

  /** Spread out, since looking for work all at once would open a connection for each. */
  @Interval(SECOND)
  async tick(): Promise<void> {
    for (const job of this.jobs) {
      this.start(job);
      await sleep(STAGGER_MS, undefined, { ref: false });
    }
    for (const lane of this.dispatchers.lanes) {
      lane.wake();
      await sleep(STAGGER_MS, undefined, { ref: false });
    }
  }

  /** So that a deadline is met within a second, its step and command included. */
  @Interval(SECOND / 2)
  sweep(): void {
    this.start(this.sweeper);
  }

  /** Leaves the jobs to `work`, once the batches under way are done. */
  async whilePaused(work: () => Promise<void>): Promise<void> {
    this.pauses += 1;
    try {
      await Promise.all(this.running.values());
      await work();
    } finally {
      this.pauses -= 1;
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.running.values(), this.dispatchers.stop()]);
  }

  /** Each job runs apart, so that a long month close delays no deadline. */
  private start(job: DueWork): void {
    if (this.running.has(job)) return;
    this.running.set(
      job,
      this.drain(job).finally(() => this.running.delete(job)),
    );
  }

  private async drain(job: DueWork): Promise<void> {
    const progress = present(this.progress.get(job), 'a job');
    try {
      while (!this.stopped && this.pauses === 0 && (await progress.of(() => job.runBatch())));
    } catch (error) {
      logFailure(this.logger, job.constructor.name, error);
    }
  }
}
