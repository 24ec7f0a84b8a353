import { TextCursorInput } from "lucide-react";
import { graphql } from "../generated";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton } from "../parts/actions";
import { Page } from "../parts/page";
import { Name, Status, Tags } from "../parts/values";
import { capitalise, choicesOf } from "../parts/wording";
import { DefinitionForm, recordKinds, useFieldTypes } from "./definition-form";

graphql(`
  fragment DefinitionRow on FieldDefinition {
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

const list = graphql(`
  query FieldDefinitions($first: Int, $after: String, $filter: FieldDefinitionFilter, $orderBy: FieldDefinitionOrder) {
    list: fieldDefinitions(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...DefinitionRow
      }
    }
  }
`);

const remove = graphql(`
  mutation FieldDefinitionDelete($id: ID!, $cascade: Boolean, $confirm: Boolean) {
    payload: fieldDefinitionDelete(id: $id, cascade: $cascade, confirm: $confirm) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const uses = ["required", "public", "searchable"] as const;

export function DefinitionsPage() {
  const types = useFieldTypes().map(({ name, label }) => ({ value: name, label }));
  return (
    <Page
      title="Custom fields"
      lead="Your own data, such as a price or a demo link. It appears in forms, imports and exports."
      actions={<NewButton form={<DefinitionForm />}>New field</NewButton>}
    >
      <RecordList
        noun="custom fields"
        query={list}
        searchHint="Label or key"
        filters={[
          { name: "recordKind", label: "Record", choices: choicesOf(recordKinds) },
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
            deleteAction({ mutation: remove, id: definition.id, name: definition.label }),
          ],
        }}
        blank={{
          icon: TextCursorInput,
          text: "Categories, releases, items, customers and Download IDs can each have fields of your own.",
        }}
      />
    </Page>
  );
}
