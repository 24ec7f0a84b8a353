import { ActionIcon, Text, VisuallyHidden } from "@mantine/core";
import { useTimeout } from "@mantine/hooks";
import { Check, Copy } from "lucide-react";
import { useState, type MouseEvent } from "react";

async function copyText(text: string, button: HTMLElement): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  // Over plain HTTP there is no clipboard API. The area goes beside the button, inside any dialog's focus trap.
  const area = Object.assign(document.createElement("textarea"), { value: text });
  button.after(area);
  area.select();
  document.execCommand("copy");
  area.remove();
  button.focus();
}

interface CopyProps {
  text: string;
  /** In a dialog. Otherwise its close button has the focus, and one Enter too many loses a secret. */
  takesFocus?: boolean;
}

export function CopyButton({ text, name, takesFocus }: CopyProps & { name: string }) {
  const [copied, setCopied] = useState(false);
  const reset = useTimeout(() => setCopied(false), 1500);
  async function copy({ currentTarget }: MouseEvent<HTMLElement>) {
    await copyText(text, currentTarget);
    setCopied(true);
    reset.start();
  }
  return (
    <span className="copy-button">
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={`Copy ${name}`}
        title="Copy"
        data-autofocus={takesFocus}
        onClick={(event) => void copy(event)}
      >
        {copied ? <Check size={16} color="var(--good)" /> : <Copy size={16} />}
      </ActionIcon>
      <VisuallyHidden aria-live="polite">{copied && "Copied"}</VisuallyHidden>
    </span>
  );
}

interface FieldProps extends CopyProps {
  label: string;
  help?: string;
  /** For text whose indents matter. It scrolls sideways, and doesn't wrap. */
  keepsLines?: boolean;
}

export function CopyField({ label, help, keepsLines, ...copy }: FieldProps) {
  return (
    <div>
      <Text size="sm" fw={500} mb={4}>
        {label}
      </Text>
      {help && (
        <Text size="xs" c="dimmed" mt={-4} mb={6}>
          {help}
        </Text>
      )}
      <div className="copy-field">
        <code data-keeps-lines={keepsLines} tabIndex={keepsLines ? 0 : undefined}>
          {copy.text}
        </code>
        <CopyButton {...copy} name={label} />
      </div>
    </div>
  );
}
