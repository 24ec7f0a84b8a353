import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useEffect } from "react";
import { useLocation } from "react-router";
import { declinePending, usePendingConfirmation } from "../api/confirmation";
import { Notices } from "./feedback";

/** Shows what a write would do, over the form or dialog that sent it, so that a no loses nothing that was typed. */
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
      // Mantine hears Escape on the window, where the overlay below would take it too once this has closed.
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
          {/* The second half of a double click is no answer. */}
          <Button color="danger" onClick={({ detail }) => detail < 2 && pending.answer(true)}>
            Confirm
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
