import { Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useEffect } from "react";
import { useBlocker } from "react-router";
import { sharedState } from "../parts/shared-state";
import { TopQuestion } from "../parts/top-question";

// The router takes one blocker at a time, and a form may open over another. So the forms are listed here.
const unsavedForms = sharedState<{ warning: string }[]>();
const guards = () => unsavedForms.get() ?? [];
const UNSAVED = "Your changes aren't saved. If you leave, they are lost.";
let isLeavingFreely = false;

/** While `when` holds, a link, Back or a reload asks before it leaves the page. */
export function LeaveGuard({ when, warning = UNSAVED }: { when: boolean; warning?: string }) {
  useEffect(() => {
    if (!when) return;
    const guard = { warning };
    unsavedForms.set([...guards(), guard]);
    return () => unsavedForms.set(guards().filter((other) => other !== guard));
  }, [when, warning]);
  return null;
}

/** For what follows a save. It may go to another page before the form has noticed that it is saved. */
export function leaveFreely(work: () => void): void {
  isLeavingFreely = true;
  try {
    work();
  } finally {
    isLeavingFreely = false;
  }
}

export function LeaveGuardHost() {
  const warning = unsavedForms.useValue()?.at(-1)?.warning;
  const hasUnsaved = warning !== undefined;
  useWindowEvent("beforeunload", (event) => guards().length > 0 && event.preventDefault());
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      guards().length > 0 && !isLeavingFreely && currentLocation.pathname !== nextLocation.pathname,
  );
  // A save that was on its way has arrived, so the question no longer applies.
  useEffect(() => {
    if (blocker.state === "blocked" && !hasUnsaved) blocker.reset();
  }, [blocker, hasUnsaved]);
  if (blocker.state !== "blocked") return null;
  return (
    <TopQuestion
      title="Leave this page?"
      no="Stay"
      yes="Leave"
      onAnswer={(leaves) => (leaves ? blocker.proceed() : blocker.reset())}
    >
      <Text size="sm">{warning}</Text>
    </TopQuestion>
  );
}
