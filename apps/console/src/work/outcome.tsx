import type { ReactNode } from 'react';

function present(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView();
}

/**
 * What a form brought about, which may lie below the fold. Taking the focus has it read out, and
 * keeps a second Enter from going on unseen.
 */
export function Outcome({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div
      ref={present}
      role="group"
      aria-label={label}
      tabIndex={-1}
      style={{ scrollMarginTop: 70, outline: 'none' }}
    >
      {children}
    </div>
  );
}
