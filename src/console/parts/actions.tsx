import { ActionIcon, Button, Menu } from "@mantine/core";
import { Ellipsis, ExternalLink, Pencil, Plus, Trash2, type LucideIcon } from "lucide-react";
import { use, useEffect, useRef, type ReactNode } from "react";
import { mutate, type Operation, type Payload } from "../api/client";
import { confirm, type Question } from "./dialogs";
import { RefreshingContext } from "./feedback";
import { openOverlay } from "./overlay";

export interface Action {
  label: string;
  icon: LucideIcon;
  danger?: boolean;
  run: () => void;
}

/** Write an optional action as `condition && action`. */
export type Actions = (Action | false)[];

export function formAction(label: string, icon: LucideIcon, form: ReactNode): Action {
  return { label, icon, run: () => openOverlay(form) };
}

export const editAction = (form: ReactNode) => formAction("Edit", Pencil, form);

/** An action that asks before it runs. Its label is the verb on the dialog's button. */
export function confirmAction<Result extends Payload>(icon: LucideIcon, question: Question<Result>): Action {
  return { label: question.verb, icon, run: () => confirm(question) };
}

interface Deletion {
  text?: string;
  onDone?: () => void;
}

export function deleteAction(
  { remove }: { remove: Operation<{ payload: Payload }, { id: string; cascade: boolean }> },
  id: string,
  name: string,
  { text = "", onDone }: Deletion = {},
): Action {
  const action = confirmAction(Trash2, {
    title: `Delete ${name}?`,
    text: `${text} This can't be undone.`,
    verb: "Delete",
    run: (cascade) => mutate(remove, { id, cascade }),
    done: `Deleted ${name}.`,
    onDone,
  });
  return { ...action, danger: true };
}

export function visitAction(label: string, url: string): Action {
  return { label, icon: ExternalLink, run: () => window.open(url, "_blank", "noopener") };
}

export function NewButton({ form, children }: { form: ReactNode; children: string }) {
  return (
    <Button leftSection={<Plus size={16} />} onClick={() => openOverlay(form)}>
      {children}
    </Button>
  );
}

/**
 * On a slow line, a record is still shown as it was for a moment after a write. An action that is chosen then waits
 * for the new data, so that it opens no form with old values, and doesn't repeat what has just been done.
 */
export function useFreshActions<Some extends Pick<Action, "label" | "run">>(actions: (Some | false)[]): Some[] {
  const offered = actions.filter((action): action is Some => action !== false);
  const isRefreshing = use(RefreshingContext);
  const waiting = useRef<string>(undefined);
  useEffect(() => {
    if (isRefreshing) return;
    const chosen = offered.find(({ label }) => label === waiting.current);
    waiting.current = undefined;
    chosen?.run();
  });
  const wait = (label: string) => void (waiting.current = label);
  return isRefreshing ? offered.map((action) => ({ ...action, run: () => wait(action.label) })) : offered;
}

export function ActionMenu({ name, actions, boxed }: { name: string; actions: Actions; boxed?: boolean }) {
  const offered = useFreshActions(actions);
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end" withinPortal={false} floatingStrategy="fixed" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon
          variant={boxed ? "default" : "subtle"}
          color="gray"
          size={boxed ? 36 : 30}
          aria-label={`Actions for ${name}`}
        >
          <Ellipsis size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={170}>
        {offered.map(({ label, icon: Icon, danger, run }) => (
          <Menu.Item key={label} leftSection={<Icon size={16} />} c={danger ? "var(--bad)" : undefined} onClick={run}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** At the head of a record's page: the first actions as buttons, and the rest in a menu. */
export function ActionBar({ name, actions, buttons = 1 }: { name: string; actions: Actions; buttons?: number }) {
  const offered = useFreshActions(actions);
  return (
    <>
      {offered.slice(0, buttons).map(({ label, icon: Icon, run }, place) => (
        <Button key={place} variant="default" leftSection={<Icon size={16} />} onClick={run}>
          {label}
        </Button>
      ))}
      <ActionMenu name={name} actions={offered.slice(buttons)} boxed />
    </>
  );
}
