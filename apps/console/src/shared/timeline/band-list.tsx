import { Anchor, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { formatTime, useZone } from '../time';
import type { Band } from './bands';
import classes from './timeline.module.css';
import { useTimelineWords } from './timeline.words';
import { useBandName } from './use-band-name';

/** The key to the bar, its dates, and its text alternative. A phone folds the past away. */
export function BandList({
  bands,
  label,
  isCutShort,
}: {
  bands: Band[];
  label: string;
  isCutShort: boolean;
}) {
  const words = useTimelineWords();
  const nameOf = useBandName();
  const zone = useZone();
  const [isUnfolded, { toggle }] = useDisclosure();
  const past = bands.filter(({ when }) => when === 'past').length;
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
    <div data-folded={!isUnfolded}>
      {past > 0 && (
        <Anchor
          component="button"
          type="button"
          hiddenFrom="sm"
          fz={13}
          aria-expanded={isUnfolded}
          onClick={toggle}
        >
          {isUnfolded ? words.hidePast : words.showPast(past)}
        </Anchor>
      )}
      <ol className={classes.key} aria-label={label}>
        {bands.map((band, index) => (
          <li
            key={index}
            className={band.when === 'past' ? classes.past : undefined}
            aria-current={band.when === 'current' ? 'step' : undefined}
          >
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
      {isCutShort && (
        <Text size="xs" c="dimmed" mt={6} className={classes.past}>
          {words.earlier}
        </Text>
      )}
    </div>
  );
}
