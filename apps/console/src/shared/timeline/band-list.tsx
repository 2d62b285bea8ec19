import { Text } from '@mantine/core';
import { formatTime, useZone } from '../time';
import type { Band } from './bands';
import classes from './timeline.module.css';
import { useTimelineWords } from './timeline.words';
import { useBandName } from './use-band-name';

/** The key to the bar, its dates, and its text alternative. */
export function BandList({ bands, label }: { bands: Band[]; label: string }) {
  const words = useTimelineWords();
  const nameOf = useBandName();
  const zone = useZone();
  const remark = ({ state, when, waits }: Band) => {
    // No payment averts a set end.
    const coming = state === 'deleted' ? null : words.ifUnpaid;
    return waits ? words.waits : { past: null, current: words.now, coming }[when];
  };
  const start = ({ state, shown = state, when, waits, from }: Band) => {
    const time = formatTime(from, zone);
    // The date is the state's. A suspension or a resume may have begun later.
    if (shown !== state) return state === 'protection' && words.graceSince(time);
    return words[waits ? 'wasDue' : when === 'current' ? 'since' : 'from'](time);
  };
  return (
    <ol className={classes.key} aria-label={label}>
      {bands.map((band, index) => (
        <li key={index} aria-current={band.when === 'current' ? 'step' : undefined}>
          <span
            className={classes.fill}
            data-state={band.shown ?? band.state}
            data-when={band.when}
          />
          <div>
            <Text inherit fw={band.when === 'current' ? 700 : 500}>
              {[nameOf(band), remark(band)].filter(Boolean).join(' · ')}
            </Text>
            <Text inherit c="dimmed">
              {start(band)}
            </Text>
          </div>
        </li>
      ))}
    </ol>
  );
}
