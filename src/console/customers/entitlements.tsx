import { BadgeCheck, Ban, CalendarPlus } from "lucide-react";
import { mutate } from "../api/client";
import { useAccessLevelChoices } from "../catalogue/choices";
import { graphql } from "../generated";
import type { EntitlementRowFragment, EntitlementStatus } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { deleteAction, editAction, NewButton, type Actions } from "../parts/actions";
import { askFirst } from "../parts/dialogs";
import { openOverlay } from "../parts/overlay";
import { Page } from "../parts/page";
import { Moment, Name, Status } from "../parts/values";
import { choicesOf } from "../parts/wording";
import { CustomerLink } from "./customer-link";
import { EntitlementForm } from "./entitlement-form";
import { RenewalForm } from "./renewal-form";
import { sourceName } from "./sources";

graphql(`
  fragment EntitlementRow on Entitlement {
    id
    revision
    status
    startsAt
    expiresAt
    externalId
    source
    revokedReason
    keepsPastReleases
    accessLevel {
      alias
      title
    }
    customer {
      id
      email
    }
  }
`);

const list = graphql(`
  query Entitlements($first: Int, $after: String, $filter: EntitlementFilter, $orderBy: EntitlementOrder) {
    list: entitlements(first: $first, after: $after, filter: $filter, orderBy: $orderBy) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...EntitlementRow
      }
    }
  }
`);

const revoke = graphql(`
  mutation EntitlementRevoke($id: ID!) {
    payload: entitlementRevoke(id: $id) {
      userErrors {
        ...Error
      }
    }
  }
`);

const remove = graphql(`
  mutation EntitlementDelete($id: ID!) {
    payload: entitlementDelete(id: $id) {
      userErrors {
        ...Error
      }
      warnings {
        message
      }
    }
  }
`);

const statuses: Record<EntitlementStatus, string> = {
  ACTIVE: "Active",
  PENDING: "Pending",
  EXPIRED: "Expired",
  REVOKED: "Revoked",
};
const revocations = { MANUAL: "Revoked", REFUND: "Refunded", MISSING: "Missing from import" };
const tones = { ACTIVE: "good", PENDING: "info", EXPIRED: "warn", REVOKED: "bad" } as const;

const nameOf = ({ accessLevel, customer }: EntitlementRowFragment) => `${accessLevel.title} for ${customer.email}`;

function actions(entitlement: EntitlementRowFragment): Actions {
  const { id, status } = entitlement;
  const name = nameOf(entitlement);
  const isOverForGood = status === "REVOKED" && entitlement.revokedReason !== "MISSING";
  const askToRevoke = () =>
    askFirst({
      title: `Revoke ${name}?`,
      text: "It ends now and for good, as for a refund, and stays on record.",
      verb: "Revoke",
      run: () => mutate(revoke, { id }),
      done: `Revoked ${name}.`,
    });
  const renew = () => openOverlay(<RenewalForm entitlement={entitlement} name={name} />);
  return [
    editAction(<EntitlementForm entitlement={entitlement} />),
    !isOverForGood && entitlement.expiresAt !== null && { label: "Renew", icon: CalendarPlus, run: renew },
    !isOverForGood && { label: "Revoke", icon: Ban, run: askToRevoke },
    deleteAction({
      mutation: remove,
      id,
      name,
      text: "For a refund, revoke it instead, so that your shop can't bring it back.",
    }),
  ];
}

export function EntitlementList({ customerId }: { customerId?: string }) {
  return (
    <RecordList
      noun="entitlements"
      query={list}
      within={customerId ? { customerId } : undefined}
      searchHint="External id or level's alias"
      filters={[
        { name: "accessLevel", label: "Access level", choices: useAccessLevelChoices() },
        { name: "status", label: "Status", choices: choicesOf(statuses) },
      ]}
      columns={[
        {
          title: "Access level",
          sort: "ACCESS_LEVEL",
          cell: ({ accessLevel, externalId }) => <Name detail={externalId}>{accessLevel.title}</Name>,
        },
        !customerId && { title: "Customer", cell: ({ customer }) => <CustomerLink customer={customer} /> },
        {
          title: "Status",
          cell: ({ status, revokedReason }) => (
            <Status tone={tones[status]}>{revokedReason ? revocations[revokedReason] : statuses[status]}</Status>
          ),
        },
        { title: "Source", cell: ({ source }) => sourceName(source) },
        { title: "Starts", cell: ({ startsAt }) => <Moment at={startsAt} /> },
        { title: "Ends", sort: "EXPIRES_AT", cell: ({ expiresAt }) => <Moment at={expiresAt} none="Never" /> },
      ]}
      menu={{ nameOf, actions }}
      tools={customerId && <NewButton form={<EntitlementForm customerId={customerId} />}>New entitlement</NewButton>}
      blank={{ icon: BadgeCheck, text: "An entitlement opens an access level to a customer, for a time or for good." }}
    />
  );
}

export function EntitlementsPage() {
  return (
    <Page
      title="Entitlements"
      lead="Who has bought what, and until when."
      actions={<NewButton form={<EntitlementForm />}>New entitlement</NewButton>}
    >
      <EntitlementList />
    </Page>
  );
}
