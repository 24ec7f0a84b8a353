import { useWholeList } from "../api/use-api";
import { useRights } from "../api/viewer";
import { SelectField, TagsField, type FieldProps } from "../forms/fields";
import { graphql } from "../generated";
import {
  AccessLevelChoiceListDocument,
  CategoryChoiceListDocument,
  EnvironmentChoiceListDocument,
  UpdateStreamChoiceListDocument,
} from "../generated/graphql";
import type { SelectOption } from "../parts/wording";

graphql(`
  fragment CategoryChoiceRow on Category {
    id
    alias
    title
  }
`);

graphql(`
  fragment AccessLevelChoiceRow on AccessLevel {
    alias
    title
  }
`);

graphql(`
  fragment EnvironmentChoiceRow on Environment {
    key
  }
`);

graphql(`
  fragment UpdateStreamChoiceRow on UpdateStream {
    id
    alias
    name
    category {
      id
      alias
    }
  }
`);

export const PUBLIC = "public";

/** Every server has these two levels. They aren't sold, so no entitlement names them. */
export const builtInLevels = new Map([
  [PUBLIC, "Anyone"],
  ["registered", "Anyone with a valid Download ID"],
]);

export function useCategoryChoices(by: "id" | "alias" = "id"): SelectOption<string>[] {
  const categories = useWholeList(CategoryChoiceListDocument, { sort: "TITLE", pause: !useRights().readCatalogue });
  return categories.map((category) => ({ value: category[by], label: category.title }));
}

export function useAccessLevelChoices(): SelectOption<string>[] {
  return useWholeList(AccessLevelChoiceListDocument).map(({ alias, title }) => ({ value: alias, label: title }));
}

export function useEnvironmentChoices(): SelectOption<string>[] {
  return useWholeList(EnvironmentChoiceListDocument, { sort: "KEY" }).map(({ key }) => ({ value: key, label: key }));
}

export function useStreams() {
  return useWholeList(UpdateStreamChoiceListDocument, { sort: "NAME" });
}

/** `none` is the label of the empty choice, where there is one. */
type ChoiceFieldProps = Omit<FieldProps<string>, "label"> & { label?: string; none?: string };

function withNone(none: string | undefined, choices: SelectOption<string>[]) {
  return none ? [{ value: "", label: none }, ...choices] : choices;
}

export function CategoryField({ by, none, ...props }: ChoiceFieldProps & { by?: "id" | "alias" }) {
  return (
    <SelectField
      label="Category"
      required={!none}
      {...props}
      choices={withNone(none ?? "Choose…", useCategoryChoices(by))}
    />
  );
}

export function AccessLevelField({ none, ...props }: ChoiceFieldProps) {
  return <SelectField label="Access level" {...props} choices={withNone(none, useAccessLevelChoices())} />;
}

export function EnvironmentsField(props: Omit<FieldProps<string[]>, "label">) {
  const suggestions = useEnvironmentChoices().map(({ value }) => value);
  return (
    <TagsField
      label="Environments"
      help="Such as joomla/5, joomla/4.4+ or php/8.1. Press Enter after each."
      suggestions={suggestions}
      {...props}
    />
  );
}

/** Offers only the levels that are sold. */
export function SoldLevelField({ none, ...props }: ChoiceFieldProps) {
  const sold = useAccessLevelChoices().filter(({ value }) => !builtInLevels.has(value));
  return <SelectField label="Access level" {...props} choices={withNone(none, sold)} />;
}
