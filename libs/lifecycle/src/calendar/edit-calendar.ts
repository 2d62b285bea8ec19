import { requestReview } from '@app/accounts';
import { Clock, type Store, type Transaction, unique } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Calendar } from './calendar.js';
import { type ClosedDays, WEEKDAYS } from './closed-days.schema.js';

@Injectable()
export class EditCalendar {
  constructor(private readonly clock: Clock) {}

  async inForce(store: Store): Promise<ClosedDays> {
    return (await Calendar.read(store)).days;
  }

  /** The sweeper moves the running deadlines, in batches. Each step asks the calendar meanwhile. */
  async replace(tx: Transaction, request: ClosedDays): Promise<ClosedDays> {
    const days = {
      closedDates: unique(request.closedDates).sort(),
      closedWeekdays: WEEKDAYS.filter((day) => request.closedWeekdays.includes(day)),
    };
    await tx.query(
      'INSERT INTO calendar (days) VALUES ($1) ON CONFLICT (single) DO UPDATE SET days = $1',
      [JSON.stringify(days)],
    );
    if (new Calendar(days).isEmpty) return days;
    const debtors = await tx.query<{ id: string }>(
      'SELECT id FROM accounts WHERE arrears_since IS NOT NULL',
    );
    await requestReview(
      tx,
      debtors.map(({ id }) => id),
      await this.clock.now(tx),
    );
    return days;
  }
}
