import { useNavigate } from "react-router";
import { graphql } from "../generated";
import { ActionBar } from "../parts/actions";
import { RecordFromUrl } from "../parts/message-page";
import { Page, PageTabs } from "../parts/page";
import { DateTime, Facts, Status } from "../parts/values";
import type { Screen } from "../shell/screens";
import { CustomerSites } from "../sites/sites.screen";
import { customerActions } from "./customers.screen";
import { DownloadIdList, Key } from "./download-ids.screen";
import { DownloadLog } from "./download-log.screen";
import { EntitlementList } from "./entitlements.screen";
import { sourceName } from "./labels";

const query = graphql(`
  query Customer($id: ID!) {
    record: customer(id: $id) {
      ...CustomerRow
      primaryDownloadId {
        key
      }
    }
  }
`);

function CustomerPage() {
  const navigate = useNavigate();
  return (
    <RecordFromUrl query={query}>
      {(customer) => (
        <Page
          title={customer.name ?? customer.email}
          trail={[{ label: "Customers", to: "/customers" }]}
          badges={customer.blocked && <Status tone="bad">Blocked</Status>}
          actions={
            <ActionBar name={customer.email} actions={customerActions(customer, () => void navigate("/customers"))} />
          }
        >
          <div className="panel padded">
            <Facts
              facts={{
                Email: [customer.email, ...customer.otherEmails].join(", "),
                "External id": [customer.externalId ?? [], customer.sourceIds].flat().join(", ") || null,
                "Came from": sourceName(customer.source),
                "Customer since": <DateTime at={customer.createdAt} />,
                "Primary Download ID": <Key text={customer.primaryDownloadId.key} name="the primary Download ID" />,
              }}
            />
          </div>
          <PageTabs
            base={`/customers/${customer.id}`}
            tabs={[
              { name: "", label: "Entitlements", content: <EntitlementList customerId={customer.id} /> },
              { name: "download-ids", label: "Download IDs", content: <DownloadIdList customerId={customer.id} /> },
              { name: "sites", label: "Sites", content: <CustomerSites customerId={customer.id} /> },
              { name: "downloads", label: "Downloads", content: <DownloadLog customerId={customer.id} /> },
            ]}
          />
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/customers/:id/:tab?", needs: "manageCustomers", Component: CustomerPage };
