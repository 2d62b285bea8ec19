import { useResourceWords } from '../../words/resource.words';
import type { Band } from './bands';
import { useTimelineWords } from './timeline.words';

export function useBandName(): (band: Band) => string {
  const { states } = useResourceWords();
  const coming = { ...states, ...useTimelineWords().steps };
  return ({ state, when }) => (when === 'coming' ? coming : states)[state];
}
