import { Eraser, LogIn, Merge, Users } from "lucide-react";
import { useNavigate } from "react-router";
import { mutate, query } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { useAccessLevelChoices } from "../catalogue/choices";
import { CustomFields } from "../fields/custom-fields";
import { CheckField, TagsField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { save } from "../forms/save";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { CustomerEraseDocument, SignInLinkCreateDocument, type CustomerRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, formAction, NewButton, type Actions } from "../parts/actions";
import { showToCopy } from "../parts/dialogs";
import { Page } from "../parts/page";
import { DateTime, Name, NoValue, Status, Tags } from "../parts/values";
import type { Screen } from "../shell/screens";
import { describeHoldings, holdingsQuery } from "./holdings";
import { MergeForm } from "./merge-form";

graphql(`
  fragment CustomerRow on Customer {
    id
    revision
    email
    name
    externalId
    sourceIds
    source
    otherEmails
    blocked
    language
    createdAt
    custom
    entitlements(first: 10, filter: { status: ACTIVE }) {
      nodes {
        accessLevel {
          title
        }
      }
    }
  }
`);

const operations = recordOperations("Customer");

function CustomerForm({ customer }: { customer?: CustomerRowFragment }) {
  const navigate = useNavigate();
  const form = useForm(
    {
      email: "",
      name: "",
      externalId: "",
      sourceIds: [] as string[],
      otherEmails: [] as string[],
      blocked: false,
      language: "",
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
      operations={operations}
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
      <TextField
        label="Language"
        help="Of mail to them, such as de. It follows their choice on the pages."
        {...field("language")}
      />
      {customer && <CheckField label="Blocked" help="All their Download IDs are refused." {...field("blocked")} />}
      <CustomFields kind="CUSTOMER" isNew={!customer} {...field("custom")} />
    </RecordDrawer>
  );
}

function showSignInLink({ id, email }: CustomerRowFragment) {
  const note = "It opens their account once, within an hour.";
  void save({
    send: () => mutate(SignInLinkCreateDocument, { input: { customerId: id, expiresInSeconds: 3600 } }),
    onDone: ({ url }) => showToCopy({ title: `Sign-in link for ${email}`, label: "Link", text: url ?? "", note }),
  });
}

export function customerActions(customer: CustomerRowFragment, onDeleted?: () => void): Actions {
  const { id, email } = customer;
  const erase = confirmAction(Eraser, {
    title: `Erase ${email}?`,
    text: "This deletes the customer with their entitlements and Download IDs, and takes their email, labels and addresses out of every log. It can't be undone.",
    extent: async () => `The customer has ${describeHoldings(await query(holdingsQuery, { id }))}.`,
    verb: "Erase",
    run: () => mutate(CustomerEraseDocument, { id }),
    done: "The customer is erased.",
    onDone: onDeleted,
  });
  return [
    editAction(<CustomerForm customer={customer} />),
    { label: "Sign-in link", icon: LogIn, run: () => showSignInLink(customer) },
    formAction("Merge", Merge, <MergeForm id={id} email={email} />),
    deleteAction(operations, id, email, { text: "Their Download IDs stop working.", onDone: onDeleted }),
    { ...erase, label: "Erase personal data", danger: true },
  ];
}

function CustomersPage() {
  return (
    <Page
      title="Customers"
      lead="The people and companies who hold Download IDs."
      actions={<NewButton form={<CustomerForm />}>New customer</NewButton>}
    >
      <RecordList
        noun="customers"
        query={operations.list}
        searchHint="Email, name or external id"
        filters={[
          { name: "accessLevel", label: "Access level", choices: useAccessLevelChoices() },
          { name: "blocked", label: "Status", choices: yesOrNo("Blocked", "Not blocked") },
        ]}
        columns={[
          {
            title: "Customer",
            sort: "EMAIL",
            cell: ({ id, email, name }) => (
              <Name to={`/customers/${id}`} detail={name}>
                {email}
              </Name>
            ),
          },
          {
            title: "Entitled to",
            cell: ({ blocked, entitlements }) =>
              blocked ? (
                <Status tone="bad">Blocked</Status>
              ) : (
                <Tags values={[...new Set(entitlements.nodes.map(({ accessLevel }) => accessLevel.title))]} />
              ),
          },
          { title: "External id", cell: ({ externalId, sourceIds }) => externalId ?? sourceIds[0] ?? <NoValue /> },
          { title: "Since", sort: "CREATED_AT", cell: ({ createdAt }) => <DateTime at={createdAt} /> },
        ]}
        menu={{ nameOf: ({ email }) => email, actions: (customer) => customerActions(customer) }}
        empty={{
          icon: Users,
          text: "Your shop can make them through the API. You can also import them, or add one here.",
        }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/customers",
  needs: "manageCustomers",
  menu: { group: "Access", position: 10, label: "Customers", icon: Users },
  Component: CustomersPage,
};
