import { Group } from "@mantine/core";
import { Rss } from "lucide-react";
import { useNavigate } from "react-router";
import { recordOperations } from "../api/record-operations";
import { useRights } from "../api/viewer";
import { CategoryField, useCategoryChoices } from "../catalogue/choices";
import { clients, extensionTypes } from "../catalogue/labels";
import { CheckField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { Client, ExtensionType, UpdateStreamRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, visitAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, NoValue, RecordLink, Status } from "../parts/values";
import { toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";

graphql(`
  fragment UpdateStreamRow on UpdateStream {
    id
    revision
    name
    alias
    pattern
    type
    element
    folder
    client
    enabled
    listed
    xmlUrl
    category {
      id
      title
    }
  }
`);

const operations = recordOperations("UpdateStream");

const blank = {
  categoryId: "",
  name: "",
  alias: "",
  pattern: "",
  type: "COMPONENT" as ExtensionType,
  element: "",
  folder: "",
  client: "SITE" as Client | null,
  enabled: true,
  listed: null as boolean | null,
};

const hasClient = (type: ExtensionType) => type === "MODULE" || type === "TEMPLATE";

export const patternHelp = "Picks the category's items by file name. * stands for any text, and ? for one character.";

function StreamForm({ stream, categoryId }: { stream?: UpdateStreamRowFragment; categoryId?: string }) {
  const navigate = useNavigate();
  const form = useForm(blank, stream ?? { categoryId }, ({ type, folder, client }) => ({
    folder: type === "PLUGIN" ? folder : "",
    client: hasClient(type) ? client : null,
  }));
  const { field, values } = form;
  return (
    <RecordDrawer
      noun="update stream"
      form={form}
      record={stream}
      operations={operations}
      onCreated={({ updateStream }) => void navigate(`/streams/${updateStream?.id}`)}
    >
      {!stream && !categoryId && <CategoryField {...field("categoryId")} />}
      <Row>
        <TextField label="Name" required help="Joomla shows it for the update." {...field("name")} />
        <TextField
          label="Alias"
          code
          required={Boolean(stream)}
          placeholder="Made from the name"
          help="Its name in URLs. An old alias keeps working."
          {...field("alias")}
        />
      </Row>
      <TextField label="Pattern" code placeholder="com_example-*.zip" help={patternHelp} {...field("pattern")} />
      <CheckField label="Enabled" help="Otherwise its feeds answer 404." {...field("enabled")} />
      {stream && (
        <CheckField
          label="Listed in the collections"
          help="Of the editions of one extension, only one can be."
          {...field("listed")}
          value={values.listed === true}
        />
      )}
      <FieldGroup legend="The extension, as Joomla knows it">
        <Row>
          <SelectField label="Type" choices={toSelectOptions(extensionTypes)} {...field("type")} />
          <TextField
            label="Element"
            code
            required={values.type !== "FILE"}
            placeholder={values.type === "COMPONENT" ? "com_example" : undefined}
            {...field("element")}
          />
        </Row>
        {values.type === "PLUGIN" && (
          <TextField label="Folder" code required help="The plugin's group, such as system." {...field("folder")} />
        )}
        {hasClient(values.type) && (
          <SelectField label="Client" choices={toSelectOptions(clients)} {...field("client")} />
        )}
      </FieldGroup>
    </RecordDrawer>
  );
}

export function useStreamActions(onDeleted?: () => void) {
  const { writeCatalogue } = useRights();
  return (stream: UpdateStreamRowFragment): Actions => [
    writeCatalogue && editAction(<StreamForm stream={stream} />),
    stream.enabled && visitAction("Open the feed", stream.xmlUrl),
    writeCatalogue &&
      deleteAction(operations, stream.id, stream.name, {
        text: "Sites that read it get no more updates, and aren't told.",
        onDone: onDeleted,
      }),
  ];
}

export function StreamStatus({ stream: { enabled, listed } }: { stream: UpdateStreamRowFragment }) {
  return (
    <Group gap={4}>
      <Status tone={enabled ? "good" : "plain"}>{enabled ? "Enabled" : "Disabled"}</Status>
      {!listed && <Status tone="plain">Unlisted</Status>}
    </Group>
  );
}

function NewStream({ categoryId }: { categoryId?: string }) {
  return useRights().writeCatalogue && <NewButton form={<StreamForm categoryId={categoryId} />}>New stream</NewButton>;
}

export function StreamList({ categoryId }: { categoryId?: string }) {
  const categories = useCategoryChoices();
  return (
    <RecordList
      noun="update streams"
      query={operations.list}
      within={categoryId ? { categoryId } : undefined}
      searchHint="Name, element or pattern"
      filters={[
        !categoryId && { name: "categoryId", label: "Category", choices: categories },
        { name: "type", label: "Type", choices: toSelectOptions(extensionTypes) },
        { name: "enabled", label: "Status", choices: yesOrNo("Enabled", "Disabled") },
      ]}
      columns={[
        {
          title: "Name",
          sort: "NAME",
          cell: ({ id, name, alias }) => (
            <Name to={`/streams/${id}`} detail={alias}>
              {name}
            </Name>
          ),
        },
        !categoryId && {
          title: "Category",
          cell: ({ category }) => <RecordLink to={`/categories/${category.id}`}>{category.title}</RecordLink>,
        },
        {
          title: "Extension",
          sort: "ELEMENT",
          cell: ({ type, folder, element }) => (
            <>
              {extensionTypes[type]}
              <div className="detail">
                {folder && `${folder}/`}
                {element}
              </div>
            </>
          ),
        },
        {
          title: "Pattern",
          cell: ({ pattern }) => (pattern ? <code>{pattern}</code> : <NoValue>Pinned items only</NoValue>),
        },
        { title: "Status", cell: (stream) => <StreamStatus stream={stream} /> },
      ]}
      menu={{ nameOf: ({ name }) => name, actions: useStreamActions() }}
      tools={categoryId && <NewStream categoryId={categoryId} />}
      empty={{ icon: Rss, text: "Publishing a package makes its stream for you, or you can make one here." }}
    />
  );
}

function StreamsPage() {
  return (
    <Page
      title="Update streams"
      lead="A stream is the feed that Joomla reads for one extension, or for one edition of it."
      actions={<NewStream />}
    >
      <StreamList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/streams",
  needs: "readCatalogue",
  menu: { group: "Catalogue", position: 40, label: "Update streams", icon: Rss },
  Component: StreamsPage,
};
