import { Lock } from "lucide-react";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { ChecksField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { AccessLevelRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Tags } from "../parts/values";
import type { Screen } from "../shell/screens";
import { aliasFromTitle } from "./aliases";
import { builtInLevels, useAccessLevelChoices } from "./choices";

graphql(`
  fragment AccessLevelRow on AccessLevel {
    id
    revision
    alias
    title
    includes {
      alias
      title
    }
  }
`);

const operations = recordOperations("AccessLevel");

interface FormProps {
  level?: AccessLevelRowFragment;
  onCreated?: (alias: string) => void;
}

export function AccessLevelForm({ level, onCreated }: FormProps) {
  const form = useForm(
    { title: "", alias: "", includes: [] as string[] },
    level && { ...level, includes: level.includes.map(({ alias }) => alias) },
    ({ alias, title }) => ({ alias: alias.trim() || aliasFromTitle(title) }),
  );
  const isBuiltIn = builtInLevels.has(level?.alias ?? "");
  const others = useAccessLevelChoices().filter(({ value }) => value !== level?.alias && !builtInLevels.has(value));
  return (
    <RecordDrawer
      noun="access level"
      form={form}
      record={level}
      operations={operations}
      onCreated={() => onCreated?.(form.filled().alias)}
    >
      <TextField label="Title" required {...form.field("title")} />
      <TextField
        label="Alias"
        code
        required={Boolean(level)}
        placeholder={aliasFromTitle(form.values.title) || "Made from the title"}
        disabled={isBuiltIn}
        help="Its name for your shop, imports and the command line: a-z, 0-9 and -."
        {...form.field("alias")}
      />
      {!isBuiltIn && others.length > 0 && (
        <ChecksField
          label="Includes"
          help="A level that includes others is a bundle."
          choices={others}
          {...form.field("includes")}
        />
      )}
    </RecordDrawer>
  );
}

function AccessLevelsPage() {
  const { administer } = useRights();
  return (
    <Page
      title="Access levels"
      lead="What you sell. A download must pass the levels of its category, its release and its item."
      actions={administer && <NewButton form={<AccessLevelForm />}>New access level</NewButton>}
    >
      <RecordList
        noun="access levels"
        query={operations.list}
        searchHint="Title or alias"
        filters={[{ name: "includes", label: "Included level", choices: useAccessLevelChoices() }]}
        columns={[
          {
            title: "Title",
            sort: "TITLE",
            cell: ({ title, alias }) => <Name detail={builtInLevels.get(alias)}>{title}</Name>,
          },
          { title: "Alias", sort: "ALIAS", cell: ({ alias }) => <code>{alias}</code> },
          { title: "Includes", cell: ({ includes }) => <Tags values={includes.map(({ title }) => title)} /> },
        ]}
        menu={
          administer && {
            nameOf: ({ title }) => title,
            actions: (level) => [
              editAction(<AccessLevelForm level={level} />),
              !builtInLevels.has(level.alias) && deleteAction(operations, level.id, level.title),
            ],
          }
        }
        empty={{ icon: Lock, text: "Make one for each thing that you sell." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/access-levels",
  menu: { group: "Access", position: 40, label: "Access levels", icon: Lock },
  Component: AccessLevelsPage,
};
