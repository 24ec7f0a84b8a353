import { Cpu, ListMinus, ListPlus } from "lucide-react";
import { useRights } from "../api/viewer";
import { TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { EnvironmentRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { openOverlay } from "../parts/overlay";
import { Page } from "../parts/page";
import { Name, RecordLink } from "../parts/values";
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

const list = graphql(`
  query Environments($first: Int, $after: String, $filter: EnvironmentFilter, $orderBy: EnvironmentOrder) {
    list: environments(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...EnvironmentRow
      }
    }
  }
`);

const create = graphql(`
  mutation EnvironmentCreate($input: EnvironmentCreateInput!, $confirm: Boolean) {
    payload: environmentCreate(input: $input, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const update = graphql(`
  mutation EnvironmentUpdate($id: ID!, $revision: Int, $input: EnvironmentUpdateInput!, $confirm: Boolean) {
    payload: environmentUpdate(id: $id, revision: $revision, input: $input, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const remove = graphql(`
  mutation EnvironmentDelete($id: ID!, $cascade: Boolean, $confirm: Boolean) {
    payload: environmentDelete(id: $id, cascade: $cascade, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

function EnvironmentForm({ environment }: { environment?: EnvironmentRowFragment }) {
  const form = useForm({ key: "", title: "" }, environment);
  return (
    <RecordDrawer noun="environment" form={form} record={environment} create={create} update={update}>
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

export function EnvironmentsPage() {
  const { writeCatalogue, writeWholeCatalogue } = useRights();
  const platforms = new Set(useEnvironmentChoices().map(({ value }) => value.replace(/\/.*/s, "")));
  const actions = (environment: EnvironmentRowFragment): Actions => [
    writeWholeCatalogue && editAction(<EnvironmentForm environment={environment} />),
    {
      label: "Add to items",
      icon: ListPlus,
      run: () => openOverlay(<AssignmentForm environment={environment.key} adds />),
    },
    {
      label: "Remove from items",
      icon: ListMinus,
      run: () => openOverlay(<AssignmentForm environment={environment.key} adds={false} />),
    },
    writeWholeCatalogue && deleteAction({ mutation: remove, id: environment.id, name: environment.key }),
  ];
  return (
    <Page
      title="Environments"
      lead="What an item runs on. They decide which sites are offered an update."
      actions={writeWholeCatalogue && <NewButton form={<EnvironmentForm />}>New environment</NewButton>}
    >
      <RecordList
        noun="environments"
        query={list}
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
        blank={{ icon: Cpu, text: "Those of Joomla, PHP and the databases are made when an item first uses them." }}
      />
    </Page>
  );
}
