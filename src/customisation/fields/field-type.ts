// Part of the package's public interface. It imports nothing, so that its declarations stand alone.

/** The input that a form shows for a value. Slipway holds every value to it, wherever the value comes from. */
export interface FieldControl {
  /**
   * `number` holds a number and `checkbox` a boolean. The others hold text: a `date` is `2026-03-04`, and an `item` is
   * `category/version/filename`. `list` holds several texts, and is for parameters only.
   */
  kind: "text" | "textarea" | "number" | "checkbox" | "date" | "url" | "select" | "item" | "list";
  /** The values of a `select`. */
  options?: string[];
  /** The lowest `number`. */
  min?: number;
  /** The highest `number`. */
  max?: number;
  /** A `number` must be a multiple of this. */
  step?: number;
  /** In characters. By default 255 for `text`, and 65,535 for `textarea`. */
  maxLength?: number;
  placeholder?: string;
}

/** One setting of a field type, which each definition may give. */
interface FieldParameter<Value> {
  label: string;
  description?: string;
  control: FieldControl;
  /** What a definition gets when it gives none. */
  defaultValue: Value;
}

/** A type of custom field. Its functions are synchronous, and are called for every value of an import. */
export interface FieldType<Value = string | number | boolean, Parameters = Record<string, unknown>> {
  /** What a definition gives as its `type`: a-z, 0-9 and -. */
  name: string;
  label: string;
  description?: string;
  /** The kinds of record that may have such a field. By default, all. */
  recordKinds?: ("category" | "release" | "item" | "customer" | "downloadId")[];
  parameters?: { [Name in keyof Parameters]: FieldParameter<Parameters[Name]> };
  /** A release's page offers the items that have a value as one choice, with each value as an edition. */
  marksEditions?: boolean;
  /** Customers fill in the value themselves, on `/account`. */
  filledByCustomer?: boolean;
  control(parameters: Parameters): FieldControl;
  /** Accepts, normalises or refuses a value that fits the control. A `problem` follows the key: "must be even". */
  check?(value: Value, parameters: Parameters): { value: Value } | { problem: string };
  /** What the pages show: plain text, and an http or https URL to link it to. By default, the value itself. */
  render?(value: Value, parameters: Parameters): { text: string; url?: string };
}
