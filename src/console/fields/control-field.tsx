import { LongTextField, NumberField, SelectField, TagsField, TextField, type FieldProps } from "../forms/fields";
import { graphql } from "../generated";
import type { ControlFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";

graphql(`
  fragment Control on FieldControl {
    kind
    options
    min
    max
    step
    placeholder
  }
`);

/** The input that a field type describes. Its value is null when it is empty. */
export function ControlField({
  control,
  value,
  onChange,
  ...field
}: FieldProps<unknown> & { control: ControlFragment }) {
  const { kind, options, min, max, step } = control;
  const props = { ...field, placeholder: control.placeholder ?? field.placeholder, onChange };
  const text = {
    ...props,
    value: typeof value === "string" ? value : "",
    onChange: (typed: string) => onChange(typed || null),
  };
  switch (kind) {
    case "TEXT":
      return <TextField {...text} />;
    case "TEXTAREA":
      return <LongTextField {...text} />;
    case "DATE":
      return <TextField {...text} type="date" />;
    case "URL":
      return <TextField {...text} type="url" />;
    case "ITEM":
      return <TextField {...text} code placeholder="category/version/filename" />;
    case "SELECT":
      return (
        <SelectField
          {...text}
          choices={[{ value: "", label: "Not set" }, ...(options ?? []).map((value) => ({ value, label: value }))]}
        />
      );
    case "NUMBER":
      return (
        <NumberField {...props} min={min} max={max} step={step} value={typeof value === "number" ? value : null} />
      );
    case "CHECKBOX":
      // A checkbox can't show the difference between "not set" and "no".
      return (
        <SelectField
          {...props}
          choices={[{ value: null, label: "Not set" }, ...yesOrNo("Yes", "No")]}
          value={typeof value === "boolean" ? value : null}
        />
      );
    case "LIST":
      return (
        <TagsField
          {...props}
          placeholder="Press Enter after each"
          value={Array.isArray(value) ? value.map(String) : []}
        />
      );
  }
}
