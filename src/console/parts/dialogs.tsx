import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useEffect, useState, type ReactNode } from "react";
import { thrownAsUserErrors, type Payload, type UserError } from "../api/client";
import { usePendingConfirmation } from "../api/confirmation";
import { leaveFreely, LeaveGuard } from "../forms/leave-guard";
import { useSave } from "../forms/save";
import { CopyField } from "./copy";
import { Notice, Notices, reportSuccess } from "./feedback";
import { closeOverlay, openOverlay } from "./overlay";

interface DialogProps {
  title: string;
  size?: string;
  /** It can't be closed, because its write is on the way and would be made all the same. */
  busy?: boolean;
  ignoresStrayClicks?: boolean;
  ignoresEscape?: boolean;
  children: ReactNode;
}

export function Dialog({ title, size, busy = false, ignoresStrayClicks, ignoresEscape, children }: DialogProps) {
  const isCovered = Boolean(usePendingConfirmation());
  return (
    <Modal
      opened
      centered
      closeOnEscape={!isCovered && !ignoresEscape}
      closeOnClickOutside={!ignoresStrayClicks}
      onClose={() => busy || closeOverlay()}
      title={title}
      size={size}
    >
      <LeaveGuard when={busy} />
      <Stack>{children}</Stack>
    </Modal>
  );
}

export interface Question<Result> {
  title: string;
  /** Says what the action will do. */
  text: string;
  /** Asks the server how much it will touch, as a sentence. The user can't agree before that is shown. */
  extent?: () => Promise<string>;
  verb: string;
  /** Nothing is lost by it, so its button isn't red. */
  harmless?: boolean;
  /** With `cascade`, the user has also agreed to lose what the record holds. */
  run: (cascade: boolean) => Promise<Result>;
  done: string | ((payload: Result) => string);
  onDone?: (payload: Result) => void;
}

function Confirmation<Result extends Payload>(question: Question<Result>) {
  const { title, text, extent, verb, harmless, run, done, onDone } = question;
  const { busy, save } = useSave();
  const [errors, setErrors] = useState<UserError[]>([]);
  const [numbers, setNumbers] = useState<string>();
  useEffect(() => void extent?.().then(setNumbers, (error) => setErrors(thrownAsUserErrors(error))), [extent]);
  const hasChildren = errors.find(({ code }) => code === "HAS_CHILDREN");
  // The server's own message tells a program to pass `cascade`. Here the button does that.
  const { effects, deletesAll } = hasChildren?.params ?? {};

  function onSaved(payload: Result) {
    closeOverlay();
    reportSuccess(typeof done === "string" ? done : done(payload), payload);
    onDone?.(payload);
  }
  const proceed = () =>
    save({ send: () => run(Boolean(hasChildren)), onDone: onSaved, onErrors: setErrors, onDeclined: closeOverlay });

  return (
    <Dialog title={title} busy={busy}>
      <Text size="sm">{text}</Text>
      {numbers && <Notice tone="warn">{numbers}</Notice>}
      {hasChildren ? (
        <Notice tone="warn">{typeof effects === "string" ? effects : hasChildren.message}</Notice>
      ) : (
        <Notices tone="bad" messages={errors} />
      )}
      <Group justify="end" gap="xs">
        <Button
          variant="default"
          onClick={() => busy || closeOverlay()}
          data-disabled={busy || undefined}
          data-autofocus
        >
          Cancel
        </Button>
        {/* The key remounts the button, so that a repeated click or key press can't answer the second question too. */}
        <Button
          key={String(Boolean(hasChildren))}
          color={harmless ? undefined : "danger"}
          loading={busy}
          disabled={extent && numbers === undefined}
          onClick={proceed}
        >
          {hasChildren ? (deletesAll ? "Delete all of it" : "Delete it anyway") : verb}
        </Button>
      </Group>
    </Dialog>
  );
}

export function confirm<Result extends Payload>(question: Question<Result>): void {
  openOverlay(<Confirmation {...question} />);
}

interface TextToCopy extends Record<"title" | "label" | "text" | "note", string> {
  /** For a secret that Slipway never shows again. Escape then leaves it open, and Back or a reload asks first. */
  isShownOnce?: boolean;
  onDone?: () => void;
}

/** Shows something that is to be copied now: a new token, a link. */
export function showToCopy({ title, label, text, note, isShownOnce = false, onDone = closeOverlay }: TextToCopy): void {
  openOverlay(
    <Dialog title={title} size="lg" ignoresStrayClicks ignoresEscape={isShownOnce}>
      <LeaveGuard when={isShownOnce} warning="It can't be shown again, so copy it before you leave." />
      <CopyField takesFocus label={label} text={text} />
      <Notice tone="info">{note}</Notice>
      <Group justify="end">
        <Button onClick={() => leaveFreely(onDone)}>Done</Button>
      </Group>
    </Dialog>,
  );
}
