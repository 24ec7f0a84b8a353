import { Autocomplete, Checkbox, NativeSelect, Stack, TagsInput, Textarea, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import type { SelectOption } from "../parts/wording";
import { withLabels } from "./error-wording";
import type { Binding } from "./use-form";

export interface FieldProps<Value> extends Binding<Value> {
  label: string;
  help?: ReactNode;
  required?: boolean;
  disabled?: boolean;
  placeholder?: string;
}

function errorText({ errors, label }: Pick<FieldProps<unknown>, "errors" | "label">): string | undefined {
  const sentences = errors.map((error) => withLabels(error, new Map(), label).message);
  return [...new Set(sentences)].join(" ") || undefined;
}

export function inputProps(props: Omit<FieldProps<unknown>, "value" | "onChange">) {
  const { label, help, required, disabled, placeholder, path } = props;
  const naming = props.unlabelled ? { label: undefined, "aria-label": label } : { label };
  const marks = { "data-path": path, "data-name": label };
  return { ...naming, ...marks, description: help, required, disabled, placeholder, error: errorText(props) };
}

/** Keeps a list of suggestions short enough not to scroll, and inside any dialog's focus trap. */
export const suggestionList = { limit: 7, withScrollArea: false, comboboxProps: { withinPortal: false, shadow: "md" } };

interface TextProps extends FieldProps<string> {
  type?: "email" | "url" | "date" | "password";
  /** Offered while typing. Any other text is accepted too. */
  suggestions?: string[];
  /** Uses a monospace font and no spell check: for aliases, keys and patterns. */
  code?: boolean;
}

export function TextField({ type, code, suggestions, ...props }: TextProps) {
  if (suggestions) {
    return (
      <Autocomplete
        {...inputProps(props)}
        data={suggestions}
        {...suggestionList}
        value={props.value}
        onChange={props.onChange}
      />
    );
  }
  return (
    <TextInput
      {...inputProps(props)}
      type={type}
      value={props.value}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value)}
      {...(code && { classNames: { input: "mono" }, spellCheck: false, autoCapitalize: "none" })}
    />
  );
}

export function LongTextField({ code, rows = 3, ...props }: FieldProps<string> & { code?: boolean; rows?: number }) {
  return (
    <Textarea
      {...inputProps(props)}
      autosize
      minRows={rows}
      maxRows={16}
      classNames={{ input: code ? "mono" : undefined }}
      value={props.value}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value)}
    />
  );
}

type Bounds = Partial<Record<"min" | "max" | "step", number | null>>;

export function NumberField({ min, max, step, ...props }: FieldProps<number | null> & Bounds) {
  return (
    <TextInput
      {...inputProps(props)}
      type="number"
      min={min ?? undefined}
      max={max ?? undefined}
      step={step === null ? "any" : step}
      value={props.value ?? ""}
      onChange={({ currentTarget }) => props.onChange(currentTarget.value === "" ? null : currentTarget.valueAsNumber)}
    />
  );
}

export function asLocalTime(iso: string): string {
  const date = new Date(iso);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The value is in ISO form, and is shown in the browser's time zone. */
export function DateTimeField(props: FieldProps<string>) {
  return (
    <TextInput
      {...inputProps(props)}
      type="datetime-local"
      max="9999-12-31T23:59"
      defaultValue={props.value && asLocalTime(props.value)}
      onChange={({ currentTarget: { value } }) => props.onChange(value && new Date(value).toISOString())}
    />
  );
}

export function CheckField(props: FieldProps<boolean>) {
  return (
    <Checkbox
      {...inputProps({ ...props, unlabelled: false })}
      checked={props.value}
      onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
    />
  );
}

/** To let the user choose nothing, add a choice whose value is "" or null. */
export function SelectField<Value extends string | number | boolean | null>({
  choices,
  ...props
}: FieldProps<Value> & { choices: SelectOption<NoInfer<Value>>[] }) {
  // The stored value shows even while the choices load, or when it is no longer among them.
  const isListed = choices.some(({ value }) => value === props.value);
  const all = isListed ? choices : [{ value: props.value, label: String(props.value ?? "") }, ...choices];
  const textOf = (value: Value) => String(value ?? "");
  return (
    <NativeSelect
      {...inputProps(props)}
      data={all.map(({ value, label }) => ({ value: textOf(value), label }))}
      value={textOf(props.value)}
      onChange={({ currentTarget }) => {
        const chosen = all[currentTarget.selectedIndex];
        if (chosen) props.onChange(chosen.value);
      }}
    />
  );
}

export function ChecksField<Value extends string>({
  choices,
  ...props
}: FieldProps<Value[]> & { choices: (SelectOption<Value> & { help?: string })[] }) {
  const { label, description, error } = inputProps(props);
  return (
    <Checkbox.Group
      label={label}
      description={description}
      error={error}
      withAsterisk={props.required}
      inputWrapperOrder={["label", "description", "input", "error"]}
      value={props.value}
      onChange={props.onChange}
    >
      <Stack gap="xs" my="xs">
        {choices.map(({ value, label, help }) => (
          <Checkbox
            key={value}
            value={value}
            label={label}
            description={help}
            data-path={props.path}
            data-name={props.label}
            required={props.required && props.value.length === 0}
          />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}

export function TagsField({ suggestions, ...props }: FieldProps<string[]> & { suggestions?: string[] }) {
  return (
    // Enter adds a value here. One more, in the empty box, must not send the form.
    <div onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}>
      <TagsInput
        data-tags
        {...inputProps({ ...props, required: props.required && props.value.length === 0 })}
        data={suggestions}
        // A comma may be part of a value, such as a regular expression.
        splitChars={[]}
        {...suggestionList}
        value={props.value}
        onChange={props.onChange}
      />
    </div>
  );
}
