import { Anchor, Text, VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { formatTime } from "./wording";

export type Tone = "good" | "warn" | "bad" | "info" | "plain";

export function Status({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <span className="status" data-tone={tone}>
      {children}
    </span>
  );
}

export function NoValue({ children }: { children?: string }) {
  return (
    <Text span inherit c="dimmed">
      {children ?? (
        <>
          <span aria-hidden>–</span>
          <VisuallyHidden>None</VisuallyHidden>
        </>
      )}
    </Text>
  );
}

export function Tags({ values, none }: { values: readonly string[]; none?: string }) {
  if (values.length === 0) return <NoValue>{none}</NoValue>;
  return (
    <span className="tags">
      {values.map((value, place) => (
        <span key={place} className="tag">
          {value}
        </span>
      ))}
    </span>
  );
}

const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: "full", timeStyle: "long" });

export function DateTime({ at, withTime, none }: { at?: string | null; withTime?: boolean; none?: string }) {
  if (!at) return <NoValue>{none}</NoValue>;
  const date = new Date(at);
  return (
    <time dateTime={at} title={exact.format(date)}>
      {withTime ? formatTime(at) : day.format(date)}
    </time>
  );
}

/** A row's name, with an optional line of dimmed text below it. */
export function Name({ to, detail, children }: { to?: string; detail?: ReactNode; children: ReactNode }) {
  return (
    <div className="name">
      {to ? <RecordLink to={to}>{children}</RecordLink> : children}
      {detail && <div className="detail">{detail}</div>}
    </div>
  );
}

export function RecordLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Anchor component={Link} to={to} inherit underline="hover">
      {children}
    </Anchor>
  );
}

/** Labelled values. One that is null or false is left out. */
export function Facts({ facts, wide }: { facts: Record<string, ReactNode>; wide?: boolean }) {
  const shown = Object.entries(facts).filter(([, value]) => value !== null && value !== undefined && value !== false);
  return (
    <dl className="facts" data-wide={wide}>
      {shown.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
