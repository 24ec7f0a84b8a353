import { Globe, Unlink } from "lucide-react";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { CustomerLink } from "../customers/customer-link";
import { keyLabel } from "../customers/labels";
import { graphql } from "../generated";
import { SiteDeleteDocument, SiteListDocument, type SitePlace, type SiteRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { confirmAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Facts, Name, NoValue, Status, Tags, type Tone } from "../parts/values";
import { formatCount, formatNumber } from "../parts/wording";
import type { Screen } from "../shell/screens";

graphql(`
  fragment SiteRow on Site {
    id
    name
    place
    joomla
    firstSeenAt
    lastSeenAt
    installations {
      name
      version
    }
    customer {
      id
      email
    }
    downloadId {
      label
      primary
    }
  }
`);

const limitsQuery = graphql(`
  query SiteLimits($id: ID!) {
    customer(id: $id) {
      siteLimits {
        accessLevel {
          title
        }
        sitesUsed
        maxSites
      }
    }
  }
`);

const places: Record<SitePlace, [Tone, string]> = {
  TAKEN: ["good", "Has a place"],
  STAGING: ["info", "Staging"],
  OVER_LIMIT: ["bad", "Over the limit"],
  NONE: ["plain", "No place"],
};

function actions({ id, name, place }: SiteRowFragment): Actions {
  const remove = confirmAction(Unlink, {
    title: `Remove ${name}?`,
    text: `${place === "TAKEN" ? "Its place is free at once. " : ""}It comes back with its next download, if there is room then. To shut it out, regenerate its Download ID.`,
    verb: "Remove",
    run: () => mutate(SiteDeleteDocument, { id }),
    done: `Removed ${name}.`,
  });
  return [remove];
}

const keyName = ({ downloadId: key }: SiteRowFragment) => key && keyLabel(key);

function SiteList({ customerId }: { customerId?: string }) {
  return (
    <RecordList
      noun="sites"
      query={SiteListDocument}
      within={customerId ? { customerId } : undefined}
      searchHint={customerId ? "Host, extension or version" : "Host, email, extension or version"}
      defaultOrder={{ field: "LAST_SEEN_AT", direction: "DESC" }}
      columns={[
        { title: "Site", sort: "HOST", cell: (site) => <Name detail={keyName(site)}>{site.name}</Name> },
        !customerId && { title: "Customer", cell: ({ customer }) => <CustomerLink customer={customer} /> },
        { title: "Place", cell: ({ place }) => <Status tone={places[place][0]}>{places[place][1]}</Status> },
        {
          title: "Runs",
          cell: ({ installations }) => (
            <Tags values={installations.map(({ name, version }) => [name, version].filter(Boolean).join(" "))} />
          ),
        },
        { title: "Joomla", cell: ({ joomla }) => joomla ?? <NoValue /> },
        { title: "First seen", sort: "FIRST_SEEN_AT", cell: ({ firstSeenAt }) => <DateTime at={firstSeenAt} /> },
        { title: "Last seen", sort: "LAST_SEEN_AT", cell: ({ lastSeenAt }) => <DateTime at={lastSeenAt} /> },
      ]}
      menu={{ nameOf: ({ name }) => name, actions }}
      empty={{
        icon: Globe,
        text: "A site appears when it downloads with a key and names its host, as the connector does.",
      }}
    />
  );
}

export function CustomerSites({ customerId }: { customerId: string }) {
  const limits = useApi(limitsQuery, { id: customerId }).data?.customer?.siteLimits ?? [];
  const facts = limits.map(({ accessLevel, sitesUsed, maxSites }): [string, string] => [
    accessLevel.title,
    maxSites === null
      ? `${formatCount(sitesUsed, "site")}, with no limit`
      : `${formatNumber(sitesUsed)} of ${formatCount(maxSites, "site")}`,
  ]);
  return (
    <>
      {facts.length > 0 && (
        <div className="panel padded">
          <Facts facts={Object.fromEntries(facts)} />
        </div>
      )}
      <SiteList customerId={customerId} />
    </>
  );
}

function SitesPage() {
  return (
    <Page
      title="Sites"
      lead="Where your customers' keys are used. Each site reports its own host, and a download that names none is allowed. So a limit keeps honest customers honest, and the leak report is for the rest."
    >
      <SiteList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/sites",
  needs: "manageCustomers",
  menu: { group: "Access", position: 35, label: "Sites", icon: Globe },
  Component: SitesPage,
};
