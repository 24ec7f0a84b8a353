import { ScrollText } from "lucide-react";
import { Collapsible } from "../forms/layout";
import { graphql } from "../generated";
import { AuditEntryListDocument, type AuditEntryRowFragment } from "../generated/graphql";
import { RecordList } from "../lists/record-list";
import { Page } from "../parts/page";
import { DateTime, Name, NoValue } from "../parts/values";
import { formatCount } from "../parts/wording";
import type { Screen } from "../shell/screens";

graphql(`
  fragment AuditEntryRow on AuditEntry {
    id
    at
    action
    label
    tokenName
    changes {
      field
      from
      to
    }
  }
`);

function Changes({ changes }: Pick<AuditEntryRowFragment, "changes">) {
  if (changes.length === 0) return <NoValue />;
  return (
    <Collapsible summary={formatCount(changes.length, "field")}>
      <dl className="changes">
        {changes.map(({ field, from, to }) => (
          <div key={field}>
            <dt>{field}</dt>
            <dd>
              {from !== null && <del>{from}</del>} {to !== null && <ins>{to}</ins>}
            </dd>
          </div>
        ))}
      </dl>
    </Collapsible>
  );
}

function AuditLogPage() {
  return (
    <Page title="Audit log" lead="Who changed what, and when.">
      <RecordList
        noun="changes"
        query={AuditEntryListDocument}
        searchHint="Action, record, change or token"
        defaultOrder={{ field: "AT", direction: "DESC" }}
        filters={[
          { name: "since", label: "From", kind: "firstDay" },
          { name: "before", label: "To", kind: "lastDay" },
        ]}
        columns={[
          { title: "Action", cell: ({ action, label }) => <Name detail={label}>{action}</Name> },
          { title: "Changes", cell: ({ changes }) => <Changes changes={changes} /> },
          { title: "By", cell: ({ tokenName }) => tokenName },
          { title: "When", sort: "AT", cell: ({ at }) => <DateTime at={at} withTime /> },
        ]}
        empty={{ icon: ScrollText, text: "Every change appears here, whichever way it was made." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/audit-log",
  needs: "administer",
  menu: { group: "Server", position: 20, label: "Audit log", icon: ScrollText },
  Component: AuditLogPage,
};
