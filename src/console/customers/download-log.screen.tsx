import { Download } from "lucide-react";
import { useCategoryChoices } from "../catalogue/choices";
import { graphql } from "../generated";
import { DownloadListDocument } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { Page } from "../parts/page";
import { DateTime, Name, NoValue, Status } from "../parts/values";
import { toSelectOptions } from "../parts/wording";
import type { Screen } from "../shell/screens";
import { CustomerLink } from "./customer-link";
import { keyLabel, outcomes, reasons } from "./labels";

graphql(`
  fragment DownloadRow on Download {
    id
    at
    outcome
    reason
    filename
    address
    userAgent
    site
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

export function DownloadLog({ customerId }: { customerId?: string }) {
  const categories = useCategoryChoices();
  return (
    <RecordList
      noun="downloads"
      query={DownloadListDocument}
      within={customerId ? { customerId } : undefined}
      searchHint={customerId ? "File, key, site or address" : "File, customer, key or site"}
      defaultOrder={{ field: "AT", direction: "DESC" }}
      filters={[
        categories.length > 0 && { name: "categoryId", label: "Category", choices: categories },
        {
          name: "outcome",
          label: "Outcome",
          choices: toSelectOptions({ ...outcomes, ...reasons }),
          toFilter: (choice) => (choice in reasons ? { reason: choice } : { outcome: choice }),
        },
        { name: "since", label: "From", kind: "firstDay" },
        { name: "before", label: "To", kind: "lastDay" },
      ]}
      columns={[
        { title: "File", cell: ({ filename }) => <Name>{filename ?? <NoValue />}</Name> },
        {
          title: "Outcome",
          cell: ({ outcome, reason }) => (
            <>
              <Status tone={outcome === "ALLOWED" ? "good" : "warn"}>{outcomes[outcome]}</Status>
              {reason && <div className="detail">{reasons[reason]}</div>}
            </>
          ),
        },
        customerId
          ? { title: "Download ID", cell: ({ downloadId }) => (downloadId ? keyLabel(downloadId) : <NoValue />) }
          : {
              title: "Customer",
              cell: ({ customer, downloadId }) => (
                <>
                  <CustomerLink customer={customer} />
                  <div className="detail">{downloadId && keyLabel(downloadId)}</div>
                </>
              ),
            },
        {
          title: "From",
          cell: ({ site, address, userAgent }) => (
            <>
              {site && <div>{site}</div>}
              {address ?? <NoValue />}
              <div className="detail one-line" title={userAgent ?? undefined}>
                {userAgent}
              </div>
            </>
          ),
        },
        { title: "When", sort: "AT", cell: ({ at }) => <DateTime at={at} withTime /> },
      ]}
      empty={{ icon: Download, text: "Each download appears here, whether it was allowed or refused." }}
    />
  );
}

function DownloadLogPage() {
  return (
    <Page title="Download log" lead="Every request for a file, and why each refusal was made.">
      <DownloadLog />
    </Page>
  );
}

export const screen: Screen = {
  path: "/downloads",
  needs: "manageCustomers",
  menu: { group: "Access", position: 50, label: "Download log", icon: Download },
  Component: DownloadLogPage,
};
