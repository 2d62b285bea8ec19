import type { Receiver } from '../../support/receiver.js';

/** A provisioner that keeps its side of the contract, and so knows each resource's condition. */
export class Network {
  /** One that hangs has done the work, and only withholds its answer. */
  mode: 'accept' | 'fail' | 'hang' = 'accept';
  /** The commands that took effect, oldest first, by resource. */
  readonly applied = new Map<string, { action: string; sequence: number }[]>();
  upset = 0;

  constructor(receiver: Receiver) {
    receiver.answer = ({ type, data }) => {
      if (this.mode !== 'accept') this.upset += 1;
      if (this.mode === 'fail') return 500;
      const { resourceId, sequence } = data as { resourceId: string; sequence: number };
      const applied = this.applied.get(resourceId) ?? [];
      if (sequence > (applied.at(-1)?.sequence ?? 0)) {
        const action = type.replace('resource.', '');
        this.applied.set(resourceId, [...applied, { action, sequence }]);
      }
      return this.mode === 'hang' ? 'hang' : 204;
    };
  }

  actionsOn(resourceId: string) {
    return (this.applied.get(resourceId) ?? []).map(({ action }) => action);
  }
}
