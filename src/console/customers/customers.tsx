import { Eraser, LogIn, Merge, Users } from "lucide-react";
import { mutate } from "../api/client";
import { useAccessLevelChoices } from "../catalogue/choices";
import { graphql } from "../generated";
import type { CustomerRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { askFirst, showToCopy } from "../parts/dialogs";
import { perform } from "../parts/feedback";
import { openOverlay } from "../parts/overlay";
import { Page } from "../parts/page";
import { Moment, Name, Nothing, Status, Tags } from "../parts/values";
import { CustomerForm } from "./customer-form";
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
    createdAt
    custom
  }
`);

const list = graphql(`
  query Customers($first: Int, $after: String, $filter: CustomerFilter, $orderBy: CustomerOrder) {
    list: customers(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...CustomerRow
        entitlements(first: 10, filter: { status: ACTIVE }) {
          nodes {
            accessLevel {
              title
            }
          }
        }
      }
    }
  }
`);

const remove = graphql(`
  mutation CustomerDelete($id: ID!, $cascade: Boolean) {
    payload: customerDelete(id: $id, cascade: $cascade) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const erase = graphql(`
  mutation CustomerErase($id: ID!) {
    payload: customerErase(id: $id) {
      userErrors {
        ...Error
      }
    }
  }
`);

const makeSignInLink = graphql(`
  mutation SignInLinkCreate($customerId: ID) {
    payload: signInLinkCreate(input: { customerId: $customerId, expiresInSeconds: 3600 }) {
      url
      userErrors {
        ...Error
      }
    }
  }
`);

function showSignInLink({ id, email }: CustomerRowFragment) {
  perform(mutate(makeSignInLink, { customerId: id }), ({ url }) =>
    showToCopy({
      title: `Sign-in link for ${email}`,
      label: "Link",
      text: url ?? "",
      note: "It opens their account once, within an hour.",
    }),
  );
}

export function customerActions(customer: CustomerRowFragment, onDeleted?: () => void): Actions {
  const { id, email } = customer;
  const askToErase = () =>
    askFirst({
      title: `Erase ${email}?`,
      text: "This deletes the customer with their entitlements and Download IDs, and takes their email, labels and addresses out of every log. It can't be undone.",
      verb: "Erase",
      run: () => mutate(erase, { id }),
      done: "The customer is erased.",
      onDone: onDeleted,
    });
  return [
    editAction(<CustomerForm customer={customer} />),
    { label: "Sign-in link", icon: LogIn, run: () => showSignInLink(customer) },
    { label: "Merge", icon: Merge, run: () => openOverlay(<MergeForm id={id} email={email} />) },
    deleteAction({ mutation: remove, id, name: email, text: "Their Download IDs stop working.", onDone: onDeleted }),
    { label: "Erase personal data", icon: Eraser, danger: true, run: askToErase },
  ];
}

export function CustomersPage() {
  return (
    <Page
      title="Customers"
      lead="The people and companies who hold Download IDs."
      actions={<NewButton form={<CustomerForm />}>New customer</NewButton>}
    >
      <RecordList
        noun="customers"
        query={list}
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
          { title: "External id", cell: ({ externalId, sourceIds }) => externalId ?? sourceIds[0] ?? <Nothing /> },
          { title: "Since", sort: "CREATED_AT", cell: ({ createdAt }) => <Moment at={createdAt} /> },
        ]}
        menu={{ nameOf: ({ email }) => email, actions: (customer) => customerActions(customer) }}
        blank={{
          icon: Users,
          text: "Your shop can make them through the API. You can also import them, or add one here.",
        }}
      />
    </Page>
  );
}
