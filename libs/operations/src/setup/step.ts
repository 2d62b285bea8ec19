import type { DriverTest } from './driver-tests.js';

/** `usable` works as it stands, but is shipped or cannot be proved. */
export const STEP_STATUSES = ['done', 'usable', 'optional', 'to_do', 'failed'] as const;
export type StepStatus = (typeof STEP_STATUSES)[number];

export const doneIf = (condition: boolean): StepStatus => (condition ? 'done' : 'to_do');

export const statusAfter = (test: DriverTest | null): StepStatus =>
  test && test.status !== 'accepted' ? 'failed' : doneIf(test !== null);
