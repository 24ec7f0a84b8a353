import { useWholeList } from "../api/use-api";
import { useRights } from "../api/viewer";
import { SelectField, TagsField, type FieldProps } from "../forms/fields";
import { graphql } from "../generated";
import type { Choice } from "../parts/wording";

const categoriesQuery = graphql(`
  query CategoryChoices($after: String) {
    list: categories(first: 500, after: $after, orderBy: { field: TITLE }) {
      nodes {
        id
        alias
        title
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

const accessLevelsQuery = graphql(`
  query AccessLevelChoices($after: String) {
    list: accessLevels(first: 500, after: $after) {
      nodes {
        alias
        title
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

const environmentsQuery = graphql(`
  query EnvironmentChoices($after: String) {
    list: environments(first: 500, after: $after, orderBy: { field: KEY }) {
      nodes {
        key
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

const streamsQuery = graphql(`
  query StreamChoices($after: String) {
    list: updateStreams(first: 500, after: $after, orderBy: { field: NAME }) {
      nodes {
        id
        alias
        name
        category {
          id
          alias
        }
      }
      pageInfo {
        ...Paging
      }
    }
  }
`);

export const PUBLIC = "public";

/** Every server has these, and nobody is entitled to them. */
export const builtInLevels = new Map([
  [PUBLIC, "Anyone"],
  ["registered", "Anyone with a valid Download ID"],
]);

export function useCategoryChoices(by: "id" | "alias" = "id"): Choice<string>[] {
  const { data = [] } = useWholeList(categoriesQuery, { pause: !useRights().readCatalogue });
  return data.map((category) => ({ value: category[by], label: category.title }));
}

export function useAccessLevelChoices(): Choice<string>[] {
  return (useWholeList(accessLevelsQuery).data ?? []).map(({ alias, title }) => ({ value: alias, label: title }));
}

export function useEnvironmentChoices(): Choice<string>[] {
  return (useWholeList(environmentsQuery).data ?? []).map(({ key }) => ({ value: key, label: key }));
}

export function useStreams() {
  return useWholeList(streamsQuery).data ?? [];
}

/** `none` is the label of the empty choice, where there is one. */
type ChoiceFieldProps = Omit<FieldProps<string>, "label"> & { label?: string; none?: string };

function withNone(none: string | undefined, choices: Choice<string>[]) {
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
