import { TextCursorInput } from "lucide-react";
import { useState } from "react";
import { recordOperations } from "../api/record-operations";
import { useApi } from "../api/use-api";
import { CheckField, NumberField, SelectField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { FieldGroup, Row } from "../forms/layout";
import { bindMembers, useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { ControlFragment, FieldDefinitionRowFragment, RecordKind } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Status, Tags } from "../parts/values";
import { capitalise, toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { ControlField } from "./control-field";

graphql(`
  fragment FieldDefinitionRow on FieldDefinition {
    id
    revision
    recordKind
    key
    label
    description
    type
    parameters
    defaultValue
    required
    public
    searchable
    ordering
    control {
      ...Control
    }
  }
`);

const operations = recordOperations("FieldDefinition");

const typesQuery = graphql(`
  query FieldTypes {
    fieldTypes {
      name
      label
      description
      recordKinds
      parameters {
        name
        label
        description
        defaultValue
        control {
          ...Control
        }
      }
    }
  }
`);

const recordKinds: Record<RecordKind, string> = {
  CATEGORY: "Category",
  RELEASE: "Release",
  ITEM: "Item",
  CUSTOMER: "Customer",
  DOWNLOAD_ID: "Download ID",
};

const useFieldTypes = () => useApi(typesQuery, {}).data?.fieldTypes ?? [];

const blank = {
  recordKind: "CATEGORY" as RecordKind,
  label: "",
  key: "",
  description: "",
  type: "text",
  parameters: {} as Record<string, unknown>,
  defaultValue: null as unknown,
  required: false,
  public: false,
  searchable: false,
  ordering: null as number | null,
};

/** The server describes a field's input only once the field is saved. Until then its default is typed as text. */
const plainText: ControlFragment = { kind: "TEXT", options: null, min: null, max: null, step: null, placeholder: null };

function DefinitionForm({ definition }: { definition?: FieldDefinitionRowFragment }) {
  const form = useForm(blank, definition);
  const { field, values } = form;
  const types = useFieldTypes().filter(({ recordKinds }) => recordKinds.includes(values.recordKind));
  const type = types.find(({ name }) => name === values.type);
  const control = (definition?.type === values.type && definition.control) || plainText;
  // Each type has parameters of its own, which come back when it is chosen again.
  const [earlier, setEarlier] = useState<Record<string, Partial<typeof blank>>>({});
  function setType(name: string) {
    setEarlier({ ...earlier, [values.type]: { parameters: values.parameters, defaultValue: values.defaultValue } });
    form.set({ type: name, parameters: {}, defaultValue: null, ...earlier[name] });
  }

  return (
    <RecordDrawer noun="custom field" form={form} record={definition} operations={operations}>
      <Row>
        <TextField label="Label" required {...field("label")} />
        <TextField
          label="Key"
          code
          required
          disabled={Boolean(definition)}
          help="Its name in the API and in imports. It can't be changed."
          {...field("key")}
        />
      </Row>
      <TextField label="Description" help="Shown below its input." {...field("description")} />
      <Row>
        <SelectField
          label="For each"
          disabled={Boolean(definition)}
          choices={toSelectOptions(recordKinds)}
          {...field("recordKind")}
        />
        <SelectField
          label="Type"
          help={type?.description}
          choices={types.map(({ name, label }) => ({ value: name, label }))}
          {...field("type")}
          onChange={setType}
        />
      </Row>
      {type && type.parameters.length > 0 && (
        <FieldGroup legend="Parameters" key={type.name}>
          {type.parameters.map(({ name, label, description, defaultValue, control }) => (
            <ControlField
              key={name}
              label={label}
              help={description}
              control={control}
              {...bindMembers(field("parameters"))(name)}
              {...(!Object.hasOwn(values.parameters, name) && { value: defaultValue })}
            />
          ))}
        </FieldGroup>
      )}
      <FieldGroup legend="Use">
        <CheckField label="Required" {...field("required")} />
        <CheckField label="Public" help="Shown on the public pages and in the JSON feed." {...field("public")} />
        <CheckField
          label="Searchable"
          help="A filter in the API and, if public, on the public pages."
          {...field("searchable")}
        />
        <Row>
          <NumberField label="Position" help="Among the fields, lowest first." {...field("ordering")} />
          <ControlField label="Default" help="For a new record." control={control} {...field("defaultValue")} />
        </Row>
      </FieldGroup>
    </RecordDrawer>
  );
}

const uses = ["required", "public", "searchable"] as const;

function DefinitionsPage() {
  const types = useFieldTypes().map(({ name, label }) => ({ value: name, label }));
  return (
    <Page
      title="Custom fields"
      lead="Your own data, such as a price or a demo link. It appears in forms, imports and exports."
      actions={<NewButton form={<DefinitionForm />}>New field</NewButton>}
    >
      <RecordList
        noun="custom fields"
        query={operations.list}
        searchHint="Label or key"
        filters={[
          { name: "recordKind", label: "Record", choices: toSelectOptions(recordKinds) },
          { name: "type", label: "Type", choices: types },
        ]}
        columns={[
          { title: "Label", sort: "LABEL", cell: ({ label, key }) => <Name detail={key}>{label}</Name> },
          { title: "For each", cell: ({ recordKind }) => recordKinds[recordKind] },
          {
            title: "Type",
            cell: ({ type, control }) => (
              <>
                {types.find(({ value }) => value === type)?.label ?? type}{" "}
                {!control && <Status tone="warn">Plugin missing</Status>}
              </>
            ),
          },
          {
            title: "Use",
            cell: (definition) => <Tags values={uses.filter((use) => definition[use]).map(capitalise)} />,
          },
          { title: "Position", sort: "ORDERING", numeric: true, cell: ({ ordering }) => ordering },
        ]}
        menu={{
          nameOf: ({ label }) => label,
          actions: (definition) => [
            editAction(<DefinitionForm definition={definition} />),
            deleteAction(operations, definition.id, definition.label),
          ],
        }}
        empty={{
          icon: TextCursorInput,
          text: "Categories, releases, items, customers and Download IDs can each have fields of your own.",
        }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/fields",
  needs: "administer",
  menu: { group: "Data", position: 30, label: "Custom fields", icon: TextCursorInput },
  Component: DefinitionsPage,
};
