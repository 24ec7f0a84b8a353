import { Group } from "@mantine/core";
import { Ban, Check, ShieldAlert, ShieldCheck } from "lucide-react";
import { mutate } from "../api/client";
import { useApi } from "../api/use-api";
import { CustomerLink } from "../customers/customer-link";
import { Key, nameOf, regenerateAction } from "../customers/download-ids.screen";
import { keyLabel } from "../customers/labels";
import { graphql } from "../generated";
import {
  DownloadIdUpdateDocument,
  SuspectKeyDismissDocument,
  SuspectKeyListDocument,
  type KeyOriginKind,
  type SuspectKeyRowFragment,
} from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { ActionBar, confirmAction, type Actions } from "../parts/actions";
import { Notice } from "../parts/feedback";
import { Page } from "../parts/page";
import type { Screen } from "../shell/screens";
import { DateTime, RecordLink } from "../parts/values";
import { formatCount, formatNumber } from "../parts/wording";

graphql(`
  fragment SuspectKeyRow on SuspectKey {
    id
    lastSeenAt
    newNetworks
    newSites
    usualNetworks
    usualSites
    maxSites
    origins {
      kind
      name
    }
    downloadId {
      ...DownloadIdRow
    }
  }
`);

const countQuery = graphql(`
  query SuspectKeyCount {
    suspectKeys(first: 0) {
      totalCount
    }
  }
`);

function actions({ id, downloadId }: SuspectKeyRowFragment): Actions {
  const name = nameOf(downloadId);
  const disable = confirmAction(Ban, {
    title: `Disable ${name}?`,
    text: "Every site that has it is refused at once, the customer's own too. The customer can't enable it again, but can replace it with a new key in their account.",
    verb: "Disable",
    run: () => mutate(DownloadIdUpdateDocument, { id: downloadId.id, input: { enabled: false } }),
    done: "The key is disabled.",
  });
  const dismiss = confirmAction(Check, {
    title: `Dismiss ${name}?`,
    text: "It leaves the report, and all its use so far counts as usual from now on.",
    verb: "Dismiss",
    run: () => mutate(SuspectKeyDismissDocument, { id }),
    done: "The key has left the report.",
  });
  return [regenerateAction(downloadId), disable, dismiss];
}

const SHOWN_AT_ONCE = 2;

function Origins({ suspect, kind }: { suspect: SuspectKeyRowFragment; kind: KeyOriginKind }) {
  const [fresh, usual] =
    kind === "SITE" ? [suspect.newSites, suspect.usualSites] : [suspect.newNetworks, suspect.usualNetworks];
  const names = suspect.origins.flatMap((origin) => (origin.kind === kind ? origin.name : []));
  return (
    <>
      {formatNumber(fresh)} new, {formatNumber(usual)} before
      <div className="detail">
        {names.slice(0, SHOWN_AT_ONCE).map((name) => (
          <div key={name}>{name}</div>
        ))}
        {names.length > SHOWN_AT_ONCE && (
          <details>
            <summary>More</summary>
            {names.slice(SHOWN_AT_ONCE).map((name) => (
              <div key={name}>{name}</div>
            ))}
          </details>
        )}
      </div>
    </>
  );
}

function SuspectKeyList() {
  return (
    <RecordList
      noun="suspect keys"
      query={SuspectKeyListDocument}
      searchHint="Email, label or key"
      defaultOrder={{ field: "LAST_SEEN_AT", direction: "DESC" }}
      columns={[
        {
          title: "Key",
          cell: ({ downloadId, maxSites }) => (
            <>
              <CustomerLink customer={downloadId.customer} />
              <div className="detail">
                {keyLabel(downloadId)}, {maxSites === null ? "unlimited sites" : formatCount(maxSites, "site")}
              </div>
              <Key text={downloadId.key} name={nameOf(downloadId)} />
            </>
          ),
        },
        { title: "Networks in a week", sort: "NEW_NETWORKS", cell: (row) => <Origins suspect={row} kind="NETWORK" /> },
        { title: "Sites in a week", sort: "NEW_SITES", cell: (row) => <Origins suspect={row} kind="SITE" /> },
        { title: "Last unusual", sort: "LAST_SEEN_AT", cell: ({ lastSeenAt }) => <DateTime at={lastSeenAt} /> },
        {
          title: "Stop the leak",
          cell: (row) => (
            <Group gap="xs">
              <ActionBar name={nameOf(row.downloadId)} actions={actions(row).slice(0, 2)} buttons={2} />
            </Group>
          ),
        },
      ]}
      menu={{ nameOf: ({ downloadId }) => nameOf(downloadId), actions }}
      empty={{
        icon: ShieldCheck,
        text: "Every key is used as its plan or its history would suggest.",
      }}
    />
  );
}

/** For the dashboard. */
export function SuspectKeys() {
  const count = useApi(countQuery, {}).data?.suspectKeys.totalCount;
  if (!count) return null;
  return (
    <Notice tone="warn" title={`${formatCount(count, "Download ID")} may have leaked`}>
      <RecordLink to="/leak-report">See the evidence</RecordLink>
    </Notice>
  );
}

function LeakReportPage() {
  return (
    <Page
      title="Leak report"
      lead="Keys that came from far more new networks or sites in one week than their plan or their history explains. Nothing is blocked automatically."
    >
      <SuspectKeyList />
    </Page>
  );
}

export const screen: Screen = {
  path: "/leak-report",
  needs: "manageCustomers",
  menu: { group: "Access", position: 37, label: "Leak report", icon: ShieldAlert },
  Component: LeakReportPage,
};
