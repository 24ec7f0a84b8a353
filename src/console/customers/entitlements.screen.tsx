import { BadgeCheck, Ban, CalendarPlus } from "lucide-react";
import { mutate } from "../api/client";
import { recordOperations } from "../api/record-operations";
import { SoldLevelField, useAccessLevelChoices } from "../catalogue/choices";
import { CheckField, DateTimeField, NumberField, TextField } from "../forms/fields";
import { RecordDrawer } from "../forms/form-drawer";
import { Row } from "../forms/layout";
import { useForm } from "../forms/use-form";
import { graphql } from "../generated";
import { EntitlementRevokeDocument, type EntitlementRowFragment, type EntitlementStatus } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { confirmAction, deleteAction, editAction, formAction, NewButton, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Name, Status } from "../parts/values";
import { toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { CustomerField } from "./customer-field";
import { CustomerLink } from "./customer-link";
import { EndField } from "./end-field";
import { sourceName } from "./labels";
import { RenewalForm } from "./renewal-form";

graphql(`
  fragment EntitlementRow on Entitlement {
    id
    revision
    status
    startsAt
    expiresAt
    renews
    externalId
    source
    revokedAt
    revokedReason
    keepsPastReleases
    maxSites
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

const operations = recordOperations("Entitlement");

const blank = {
  customerId: "",
  accessLevel: "",
  startsAt: "",
  expiresAt: "",
  renews: false,
  externalId: "",
  keepsPastReleases: false,
  maxSites: null as number | null,
};

function EntitlementForm({ entitlement, customerId }: { entitlement?: EntitlementRowFragment; customerId?: string }) {
  const form = useForm(
    blank,
    entitlement ? { ...entitlement, accessLevel: entitlement.accessLevel.alias } : { customerId },
  );
  const { field } = form;
  // An entitlement with no external id is a gift. The source "manual" keeps shops and imports from changing it.
  const filled = () => ({ ...form.filled(), source: form.values.externalId.trim() ? undefined : "manual" });
  return (
    <RecordDrawer noun="entitlement" form={{ ...form, filled }} record={entitlement} operations={operations}>
      {!entitlement && !customerId && <CustomerField {...field("customerId")} />}
      <SoldLevelField required none="Choose…" {...field("accessLevel")} />
      <Row minWidth="13rem">
        <DateTimeField label="Starts" help="At once if empty." {...field("startsAt")} />
        <EndField {...field("expiresAt")} />
      </Row>
      <CheckField label="Renews itself" help="The customer gets no reminder before its end." {...field("renews")} />
      <NumberField
        label="Site limit"
        help="Empty for any number. A site's host is its own word, so this keeps honest customers honest."
        min={1}
        {...field("maxSites")}
      />
      <TextField
        label="External id"
        help="The order or subscription in your shop. Empty for a gift."
        {...field("externalId")}
      />
      <CheckField
        label="Keeps past releases"
        help="What was released before its end stays available after it."
        {...field("keepsPastReleases")}
      />
    </RecordDrawer>
  );
}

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
  const isRevokedForGood = status === "REVOKED" && entitlement.revokedReason !== "MISSING";
  const revoke = confirmAction(Ban, {
    title: `Revoke ${name}?`,
    text: "It ends now and for good, as for a refund, and stays on record.",
    verb: "Revoke",
    run: () => mutate(EntitlementRevokeDocument, { id }),
    done: `Revoked ${name}.`,
  });
  const renew = formAction("Renew", CalendarPlus, <RenewalForm entitlement={entitlement} name={name} />);
  return [
    editAction(<EntitlementForm entitlement={entitlement} />),
    !isRevokedForGood && entitlement.expiresAt !== null && renew,
    !isRevokedForGood && revoke,
    deleteAction(operations, id, name, {
      text: "For a refund, revoke it instead, so that your shop can't bring it back.",
    }),
  ];
}

/** A revocation ends an entitlement on its own day, unless it had run out by then. */
function End({ entitlement: { expiresAt, revokedAt } }: { entitlement: EntitlementRowFragment }) {
  if (!revokedAt) return <DateTime at={expiresAt} none="Never" />;
  const hadEnded = expiresAt !== null && expiresAt < revokedAt;
  return (
    <>
      <DateTime at={hadEnded ? expiresAt : revokedAt} />
      <div className="detail">
        {hadEnded ? "Revoked on " : expiresAt ? "Was until " : "Had no end"}
        {expiresAt && <DateTime at={hadEnded ? revokedAt : expiresAt} />}
      </div>
    </>
  );
}

export function EntitlementList({ customerId }: { customerId?: string }) {
  return (
    <RecordList
      noun="entitlements"
      query={operations.list}
      within={customerId ? { customerId } : undefined}
      searchHint={customerId ? "Level or external id" : "Customer, level or external id"}
      filters={[
        { name: "accessLevel", label: "Access level", choices: useAccessLevelChoices() },
        { name: "status", label: "Status", choices: toSelectOptions(statuses) },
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
        { title: "Sites", cell: ({ maxSites }) => maxSites ?? "Unlimited" },
        { title: "Source", cell: ({ source }) => sourceName(source) },
        { title: "Starts", cell: ({ startsAt }) => <DateTime at={startsAt} /> },
        { title: "Ends", sort: "EXPIRES_AT", cell: (entitlement) => <End entitlement={entitlement} /> },
      ]}
      menu={{ nameOf, actions }}
      tools={customerId && <NewButton form={<EntitlementForm customerId={customerId} />}>New entitlement</NewButton>}
      empty={{ icon: BadgeCheck, text: "An entitlement opens an access level to a customer, for a time or for good." }}
    />
  );
}

function EntitlementsPage() {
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

export const screen: Screen = {
  path: "/entitlements",
  needs: "manageCustomers",
  menu: { group: "Access", position: 20, label: "Entitlements", icon: BadgeCheck },
  Component: EntitlementsPage,
};
