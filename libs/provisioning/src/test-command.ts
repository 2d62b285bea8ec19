import { NOBODY } from '@app/platform';
import { type Command, COMMAND_TYPES } from './provisioner.js';

/**
 * A resume of what cannot exist. It is not a type of its own, since a provisioner may take any type
 * that it does not know for a cut.
 */
export const testCommand = (now: Date): Command => ({
  type: COMMAND_TYPES.running,
  timestamp: now.toISOString(),
  data: {
    resourceId: NOBODY,
    accountId: NOBODY,
    kind: 'port',
    spec: {},
    sequence: 1,
    cause: 'override',
  },
});
