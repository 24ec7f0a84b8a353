import { Button, Drawer, Group, Stack } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useState, type ReactNode } from "react";
import { useBlocker } from "react-router";
import { mutate, type Operation, type Payload } from "../api/client";
import { Notice, Notices, reportSuccess } from "../parts/feedback";
import { closeOverlay } from "../parts/overlay";
import { capitalise } from "../parts/wording";
import type { Form } from "./use-form";
import { useSubmission } from "./use-submission";

interface FormDrawerProps<Values, Result> {
  title: string;
  verb: string;
  form: Form<Values>;
  send: () => Promise<Result>;
  onDone: (payload: Result) => void;
  children: ReactNode;
}

const STALE = "Someone else changed this while you were editing. Cancel, and open it again to see what they did.";

/** The drawer would otherwise give the focus to its close button. */
function markFirstInput(form: HTMLFormElement | null) {
  form?.querySelector("[data-path]:enabled")?.setAttribute("data-autofocus", "");
}

export function FormDrawer<Values, Result extends Payload>({
  title,
  verb,
  form,
  send,
  onDone,
  children,
}: FormDrawerProps<Values, Result>) {
  const { busy, otherErrors, formProps } = useSubmission(form, send, (payload) => {
    closeOverlay();
    onDone(payload);
  });

  // Escape, a stray click, Back and a reload must not lose what was typed. Only Cancel discards it.
  const [triedToLeave, setTriedToLeave] = useState(false);
  const isUnsaved = form.isDirty && !busy;
  const { state } = useBlocker(isUnsaved);
  useWindowEvent("beforeunload", (event) => isUnsaved && event.preventDefault());
  function onClose() {
    if (isUnsaved) setTriedToLeave(true);
    // A save that is on its way may still be refused, and the user then needs the form.
    else if (!busy) closeOverlay();
  }

  return (
    <Drawer opened position="right" size="36rem" closeOnEscape={!busy} title={title} onClose={onClose}>
      <form {...formProps} className="drawer-form" ref={markFirstInput}>
        <Stack className="drawer-fields">{children}</Stack>
        <Stack className="drawer-foot" gap="sm">
          <Notices
            tone="bad"
            messages={otherErrors.map((error) => (error.code === "STALE_REVISION" ? { message: STALE } : error))}
          />
          {(triedToLeave || state === "blocked") && (
            <Notice tone="warn">Your changes aren't saved. Save them, or cancel to drop them.</Notice>
          )}
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={closeOverlay}>
              Cancel
            </Button>
            <Button type="submit" loading={busy}>
              {verb}
            </Button>
          </Group>
        </Stack>
      </form>
    </Drawer>
  );
}

interface RecordDrawerProps<Values, Created> {
  noun: string;
  form: Form<Values>;
  /** Undefined for a new record. */
  record: { id: string; revision: number } | undefined;
  operations: {
    create: Operation<{ payload: Created }, { input: NoInfer<Values>; onlyNew: boolean }>;
    update: Operation<{ payload: Payload }, { id: string; revision: number; input: Partial<NoInfer<Values>> }>;
  };
  onCreated?: (payload: Created) => void;
  children: ReactNode;
}

/** The form of a record, new or stored. */
export function RecordDrawer<Values, Created extends Payload>({
  noun,
  form,
  record,
  operations: { create, update },
  onCreated,
  children,
}: RecordDrawerProps<Values, Created>) {
  const shared = { form, children };
  if (record) {
    const send = () => mutate(update, { id: record.id, revision: record.revision, input: form.changes() });
    const onDone = (payload: Payload) => reportSuccess(`${capitalise(noun)} saved.`, payload);
    return <FormDrawer {...shared} title={`Edit ${noun}`} verb="Save" send={send} onDone={onDone} />;
  }
  function onDone(payload: Created) {
    reportSuccess(`${capitalise(noun)} created.`, payload);
    onCreated?.(payload);
  }
  // Without `onlyNew`, creating a customer or an entitlement that exists would update it. Other kinds ignore it.
  const send = () => mutate(create, { input: form.filled(), onlyNew: true });
  return <FormDrawer {...shared} title={`New ${noun}`} verb="Create" send={send} onDone={onDone} />;
}
