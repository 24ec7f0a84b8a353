import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useEffect } from "react";
import { useLocation } from "react-router";
import { declinePending, usePendingConfirmation } from "../api/confirmation";
import { Notices } from "./feedback";

/** Asks the user to confirm a write. It opens over the form that sent it, so that going back loses no typing. */
export function ConfirmationHost() {
  const pending = usePendingConfirmation();
  const { pathname } = useLocation();
  useEffect(() => declinePending, [pathname]);
  if (!pending) return null;
  return (
    <Modal
      opened
      centered
      zIndex={250}
      title="Do you mean to do this?"
      onClose={declinePending}
      closeOnClickOutside={false}
      // Mantine listens for Escape on the window, so one key press would also close the form below this dialog.
      closeOnEscape={false}
      onKeyDown={({ key }) => key === "Escape" && declinePending()}
    >
      <Stack>
        <Notices tone="warn" messages={pending.effects} />
        <Text size="sm">Nothing has changed yet.</Text>
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={declinePending} data-autofocus>
            Go back
          </Button>
          {/* The second click of a double click on the form's button must not confirm. */}
          <Button color="danger" onClick={({ detail }) => detail < 2 && pending.answer(true)}>
            Confirm
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
