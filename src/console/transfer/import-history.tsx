import { Anchor, Title } from "@mantine/core";
import { History } from "lucide-react";
import { graphql } from "../generated";
import { ImportRunListDocument, type ImportStatus } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { Dialog } from "../parts/dialogs";
import { openOverlay } from "../parts/overlay";
import { DateTime, Name, Status } from "../parts/values";
import { formatNumber, toSelectOptions } from "../parts/wording";
import { entities, useEntityChoices } from "./entities";
import { RunReport } from "./run-report";

graphql(`
  fragment ImportRunRow on ImportRun {
    id
    entity
    filename
    status
    dryRun
    startedAt
    tokenName
    counts {
      rows
      rejected
    }
  }
`);

const statuses: Record<ImportStatus, string> = { RUNNING: "Running", SUCCEEDED: "Succeeded", FAILED: "Failed" };
const tones = { RUNNING: "info", SUCCEEDED: "good", FAILED: "bad" } as const;

function ReportButton({ id, name }: { id: string; name: string }) {
  const open = () =>
    openOverlay(
      <Dialog title={name} size="60rem">
        <RunReport id={id} />
      </Dialog>,
    );
  return (
    <Anchor component="button" inherit underline="hover" ta="start" onClick={open}>
      {name}
    </Anchor>
  );
}

export function ImportHistory() {
  return (
    <>
      <Title order={2} mb={-8}>
        Earlier imports
      </Title>
      <RecordList
        noun="imports"
        query={ImportRunListDocument}
        searchHint="File or token"
        defaultOrder={{ field: "STARTED_AT", direction: "DESC" }}
        filters={[
          { name: "entity", label: "Records", choices: useEntityChoices("import") },
          { name: "status", label: "Status", choices: toSelectOptions(statuses) },
          { name: "dryRun", label: "Kind", choices: yesOrNo("Preview", "Import") },
        ]}
        columns={[
          {
            title: "File",
            cell: ({ id, filename, entity }) => (
              <Name detail={entities[entity]}>
                <ReportButton id={id} name={filename ?? "Text"} />
              </Name>
            ),
          },
          {
            title: "Status",
            cell: ({ status, dryRun }) => (
              <>
                <Status tone={tones[status]}>{statuses[status]}</Status>{" "}
                {dryRun && <Status tone="plain">Preview</Status>}
              </>
            ),
          },
          { title: "Rows", numeric: true, cell: ({ counts }) => formatNumber(counts.rows) },
          { title: "Rejected", numeric: true, cell: ({ counts }) => formatNumber(counts.rejected) },
          { title: "By", cell: ({ tokenName }) => tokenName },
          { title: "Started", sort: "STARTED_AT", cell: ({ startedAt }) => <DateTime at={startedAt} withTime /> },
        ]}
        empty={{ icon: History, text: "Each import is kept here with its problems." }}
      />
    </>
  );
}
