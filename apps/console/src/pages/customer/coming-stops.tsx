import { List, Text, Timeline } from '@mantine/core';
import { CirclePause, ShieldAlert, Trash2 } from 'lucide-react';
import type { Schemas } from '../../api/client';
import { Time } from '../../shared/time';
import { useResourceWords } from '../../words/resource.words';
import { type Language, useLanguage } from '../../words/words';
import { useCustomerWords } from './customer.words';

const ICONS = { protection: ShieldAlert, isolated: CirclePause, destroying: Trash2 };
const MOST_NAMED = 8;

type Resources = Map<string, Schemas['Resource']>;

interface Stop {
  at: string;
  to: keyof typeof ICONS;
  ids: string[];
}

const isStop = (state: string): state is Stop['to'] => state in ICONS;

/** Resources that take the same step at the same moment are told of together. */
function stopsOf(steps: Schemas['Forecast']['steps']): Stop[] {
  const stops = new Map<string, Stop>();
  for (const { at, to, resourceId } of steps) {
    if (!isStop(to)) continue;
    const stop = stops.get(at + to) ?? { at, to, ids: [] };
    stop.ids.push(resourceId);
    stops.set(at + to, stop);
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

function Names({ ids, resources }: { ids: string[]; resources?: Resources }) {
  const words = useCustomerWords();
  const { kinds } = useResourceWords();
  return (
    <List size="sm" mt={4}>
      {ids.slice(0, MOST_NAMED).map((id) => {
        const resource = resources?.get(id);
        return (
          <List.Item key={id} style={{ overflowWrap: 'anywhere' }}>
            {resource ? `${resource.name ?? kinds[resource.kind]} · ${id}` : id}
          </List.Item>
        );
      })}
      {ids.length > MOST_NAMED && <List.Item>{words.more(ids.length - MOST_NAMED)}</List.Item>}
    </List>
  );
}

export function ComingStops({
  forecast,
  resources,
}: {
  forecast: Schemas['Forecast'];
  resources?: Resources;
}) {
  const words = useCustomerWords();
  const language = useLanguage();
  const stops = stopsOf(forecast.steps);
  const stopped = [...(resources?.values() ?? [])]
    .filter(({ state }) => state === 'isolated')
    .map(({ id }) => id);
  if (stops.length + stopped.length === 0) return <Text c="dimmed">{words.nothingStops}</Text>;
  return (
    <>
      {stopped.length > 0 && (
        <>
          <Text fw={600}>{words.stopped}</Text>
          <Text size="sm" c="dimmed">
            {words.stoppedMeans}
          </Text>
          <Names ids={stopped} resources={resources} />
        </>
      )}
      {stops.length > 0 && (
        <Text size="sm" my="sm">
          {words.ifUnpaid}
        </Text>
      )}
      <Timeline bulletSize={28} lineWidth={2}>
        {stops.map(({ at, to, ids }) => {
          const Icon = ICONS[to];
          return (
            <Timeline.Item
              key={at + to}
              bullet={<Icon size={16} aria-hidden />}
              title={words.steps[to]}
            >
              <Text size="sm" fw={600}>
                <Time at={at} /> {words.inTime(timeLeft(at, forecast.at, language))}
              </Text>
              <Text size="sm" c="dimmed">
                {words.meanings[to]}
              </Text>
              <Names ids={ids} resources={resources} />
            </Timeline.Item>
          );
        })}
      </Timeline>
    </>
  );
}
