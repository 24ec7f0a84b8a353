import { NativeSelect, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useState } from "react";
import type { SelectOption } from "../parts/wording";

/** One member of a list's filter, and the input that sets it. */
export type ListFilter<Name = string> = { name: Name; label: string } & (
  | {
      choices: SelectOption<string | boolean>[];
      /** For choices that stand for other members of the filter, or for several. */
      toFilter?: (choice: string) => object;
    }
  | { kind: "text"; placeholder: string }
  | { kind: "firstDay" | "lastDay" }
);

export function yesOrNo(yes: string, no: string): SelectOption<boolean>[] {
  return [
    { value: true, label: yes },
    { value: false, label: no },
  ];
}

/** Turns a filter's text in the URL into the value for the API. It is undefined if the text is empty or invalid. */
export function filterValue(filter: ListFilter, text: string): string | boolean | undefined {
  if (text === "") return undefined;
  if ("choices" in filter) {
    // While the choices are loading, the text can't be checked against them, so it is sent as it is.
    return filter.choices.length === 0 ? text : filter.choices.find(({ value }) => String(value) === text)?.value;
  }
  if (filter.kind === "text") return text;
  const midnight = new Date(`${text}T00:00`);
  if (filter.kind === "lastDay") midnight.setDate(midnight.getDate() + 1);
  // A year that is still being typed is no filter yet.
  return midnight.getFullYear() > 1970 ? midnight.toISOString() : undefined;
}

export function filterMembers(
  filter: ListFilter | undefined,
  name: string,
  value: string | boolean | undefined,
): object {
  return filter && "choices" in filter && filter.toFilter ? filter.toFilter(String(value)) : { [name]: value };
}

interface InputProps {
  value: string;
  onChange: (text: string) => void;
}

/** Keeps what is being typed, and passes it on after a pause. */
function useDebouncedInput({ value, onChange }: InputProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const debouncedChange = useDebouncedCallback(onChange, { delay: 250 });
  if (typed === value) setTyped(null);
  return {
    value: typed ?? value,
    onChange({ currentTarget }: { currentTarget: HTMLInputElement }) {
      setTyped(currentTarget.value);
      debouncedChange(currentTarget.value);
    },
  };
}

export function SearchInput({ label, placeholder, ...props }: InputProps & { label: string; placeholder: string }) {
  return (
    <TextInput
      className="search"
      type="search"
      aria-label={label}
      placeholder={placeholder}
      leftSection={<Search size={16} />}
      {...useDebouncedInput(props)}
    />
  );
}

function TypedFilter({ filter, ...props }: InputProps & { filter: Extract<ListFilter, { kind: string }> }) {
  const typing = useDebouncedInput(props);
  if (filter.kind === "text")
    return <TextInput aria-label={filter.label} placeholder={filter.placeholder} {...typing} />;
  return (
    <TextInput
      className="day-filter"
      type="date"
      max="9998-12-31"
      aria-label={filter.label}
      leftSection={<span aria-hidden>{filter.label}</span>}
      leftSectionWidth={46}
      {...typing}
    />
  );
}

export function FilterInput({ filter, value, onChange }: InputProps & { filter: ListFilter }) {
  if (!("choices" in filter)) return <TypedFilter filter={filter} value={value} onChange={onChange} />;
  const choices = filter.choices.map(({ value, label }) => ({ value: String(value), label }));
  return (
    <NativeSelect
      aria-label={filter.label}
      data-set={value !== "" || undefined}
      data={[{ value: "", label: `Any ${filter.label.toLowerCase()}` }, ...choices]}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
