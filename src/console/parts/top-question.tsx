import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  title: string;
  no: string;
  yes: string;
  onAnswer: (isYes: boolean) => void;
  children: ReactNode;
}

/** A question that opens over any form, so that answering no loses no typing. */
export function TopQuestion({ title, no, yes, onAnswer, children }: Props) {
  return (
    <Modal
      opened
      centered
      zIndex={250}
      title={title}
      onClose={() => onAnswer(false)}
      closeOnClickOutside={false}
      // Mantine listens for Escape on the window, so one key press would also close the form below this dialog.
      closeOnEscape={false}
      onKeyDown={({ key }) => key === "Escape" && onAnswer(false)}
    >
      <Stack>
        {children}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={() => onAnswer(false)} data-autofocus>
            {no}
          </Button>
          <Button color="danger" onClick={() => onAnswer(true)}>
            {yes}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
