import { Text } from '@mantine/core';
import { useChange } from '../../api/use-change';
import { DialogButton, DialogForm } from '../../shared/dialog';

interface Confirmation {
  label: string;
  /** What will happen. */
  effect: string;
  danger?: boolean;
  action: () => Promise<unknown>;
}

function ConfirmForm({
  label,
  effect,
  danger,
  action,
  close,
}: Confirmation & { close: () => void }) {
  const change = useChange(action);
  return (
    <DialogForm
      change={change}
      submit={label}
      danger={danger}
      onSubmit={() => change.mutate(undefined, { onSuccess: close })}
      onCancel={close}
    >
      <Text size="sm">{effect}</Text>
    </DialogForm>
  );
}

/** A change that takes no input, but should not happen by a slip. */
export function ConfirmButton({ title, ...confirmation }: Confirmation & { title: string }) {
  return (
    <DialogButton label={confirmation.label} title={title}>
      {(close) => <ConfirmForm {...confirmation} close={close} />}
    </DialogButton>
  );
}
