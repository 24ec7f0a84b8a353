import { Stack } from "@mantine/core";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

/** Puts inputs side by side, and wraps them where each would be narrower than `minWidth`. */
export function Row({ minWidth, children }: { minWidth?: string; children: ReactNode }) {
  return (
    <div className="field-row" style={{ "--min-width": minWidth }}>
      {children}
    </div>
  );
}

export function FieldGroup({ legend, children }: { legend: string; children: ReactNode }) {
  return (
    <fieldset className="field-group">
      <legend>{legend}</legend>
      <Stack>{children}</Stack>
    </fieldset>
  );
}

/** Hides inputs that few users need, until it is opened. */
export function Collapsible({ summary, open, children }: { summary: string; open?: boolean; children: ReactNode }) {
  return (
    <details className="folded" open={open}>
      <summary>
        <ChevronRight size={16} /> {summary}
      </summary>
      <Stack mt="sm">{children}</Stack>
    </details>
  );
}
