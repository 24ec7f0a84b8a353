import { Cpu, ListMinus, ListPlus } from "lucide-react";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { EnvironmentRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, formAction, NewButton, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, RecordLink } from "../parts/values";
import type { Screen } from "../shell/screens";
import { useEnvironmentChoices } from "./choices";
import { AssignmentForm } from "./environment-assignment";

graphql(`
  fragment EnvironmentRow on Environment {
    id
    revision
    key
    title
  }
`);

const operations = recordOperations("Environment");

function EnvironmentForm({ environment }: { environment?: EnvironmentRowFragment }) {
  const form = useForm({ key: "", title: "" }, environment);
  return (
    <RecordDrawer noun="environment" form={form} record={environment} operations={operations}>
      <TextField
        label="Key"
        code
        required
        disabled={Boolean(environment)}
        help="platform/version, such as joomla/5, joomla/4.4+ or php/8.1."
        {...form.field("key")}
      />
      <TextField label="Title" placeholder="Made from the key" {...form.field("title")} />
    </RecordDrawer>
  );
}

function EnvironmentsPage() {
  const { writeCatalogue, writeWholeCatalogue } = useRights();
  const platforms = new Set(useEnvironmentChoices().map(({ value }) => value.replace(/\/.*/s, "")));
  const actions = (environment: EnvironmentRowFragment): Actions => [
    writeWholeCatalogue && editAction(<EnvironmentForm environment={environment} />),
    formAction("Add to items", ListPlus, <AssignmentForm environment={environment.key} adds />),
    formAction("Remove from items", ListMinus, <AssignmentForm environment={environment.key} adds={false} />),
    writeWholeCatalogue && deleteAction(operations, environment.id, environment.key),
  ];
  return (
    <Page
      title="Environments"
      lead="What an item runs on. They decide which sites are offered an update."
      actions={writeWholeCatalogue && <NewButton form={<EnvironmentForm />}>New environment</NewButton>}
    >
      <RecordList
        noun="environments"
        query={operations.list}
        searchHint="Key or title"
        filters={[
          { name: "platform", label: "Platform", choices: [...platforms].map((value) => ({ value, label: value })) },
        ]}
        columns={[
          { title: "Title", sort: "TITLE", cell: ({ title }) => <Name>{title}</Name> },
          { title: "Key", sort: "KEY", cell: ({ key }) => <code>{key}</code> },
          {
            title: "Used by",
            cell: ({ key }) => (
              <RecordLink to={`/items?environment=${encodeURIComponent(key)}`}>See its items</RecordLink>
            ),
          },
        ]}
        menu={writeCatalogue && { nameOf: ({ key }) => key, actions }}
        empty={{ icon: Cpu, text: "Those of Joomla, PHP and the databases are made when an item first uses them." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/environments",
  needs: "readCatalogue",
  menu: { group: "Catalogue", position: 50, label: "Environments", icon: Cpu },
  Component: EnvironmentsPage,
};
