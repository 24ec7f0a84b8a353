import { useNavigate } from "react-router";
import { CategoryField } from "../catalogue/choices";
import { clients, extensionTypes } from "../catalogue/labels";
import { CheckField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { Client, ExtensionType, StreamRowFragment } from "../generated/graphql";
import { choicesOf } from "../parts/wording";

const create = graphql(`
  mutation UpdateStreamCreate($input: UpdateStreamCreateInput!, $confirm: Boolean) {
    payload: updateStreamCreate(input: $input, confirm: $confirm) {
      updateStream {
        id
      }
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

export const updateStream = graphql(`
  mutation UpdateStreamUpdate($id: ID!, $revision: Int, $input: UpdateStreamUpdateInput!, $confirm: Boolean) {
    payload: updateStreamUpdate(id: $id, revision: $revision, input: $input, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const blank = {
  categoryId: "",
  name: "",
  alias: "",
  pattern: "",
  type: "COMPONENT" as ExtensionType,
  element: "",
  folder: "",
  client: null as Client | null,
  enabled: true,
  listed: null as boolean | null,
};

const hasClient = (type: ExtensionType) => type === "MODULE" || type === "TEMPLATE";

export const patternHelp = "Picks the category's items by file name. * stands for any text, and ? for one character.";

export function StreamForm({ stream, categoryId }: { stream?: StreamRowFragment; categoryId?: string }) {
  const navigate = useNavigate();
  const form = useForm(
    blank,
    stream ? { ...stream, client: hasClient(stream.type) ? stream.client : null } : { categoryId },
  );
  const { field, values } = form;
  const setType = (type: ExtensionType) => form.set({ type, folder: "", client: hasClient(type) ? "SITE" : null });
  return (
    <RecordDrawer
      noun="update stream"
      form={form}
      record={stream}
      create={create}
      update={updateStream}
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
          <SelectField label="Type" choices={choicesOf(extensionTypes)} {...field("type")} onChange={setType} />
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
        {hasClient(values.type) && <SelectField label="Client" choices={choicesOf(clients)} {...field("client")} />}
      </FieldGroup>
    </RecordDrawer>
  );
}
