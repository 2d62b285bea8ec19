import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { useMay } from '../session/session';
import { DialogButton } from '../shared/dialog';
import { ChangeForm } from './order/change-form';
import { useOrderWords } from './order/order.words';
import { type Step, StepForm } from './order/step-form';
import { OverrideButton } from './override-button';

type Resource = Schemas['Resource'];

const ACTIONS: Partial<Record<Resource['state'], (Step | 'change')[]>> = {
  pending: ['approve', 'reject', 'change', 'delete'],
  approved: ['activate', 'change', 'delete'],
  active: ['change', 'delete'],
  protection: ['change', 'delete'],
  isolated: ['change', 'delete'],
};

/** What the resource's state and the caller's role allow. `children` show where a change is allowed. */
export function ResourceActions({
  resource,
  children,
}: {
  resource: Resource;
  children?: ReactNode;
}) {
  const words = useOrderWords();
  const actions = useMay('integrate') ? ACTIONS[resource.state] : undefined;
  return (
    <Group gap="xs" className="no-print">
      <OverrideButton accountId={resource.accountId} resource={resource} />
      {actions?.map((action) => (
        <DialogButton
          key={action}
          label={words[action]}
          title={words.titled(words[action], resource.id)}
          variant={action === 'approve' || action === 'activate' ? 'filled' : 'default'}
        >
          {(close) =>
            action === 'change' ? (
              <ChangeForm resource={resource} close={close} />
            ) : (
              <StepForm resource={resource} step={action} close={close} />
            )
          }
        </DialogButton>
      ))}
      {actions && children}
    </Group>
  );
}
