import { WandSparkles } from "lucide-react";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { LongTextField, NumberField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { ItemDefaultRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton } from "../parts/actions";
import { Name, NoValue, Tags } from "../parts/values";
import { AccessLevelField, EnvironmentsField, useEnvironmentChoices } from "./choices";
import { WithoutAccessFields } from "./without-access-fields";

graphql(`
  fragment ItemDefaultRow on ItemDefault {
    id
    revision
    pattern
    ordering
    title
    description
    noAccessUrl
    showLinksWithoutAccess
    environments {
      key
    }
    accessLevel {
      alias
      title
    }
  }
`);

const operations = recordOperations("ItemDefault");

function ItemDefaultForm({ stored, categoryId }: { stored?: ItemDefaultRowFragment; categoryId: string }) {
  const form = useForm(
    {
      categoryId,
      pattern: "",
      ordering: null as number | null,
      title: "",
      description: "",
      environments: [] as string[],
      accessLevel: "",
      showLinksWithoutAccess: null as boolean | null,
      noAccessUrl: "",
    },
    stored && {
      ...stored,
      accessLevel: stored.accessLevel?.alias,
      environments: stored.environments.map(({ key }) => key),
    },
  );
  const { field } = form;
  return (
    <RecordDrawer noun="item default" form={form} record={stored} operations={operations}>
      <Row>
        <TextField
          label="Pattern"
          code
          required
          placeholder="*-pro.zip"
          help="Matches a new item's file name."
          {...field("pattern")}
        />
        <NumberField label="Position" help="The lowest that matches is used." {...field("ordering")} />
      </Row>
      <FieldGroup legend="What a new item gets">
        <TextField label="Title" {...field("title")} />
        <LongTextField label="Description" {...field("description")} />
        <EnvironmentsField
          help="For the first file of a line. A later one takes those of the version before. Press Enter after each."
          {...field("environments")}
        />
        <AccessLevelField
          none="Not set"
          help="Public doesn't apply in a paid edition, or to a file that looks like a paid build."
          {...field("accessLevel")}
        />
        <WithoutAccessFields
          parent="edition"
          showLinks={field("showLinksWithoutAccess")}
          noAccessUrl={field("noAccessUrl")}
        />
      </FieldGroup>
    </RecordDrawer>
  );
}

export function ItemDefaultList({ categoryId }: { categoryId: string }) {
  const { writeCatalogue } = useRights();
  return (
    <RecordList
      noun="item defaults"
      query={operations.list}
      within={{ categoryId }}
      searchHint="Pattern, title or description"
      filters={[{ name: "environment", label: "Environment", choices: useEnvironmentChoices() }]}
      columns={[
        {
          title: "Pattern",
          sort: "PATTERN",
          cell: ({ pattern, title }) => (
            <Name detail={title}>
              <code>{pattern}</code>
            </Name>
          ),
        },
        { title: "Environments", cell: ({ environments }) => <Tags values={environments.map(({ key }) => key)} /> },
        { title: "Access", cell: ({ accessLevel }) => accessLevel?.title ?? <NoValue /> },
        { title: "Position", sort: "ORDERING", numeric: true, cell: ({ ordering }) => ordering },
      ]}
      menu={
        writeCatalogue && {
          nameOf: ({ pattern }) => pattern,
          actions: (stored) => [
            editAction(<ItemDefaultForm stored={stored} categoryId={categoryId} />),
            deleteAction(operations, stored.id, stored.pattern, { text: "Existing items stay as they are." }),
          ],
        }
      }
      tools={
        writeCatalogue && <NewButton form={<ItemDefaultForm categoryId={categoryId} />}>New item default</NewButton>
      }
      empty={{
        icon: WandSparkles,
        text: "A default gives each new file that matches its pattern a title and an access level. Its environments are for a file with no earlier version.",
      }}
    />
  );
}
