import type { Schemas } from '../../api/client';

type State = Schemas['Resource']['state'];
export type OverrideType = Schemas['Override']['type'];

/** The gentlest first, since the first that fits is preselected. */
const FITS: [OverrideType, State[]][] = [
  ['extend', ['protection', 'isolated']],
  ['restore', ['isolated']],
  ['hold', ['active', 'protection', 'isolated']],
  ['exempt', ['active', 'protection', 'isolated']],
  ['isolate', ['protection']],
  ['destroy', ['isolated']],
];

export const fittingTypes = (states: State[], mayDestroy: boolean): OverrideType[] =>
  FITS.filter(([, fits]) => fits.some((state) => states.includes(state)))
    .map(([type]) => type)
    .filter((type) => mayDestroy || type !== 'destroy');
