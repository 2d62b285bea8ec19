import { Button, type ButtonProps, Group, Modal, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useEffect, useRef } from 'react';
import { useCommonWords } from '../words/common.words';
import { ProblemAlert } from './problem-alert';

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  title?: string;
  wide?: boolean;
  /** Mounted afresh at each opening. */
  children: (close: () => void) => ReactNode;
}

/** A button that opens a dialog, and gets the focus back when it closes. */
export function DialogButton({
  label,
  title = label,
  wide,
  children,
  ...button
}: DialogButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button size="xs" variant="default" {...button} onClick={open}>
        {label}
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={title}
        size={wide ? 'xl' : 'lg'}
        closeOnClickOutside={false}
        closeButtonProps={{ 'aria-label': useCommonWords().close }}
        styles={{ title: { fontWeight: 600 }, content: { textAlign: 'left' } }}
      >
        {children(close)}
      </Modal>
    </>
  );
}

interface DialogFormProps {
  change: { error: Error | null; isPending: boolean };
  submit: string;
  onSubmit: () => void;
  onCancel: () => void;
  /** For what cannot be undone. */
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function DialogForm({
  change,
  submit,
  onSubmit,
  onCancel,
  danger,
  disabled,
  children,
}: DialogFormProps) {
  // In a long form, a refusal would appear out of sight.
  const buttons = useRef<HTMLDivElement>(null);
  const isRefused = change.error !== null;
  useEffect(() => {
    if (isRefused) buttons.current?.scrollIntoView({ block: 'nearest' });
  }, [isRefused]);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!change.isPending) onSubmit();
      }}
    >
      <Stack gap="sm">
        {children}
        <ProblemAlert error={change.error} />
        <Group ref={buttons} justify="flex-end" gap="xs">
          <Button variant="default" onClick={onCancel}>
            {useCommonWords().cancel}
          </Button>
          <Button
            type="submit"
            color={danger ? 'red' : undefined}
            loading={change.isPending}
            disabled={disabled}
          >
            {submit}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
