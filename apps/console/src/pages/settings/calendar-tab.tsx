import { Checkbox, Fieldset, Group, Stack, Text, Textarea } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, ok, type Schemas } from '../../api/client';
import { useChange } from '../../api/use-change';
import { useMay } from '../../session/session';
import { Loaded } from '../../shared/loaded';
import { ProblemAlert } from '../../shared/problem-alert';
import { defineWords } from '../../words/words';
import { labelled } from '../../work/labelled';
import { SaveButton } from './save-button';

type Weekday = Schemas['Calendar']['closedWeekdays'][number];

const useWords = defineWords({
  en: {
    about:
      'An isolation or destruction that would fall on a closed day, in the account’s time zone, moves to the same time on the next open day. Resumes and your own overrides do not wait.',
    running:
      'Closing a day moves the running deadlines on it, and those customers are told. Opening it again brings none forward.',
    fields: { closedWeekdays: 'Closed every week', closedDates: 'Closed dates' },
    weekdays: {
      monday: 'Monday',
      tuesday: 'Tuesday',
      wednesday: 'Wednesday',
      thursday: 'Thursday',
      friday: 'Friday',
      saturday: 'Saturday',
      sunday: 'Sunday',
    },
    datesHint: 'One on each line, like 2026-02-17.',
    noOpenDay: 'Leave at least one day open.',
    notADate: (text: string) => `“${text}” is not a date like 2026-02-17.`,
  },
  'zh-CN': {
    about:
      '停服或销毁如遇休息日（按账户所在时区），顺延至下一个工作日的同一时间。恢复服务和人工操作不受影响。',
    running: '新增休息日后，落在当天的期限将顺延，并通知客户。取消休息日不会使期限提前。',
    fields: { closedWeekdays: '每周休息日', closedDates: '休息日期' },
    weekdays: {
      monday: '周一',
      tuesday: '周二',
      wednesday: '周三',
      thursday: '周四',
      friday: '周五',
      saturday: '周六',
      sunday: '周日',
    },
    datesHint: '每行一个，例如 2026-02-17。',
    noOpenDay: '每周至少保留一个工作日。',
    notADate: (text) => `“${text}”不是有效日期，格式应为 2026-02-17。`,
  },
});

// The round trip catches 30 February, which `Date` takes for a day in March.
const isDate = (text: string): boolean => new Date(text).toJSON() === `${text}T00:00:00.000Z`;

function CalendarForm({ calendar }: { calendar: Schemas['Calendar'] }) {
  const words = useWords();
  const mayChange = useMay('administer');
  const [{ closedWeekdays, dates }, set] = useSetState({
    closedWeekdays: calendar.closedWeekdays,
    dates: calendar.closedDates.join('\n'),
  });
  const [tried, setTried] = useState(false);
  const closedDates = dates.split(/[\s,;，、]+/).filter(Boolean);
  const weekdays = Object.keys(words.weekdays) as Weekday[];
  const allClosed = closedWeekdays.length === weekdays.length;
  const faulty = closedDates.find((text) => !isDate(text));
  const save = useChange(() =>
    ok(api.PUT('/v1/calendar', { body: { closedDates, closedWeekdays } })),
  );
  const change: typeof set = (fields) => {
    save.reset();
    setTried(false);
    set(fields);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        if (!allClosed && !faulty) save.mutate();
      }}
    >
      <Fieldset variant="unstyled" disabled={!mayChange} maw={560}>
        <Stack gap="sm">
          <Text size="sm">{words.about}</Text>
          <Checkbox.Group
            label={words.fields.closedWeekdays}
            value={closedWeekdays}
            onChange={(days) => change({ closedWeekdays: days })}
            error={allClosed && words.noOpenDay}
          >
            <Group my={6}>
              {weekdays.map((day) => (
                <Checkbox key={day} value={day} label={words.weekdays[day]} />
              ))}
            </Group>
          </Checkbox.Group>
          <Textarea
            rows={8}
            label={words.fields.closedDates}
            description={words.datesHint}
            value={dates}
            onChange={({ target }) => change({ dates: target.value })}
            error={tried && faulty && words.notADate(faulty)}
          />
          <Text size="sm">{words.running}</Text>
          <ProblemAlert error={labelled(save.error, words.fields)} />
          {mayChange && <SaveButton save={save} />}
        </Stack>
      </Fieldset>
    </form>
  );
}

export function CalendarTab() {
  const query = useQuery({ queryKey: ['calendar'], queryFn: () => ok(api.GET('/v1/calendar')) });
  return <Loaded query={query}>{(calendar) => <CalendarForm calendar={calendar} />}</Loaded>;
}
