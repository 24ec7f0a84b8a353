import { useNavigate } from "react-router";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, TagsField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import type { CustomerRowFragment } from "../generated/graphql";

const create = graphql(`
  mutation CustomerCreate($input: CustomerCreateInput!) {
    payload: customerCreate(input: $input, onlyNew: true) {
      customer {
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

const update = graphql(`
  mutation CustomerUpdate($id: ID!, $revision: Int, $input: CustomerUpdateInput!) {
    payload: customerUpdate(id: $id, revision: $revision, input: $input) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

export function CustomerForm({ customer }: { customer?: CustomerRowFragment }) {
  const navigate = useNavigate();
  const form = useForm(
    {
      email: "",
      name: "",
      externalId: "",
      sourceIds: [] as string[],
      otherEmails: [] as string[],
      blocked: false,
      custom: {},
    },
    customer,
  );
  const { field } = form;
  return (
    <RecordDrawer
      noun="customer"
      form={form}
      record={customer}
      create={create}
      update={update}
      onCreated={(payload) => void navigate(`/customers/${payload.customer?.id}`)}
    >
      <TextField label="Email" type="email" required {...field("email")} />
      <TextField label="Name" {...field("name")} />
      <TextField label="External id" help="Their id in your shop." {...field("externalId")} />
      {customer && (
        <TagsField
          label="Other ids"
          help="Each is a source, a colon and the id, such as ars:42."
          {...field("sourceIds")}
        />
      )}
      {customer && (
        <TagsField
          label="Other addresses"
          help="A sale to any of them goes to this customer."
          {...field("otherEmails")}
        />
      )}
      {customer && <CheckField label="Blocked" help="All their Download IDs are refused." {...field("blocked")} />}
      <CustomFields kind="CUSTOMER" isNew={!customer} {...field("custom")} />
    </RecordDrawer>
  );
}
