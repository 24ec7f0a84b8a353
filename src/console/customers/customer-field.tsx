import { Select } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useState } from "react";
import { useApi } from "../api/use-api";
import { inputProps, suggestionList } from "../forms/fields";
import type { Binding } from "../forms/use-form";
import { graphql } from "../generated";

const query = graphql(`
  query CustomerChoices($search: String) {
    customers(first: 7, filter: { search: $search }) {
      nodes {
        id
        email
      }
    }
  }
`);

/** There may be a great many customers, so the server does the searching. */
export function CustomerField({
  label = "Customer",
  except,
  ...props
}: Binding<string> & { label?: string; except?: string }) {
  const [typed, setTyped] = useState("");
  const [search] = useDebouncedValue(typed, 200);
  const { data } = useApi(query, { search: search || undefined });
  const choices = data?.customers.nodes
    .filter(({ id }) => id !== except)
    .map(({ id, email }) => ({ value: id, label: email }));
  // Said below the input, because a list with no options in it is an error to a screen reader.
  const help = choices?.length === 0 && <span role="status">No customer matches.</span>;
  return (
    <Select
      {...inputProps({ ...props, label, help, required: true, placeholder: "Search by email or name" })}
      searchable
      allowDeselect={false}
      data={choices}
      filter={({ options }) => options}
      {...suggestionList}
      onSearchChange={setTyped}
      value={props.value || null}
      onChange={(id) => props.onChange(id ?? "")}
    />
  );
}
