import { type Month, monthAt, present } from '@app/platform';

/** What was measured on one day of the account's calendar. */
export interface UsageDay<Item> {
  month: Month;
  date: string;
  start: Date;
  items: Item[];
}

/** Days and items come in order of time. Items of one instant keep the order that they had. */
export function splitByDay<Item extends { at: number }>(
  items: readonly Item[],
  timeZone: string,
): UsageDay<Item>[] {
  const days: UsageDay<Item>[] = [];
  let ofDay: Item[] = [];
  let dayEnd = -Infinity;
  for (const item of items.toSorted((a, b) => a.at - b.at)) {
    if (item.at >= dayEnd) {
      const month = monthAt(new Date(item.at), timeZone);
      const day = month.days.find(({ end }) => item.at < end.getTime());
      const { date, start, end } = present(day, 'the day of a time in its own month');
      days.push({ month, date, start, items: (ofDay = []) });
      dayEnd = end.getTime();
    }
    ofDay.push(item);
  }
  return days;
}
