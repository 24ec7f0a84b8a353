import { Button, EmptyState, Skeleton, Stack } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { announceChange, type Payload, type UserError } from "../api/client";
import type { Reading } from "../api/use-api";

const icons = { good: CircleCheck, warn: TriangleAlert, bad: CircleAlert, info: Info };

interface NoticeProps {
  tone: keyof typeof icons;
  title?: string;
  children?: ReactNode;
}

export function Notice({ tone, title, children }: NoticeProps) {
  const Icon = icons[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === "bad" ? "alert" : "status"}>
      <Icon size={18} />
      <div>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
    </div>
  );
}

export function Notices({ tone, messages }: { tone: NoticeProps["tone"]; messages: { message: string }[] }) {
  return [...new Set(messages.map(({ message }) => message))].map((message) => (
    <Notice key={message} tone={tone}>
      {message}
    </Notice>
  ));
}

interface BlankProps {
  icon: LucideIcon;
  title?: string;
  text?: ReactNode;
  action?: ReactNode;
}

export function Blank({ icon: Icon, title, text, action }: BlankProps) {
  return (
    <EmptyState className="blank" size="sm" variant="light" icon={<Icon />} title={title} description={text}>
      {action && <EmptyState.Actions>{action}</EmptyState.Actions>}
    </EmptyState>
  );
}

interface LoadedProps<Data> {
  reading: Reading<Data>;
  /** Keeps the old answer when a later reading fails, so that a form inside isn't lost. */
  quietly?: boolean;
  children: (data: Data) => ReactNode;
}

/** Shows its children once the data is here, and until then a placeholder or what went wrong. */
export function Loaded<Data>({ reading, quietly, children }: LoadedProps<Data>) {
  if (reading.failure && !(quietly && reading.data !== undefined)) {
    return (
      <div className="padded">
        <Notice tone="bad">
          {reading.failure}{" "}
          <Button variant="default" size="compact-sm" ml="xs" onClick={announceChange}>
            Try again
          </Button>
        </Notice>
      </div>
    );
  }
  if (reading.data !== undefined) return children(reading.data);
  return (
    <Stack className="padded loading" role="status" aria-label="Loading" aria-busy>
      {["40%", "90%", "70%"].map((width) => (
        <Skeleton key={width} height={16} width={width} />
      ))}
    </Stack>
  );
}

const closeButtonProps = { "aria-label": "Dismiss" };

/** A warning stays until it is dismissed: it tells of something that Joomla will do in silence. */
export function reportSuccess(message: string, { warnings = [] }: Pick<Payload, "warnings"> = {}): void {
  notifications.show({ message, color: "teal", role: "status", closeButtonProps });
  for (const warning of warnings) {
    notifications.show({
      title: "Warning",
      message: warning.message,
      color: "yellow",
      autoClose: false,
      closeButtonProps,
    });
  }
}

export function reportErrors(errors: UserError[]): void {
  const message = errors.map((error) => error.message).join(" ");
  if (message) notifications.show({ message, color: "red", autoClose: false, closeButtonProps });
}
