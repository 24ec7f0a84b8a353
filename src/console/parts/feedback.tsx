import { Button, EmptyState, Skeleton, Stack } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from "lucide-react";
import { createContext, type ReactNode } from "react";
import { refetchAll, type Payload, type UserError } from "../api/client";
import type { QueryState } from "../api/use-api";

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

interface EmptyMessageProps {
  icon: LucideIcon;
  title?: string;
  text?: ReactNode;
  action?: ReactNode;
}

export function EmptyMessage({ icon: Icon, title, text, action }: EmptyMessageProps) {
  return (
    <EmptyState className="blank" size="sm" variant="light" icon={<Icon />} title={title} description={text}>
      {action && <EmptyState.Actions>{action}</EmptyState.Actions>}
    </EmptyState>
  );
}

interface LoadedProps<Data> {
  state: QueryState<Data>;
  /** Keeps showing the old data when a refetch fails, so that a form inside isn't lost. */
  keepOnFailure?: boolean;
  children: (data: Data) => ReactNode;
}

/** Whether the data that is shown here is being read again, and may be out of date. */
export const RefreshingContext = createContext(false);

/** Shows its children once the data is here, and until then a placeholder or what went wrong. */
export function Loaded<Data>({ state, keepOnFailure, children }: LoadedProps<Data>) {
  if (state.failure && !(keepOnFailure && state.data !== undefined)) {
    return (
      <div className="padded">
        <Notice tone="bad">
          {state.failure}{" "}
          <Button variant="default" size="compact-sm" ml="xs" onClick={refetchAll}>
            Try again
          </Button>
        </Notice>
      </div>
    );
  }
  if (state.data !== undefined)
    return <RefreshingContext value={state.fetching}>{children(state.data)}</RefreshingContext>;
  return (
    <Stack className="padded loading" role="status" aria-label="Loading" aria-busy>
      {["40%", "90%", "70%"].map((width) => (
        <Skeleton key={width} height={16} width={width} />
      ))}
    </Stack>
  );
}

const closeButtonProps = { "aria-label": "Dismiss" };

/** A warning stays until it is dismissed, because it tells of a problem that Joomla itself will not report. */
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

export function reportNoChange(): void {
  notifications.show({ message: "Nothing was changed.", color: "gray", role: "status", closeButtonProps });
}

export function reportErrors(errors: UserError[]): void {
  const message = errors.map((error) => error.message).join(" ");
  if (message) notifications.show({ message, color: "red", autoClose: false, closeButtonProps });
}
