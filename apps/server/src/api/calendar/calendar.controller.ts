import { type ClosedDays, closedDaysSchema, EditCalendar, WEEKDAYS } from '@app/lifecycle';
import { Database, Transaction } from '@app/platform';
import { Controller, Get, Put } from '@nestjs/common';
import { z } from 'zod';
import { Endpoint, JsonBody, Tx } from '../../http/endpoint.js';

const calendarView = z
  .object({ closedDates: z.array(z.string()), closedWeekdays: z.array(z.enum(WEEKDAYS)) })
  .meta({ id: 'Calendar' });

@Controller('v1/calendar')
export class CalendarController {
  constructor(
    private readonly database: Database,
    private readonly calendar: EditCalendar,
  ) {}

  @Get()
  @Endpoint('Read the days on which arrears isolate and destroy nothing', {
    needs: 'read',
    reply: calendarView,
  })
  read() {
    return this.calendar.inForce(this.database);
  }

  @Put()
  @Endpoint('Replace the closed days, and move the running deadlines that fall on one', {
    needs: 'administer',
    reply: calendarView,
  })
  replace(@Tx() tx: Transaction, @JsonBody(closedDaysSchema) days: ClosedDays) {
    return this.calendar.replace(tx, days);
  }
}
