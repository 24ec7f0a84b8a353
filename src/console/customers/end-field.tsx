import { TextInput } from "@mantine/core";
import { asLocalTime, inputProps } from "../forms/fields";
import type { Binding } from "../forms/use-form";

/** The date in the user's time zone, as YYYY-MM-DD. */
export function localDayOf(moment: Date): string {
  return asLocalTime(moment.toISOString()).slice(0, 10);
}

export const endOfLocalDay = (day: string) => new Date(`${day}T23:59:59.999`).toISOString();

/** Asks for a day, and sets the end to its last moment. An end that the user doesn't edit keeps its time of day. */
export function EndField(props: Binding<string>) {
  return (
    <TextInput
      {...inputProps({ ...props, label: "Ends", help: "The last day of access. Never if empty." })}
      type="date"
      max="9999-12-30"
      defaultValue={props.value && localDayOf(new Date(props.value))}
      onChange={({ currentTarget: { value } }) => props.onChange(value && endOfLocalDay(value))}
    />
  );
}
