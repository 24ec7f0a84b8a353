import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useState, type ReactNode } from "react";
import type { Payload, UserError } from "../api/client";
import { usePendingConfirmation } from "../api/confirmation";
import { useSave } from "../forms/save";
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

export interface Question<Result> {
  title: string;
  /** Says what the action will do. */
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
  const { busy, save } = useSave();
  const [errors, setErrors] = useState<UserError[]>([]);
  const hasChildren = errors.find(({ code }) => code === "HAS_CHILDREN");
  const children = hasChildren?.params?.children;

  function onSaved(payload: Result) {
    closeOverlay();
    reportSuccess(done, payload);
    onDone?.(payload);
  }
  const proceed = () =>
    save({ send: () => run(Boolean(hasChildren)), onDone: onSaved, onErrors: setErrors, onDeclined: closeOverlay });

  return (
    <Dialog title={title}>
      <Text size="sm">{text}</Text>
      {/* The server's message tells a program to pass `cascade`. Here the button does that, so it isn't shown. */}
      {hasChildren ? (
        <Notice tone="warn">{typeof children === "string" ? `It has ${children}.` : hasChildren.message}</Notice>
      ) : (
        <Notices tone="bad" messages={errors} />
      )}
      <Group justify="end" gap="xs">
        <Button variant="default" onClick={closeOverlay} data-autofocus>
          Cancel
        </Button>
        {/* The key remounts the button, so that a repeated click or key press can't answer the second question too. */}
        <Button
          key={String(Boolean(hasChildren))}
          color={harmless ? undefined : "danger"}
          loading={busy}
          onClick={({ detail }) => detail < 2 && proceed()}
        >
          {hasChildren ? "Delete all of it" : verb}
        </Button>
      </Group>
    </Dialog>
  );
}

export function confirm<Result extends Payload>(question: Question<Result>): void {
  openOverlay(<Confirmation {...question} />);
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
