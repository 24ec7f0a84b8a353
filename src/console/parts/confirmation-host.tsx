import { Text } from "@mantine/core";
import { useEffect } from "react";
import { useLocation } from "react-router";
import { declinePending, usePendingConfirmation } from "../api/confirmation";
import { Notices } from "./feedback";
import { TopQuestion } from "./top-question";

/** Asks the user to confirm a write. */
export function ConfirmationHost() {
  const pending = usePendingConfirmation();
  const { pathname } = useLocation();
  useEffect(() => declinePending, [pathname]);
  if (!pending) return null;
  return (
    <TopQuestion title="Do you mean to do this?" no="Go back" yes="Confirm" onAnswer={pending.answer}>
      <Notices tone="warn" messages={pending.effects} />
      <Text size="sm">Nothing has changed yet.</Text>
    </TopQuestion>
  );
}
