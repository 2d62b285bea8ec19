import { resourceMachine } from './resource.machine.js';

/** The machine's states and the transitions between them, as a Mermaid state diagram. */
export function stateDiagram(): string {
  const lines = [
    'stateDiagram-v2',
    `  [*] --> ${resourceMachine.root.initial.target[0]?.key ?? ''}`,
  ];
  for (const state of Object.values(resourceMachine.states)) {
    for (const { eventType, target, guard } of [...state.transitions.values()].flat()) {
      const label = typeof guard === 'string' ? `${eventType} [${guard}]` : eventType;
      for (const to of target ?? []) lines.push(`  ${state.key} --> ${to.key}: ${label}`);
    }
  }
  return lines.join('\n');
}
