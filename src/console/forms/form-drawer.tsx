import { Button, Drawer, Group, Stack } from "@mantine/core";
import { useRef, useState, type ReactNode } from "react";
import { mutate, query, type Operation, type Payload } from "../api/client";
import { Notice, Notices, reportNoChange, reportSuccess } from "../parts/feedback";
import { closeOverlay } from "../parts/overlay";
import { capitalise } from "../parts/wording";
import { LeaveGuard } from "./leave-guard";
import { describeStaleEdit, isStale } from "./stale-edit";
import type { Form } from "./use-form";
import { hasUnfinishedInput, useSubmission } from "./use-submission";

interface FormDrawerProps<Values, Result> {
  title: string;
  verb: string;
  form: Form<Values>;
  send: () => Promise<Result>;
  onDone: (payload: Result) => void;
  children: ReactNode;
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

  const element = useRef<HTMLFormElement>(null);
  function attach(mounted: HTMLFormElement | null) {
    element.current = mounted;
    // The drawer would otherwise give the focus to its close button.
    mounted?.querySelector("[data-path]:enabled")?.setAttribute("data-autofocus", "");
  }

  // Escape and a stray click must not lose what was typed. Cancel discards it.
  const [triedToLeave, setTriedToLeave] = useState(false);
  function onClose() {
    // A save that is on its way may still be refused, and the user then needs the form.
    if (busy) return;
    if (form.isDirty || (element.current && hasUnfinishedInput(element.current))) setTriedToLeave(true);
    else closeOverlay();
  }

  return (
    <Drawer opened position="right" size="36rem" closeOnEscape={!busy} title={title} onClose={onClose}>
      <LeaveGuard when={form.isDirty || busy} />
      <form {...formProps} className="drawer-form" ref={attach}>
        <Stack className="drawer-fields">{children}</Stack>
        <Stack className="drawer-foot" gap="sm">
          <Notices tone="bad" messages={otherErrors} />
          {triedToLeave && <Notice tone="warn">Your changes aren't saved. Save them, or cancel to drop them.</Notice>}
          <Group justify="end" gap="xs">
            <Button variant="default" disabled={busy} onClick={closeOverlay}>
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
    read?: Operation<{ record: object | null }, { id: string }>;
    create: Operation<{ payload: Created }, { input: NoInfer<Values>; onlyNew: boolean; idempotencyKey: string }>;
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
  operations: { read, create, update },
  onCreated,
  children,
}: RecordDrawerProps<Values, Created>) {
  const shared = { form, children };
  // The newest state of the record that the user has been told of.
  const [known, setKnown] = useState(record);
  // If the answer is lost and the form is sent again, the server knows it by this.
  const [idempotencyKey] = useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"));
  if (known) {
    const { id, revision } = known;
    const input = form.changes();
    const isUnchanged = Object.keys(input).length === 0;
    const send = async (): Promise<Payload> => {
      if (isUnchanged) return { userErrors: [] };
      const payload = await mutate(update, { id, revision, input });
      const latest = read && payload.userErrors.some(isStale) && (await query(read, { id })).record;
      if (!latest) return payload;
      setKnown(latest as typeof known);
      return { userErrors: describeStaleEdit(known, latest, input) };
    };
    const onDone = (payload: Payload) =>
      isUnchanged ? reportNoChange() : reportSuccess(`${capitalise(noun)} saved.`, payload);
    return <FormDrawer {...shared} title={`Edit ${noun}`} verb="Save" send={send} onDone={onDone} />;
  }
  function onDone(payload: Created) {
    reportSuccess(`${capitalise(noun)} created.`, payload);
    onCreated?.(payload);
  }
  // Without `onlyNew`, creating a customer or an entitlement that exists would update it. Other kinds ignore it.
  const send = () => mutate(create, { input: form.filled(), onlyNew: true, idempotencyKey });
  return <FormDrawer {...shared} title={`New ${noun}`} verb="Create" send={send} onDone={onDone} />;
}
