import { Text, Timeline } from '@mantine/core';
import { CirclePause, ShieldAlert, Trash2 } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { Time } from '../../shared/time';
import { type Language, useLanguage } from '../../words/words';
import { useCustomerWords } from './customer.words';
import { Names, type Resources } from './names';
import { troublesOf } from './present-stops';
import { endsOf } from './set-ends';

const ICONS = { protection: ShieldAlert, isolated: CirclePause, destroying: Trash2 };

interface Stop {
  at: string;
  to: keyof typeof ICONS;
  /** By the operator, so that it neither runs meanwhile nor resumes on payment. */
  shut: boolean;
  ids: string[];
}

const isStop = (state: string): state is Stop['to'] => state in ICONS;

/** Resources that take the same step at the same moment are told of together. */
function stopsOf(steps: Schemas['Forecast']['steps'], resources: Resources): Stop[] {
  const stops = new Map<string, Stop>();
  for (const { at, to, resourceId } of steps) {
    if (!isStop(to)) continue;
    const shut = to !== 'destroying' && Boolean(resources.get(resourceId)?.suspension);
    const key = [at, to, shut].join();
    const stop = stops.get(key) ?? { at, to, shut, ids: [] };
    stop.ids.push(resourceId);
    stops.set(key, stop);
  }
  return [...stops.values()];
}

/** Rounded down, so that it never promises more time than there is. */
function timeLeft(at: string, now: string, language: Language): string {
  const minutes = Math.max(0, Math.floor((Date.parse(at) - Date.parse(now)) / 60_000));
  const relative = new Intl.RelativeTimeFormat(language);
  if (minutes < 120) return relative.format(minutes, 'minute');
  if (minutes < 48 * 60) return relative.format(Math.floor(minutes / 60), 'hour');
  return relative.format(Math.floor(minutes / (24 * 60)), 'day');
}

export function ComingStops({
  forecast,
  resources,
}: {
  forecast: Schemas['Forecast'];
  resources: Resources;
}) {
  const words = useCustomerWords();
  const language = useLanguage();
  const stops = stopsOf(forecast.steps, resources);
  if (stops.length === 0)
    return (
      troublesOf(resources, forecast.at).length === 0 &&
      endsOf(resources).length === 0 && <Text c="dimmed">{words.nothingStops}</Text>
    );
  return (
    <>
      <Text size="sm" mb="sm">
        {words.ifUnpaid}
      </Text>
      <Timeline bulletSize={28} lineWidth={2}>
        {stops.map(({ at, to, shut, ids }) => {
          const Icon = ICONS[to];
          return (
            <Timeline.Item
              key={[at, to, shut].join()}
              bullet={<Icon size={16} aria-hidden />}
              title={words.steps[to]}
            >
              <Text size="sm" fw={600}>
                <Time at={at} /> {words.inTime(timeLeft(at, forecast.at, language))}
              </Text>
              <Text size="sm" c="dimmed">
                {shut ? words.staysShut : words.meanings[to]}
              </Text>
              <Names ids={ids} resources={resources} />
            </Timeline.Item>
          );
        })}
      </Timeline>
    </>
  );
}
