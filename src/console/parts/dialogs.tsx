import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { messageOf, mutate, type Operation, type Payload, type UserError } from "../api/client";
import { usePendingConfirmation, wasDeclined } from "../api/confirmation";
import { CopyField } from "./copy";
import { Notice, Notices, reportSuccess } from "./feedback";
import { closeOverlay, openOverlay } from "./overlay";

export function Dialog({ title, size, children }: { title: string; size?: string; children: ReactNode }) {
  const isCovered = Boolean(usePendingConfirmation());
  return (
    <Modal opened centered closeOnEscape={!isCovered} onClose={closeOverlay} title={title} size={size}>
      <Stack>{children}</Stack>
    </Modal>
  );
}

interface Question<Result> {
  title: string;
  /** What will follow. */
  text: string;
  verb: string;
  /** Nothing is lost by it, so its button isn't red. */
  harmless?: boolean;
  /** With `cascade`, the user has also agreed to lose what the record holds. */
  run: (cascade: boolean) => Promise<Result>;
  done: string;
  onDone?: (payload: Result) => void;
}

function Confirmation<Result extends Payload>({ title, text, verb, harmless, run, done, onDone }: Question<Result>) {
  const [busy, setBusy] = useState(false);
  const [errors, setErrors] = useState<UserError[]>([]);
  const held = errors.find(({ code }) => code === "HAS_CHILDREN");
  const children = held?.params?.children;

  async function proceed() {
    setBusy(true);
    try {
      const payload = await run(Boolean(held));
      if (wasDeclined(payload)) return closeOverlay();
      setErrors(payload.userErrors);
      if (payload.userErrors.length > 0) return;
      closeOverlay();
      reportSuccess(done, payload);
      onDone?.(payload);
    } catch (error) {
      setErrors([{ code: "FAILED", message: messageOf(error) }]);
    } finally {
      setBusy(false);
    }
  }

  return (
    <Dialog title={title}>
      <Text size="sm">{text}</Text>
      {/* The message tells a program which argument to pass. Here the button does that. */}
      {held ? (
        <Notice tone="warn">{typeof children === "string" ? `It has ${children}.` : held.message}</Notice>
      ) : (
        <Notices tone="bad" messages={errors} />
      )}
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={closeOverlay} data-autofocus>
          Cancel
        </Button>
        {/* A new button, so that a second click or key press can't answer the second question too. */}
        <Button
          key={String(Boolean(held))}
          color={harmless ? undefined : "danger"}
          loading={busy}
          onClick={({ detail }) => detail < 2 && void proceed()}
        >
          {held ? "Delete all of it" : verb}
        </Button>
      </Group>
    </Dialog>
  );
}

export function askFirst<Result extends Payload>(question: Question<Result>): void {
  openOverlay(<Confirmation {...question} />);
}

interface Deletion {
  mutation: Operation<{ payload: Payload }, { id: string; cascade: boolean }>;
  id: string;
  name: string;
  text?: string;
  onDone?: () => void;
}

export function askToDelete({ mutation, id, name, text, onDone }: Deletion): void {
  askFirst({
    title: `Delete ${name}?`,
    text: `${text ?? ""} This can't be undone.`,
    verb: "Delete",
    run: (cascade) => mutate(mutation, { id, cascade }),
    done: `Deleted ${name}.`,
    onDone,
  });
}

/** Shows something that is to be copied now: a new token, a link. */
export function showToCopy({ title, label, text, note }: Record<"title" | "label" | "text" | "note", string>): void {
  openOverlay(
    <Dialog title={title} size="lg">
      <CopyField label={label} text={text} />
      <Notice tone="info">{note}</Notice>
      <Group justify="end">
        <Button onClick={closeOverlay}>Done</Button>
      </Group>
    </Dialog>,
  );
}
