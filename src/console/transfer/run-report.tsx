import { Button, Group, Title } from "@mantine/core";
import { useEffect, useState } from "react";
import { errorMessage, query, refetchAll } from "../api/client";
import { inOwnWords } from "../api/own-words";
import { useApi } from "../api/use-api";
import { graphql } from "../generated";
import type { ImportOutcome, ImportProgressQuery, ImportResultQuery } from "../generated/graphql";
import { DataTable } from "../lists/table";
import { Loaded, Notice } from "../parts/feedback";
import { ProgressBar } from "../parts/uploader";
import { Facts, NoValue, Status, type Tone } from "../parts/values";
import { enumLabel, formatCount, formatNumber } from "../parts/wording";
import { RunEntries } from "./run-entries";
import { dateOrders } from "./shared-options";

// The server answers this from memory, even while the import holds the database.
const progressQuery = graphql(`
  query ImportProgress($id: ID!) {
    importRun(id: $id) {
      status
      percentDone
      counts {
        rows
      }
    }
  }
`);

const resultQuery = graphql(`
  query ImportResult($id: ID!) {
    importRun(id: $id) {
      status
      dryRun
      failureReason
      failureParams
      needsConfirmation
      reading {
        encoding
        dateOrder
        decimalSeparator
      }
      counts {
        rows
        added
        updated
        unchanged
        skipped
        rejected
        revoked
        createdMissing
      }
      preview {
        row
        outcome
        values {
          field
          value
        }
      }
    }
  }
`);

type Run = NonNullable<ImportResultQuery["importRun"]>;

const POLL_MS = 400;

function useProgress(id: string) {
  const [progress, setProgress] = useState<{ run?: ImportProgressQuery["importRun"]; failure?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    async function poll() {
      while (isCurrent) {
        try {
          const { importRun: run } = await query(progressQuery, { id });
          setProgress({ run });
          if (run?.status !== "RUNNING") return refetchAll();
        } catch (error) {
          setProgress((before) => ({ ...before, failure: errorMessage(error) }));
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
    void poll();
    return () => void (isCurrent = false);
  }, [id]);
  return progress;
}

interface Props {
  id: string;
  /** Runs the import again, confirmed. */
  onConfirm?: () => void;
  /** Called when a real run has succeeded. */
  onImported?: () => void;
}

function describeFailure({ failureReason, failureParams, counts }: Run): string {
  // Skipping is advised only where it would leave something to import.
  if (failureParams?.cure === "skipInvalid" && counts.rejected >= counts.rows)
    return "No row can be imported. The list of problems says what to do.";
  return inOwnWords({ message: failureReason ?? "", params: failureParams });
}

function ResultNotice({ run, onConfirm }: Props & { run: Run }) {
  const { status, dryRun, needsConfirmation, counts } = run;
  if (needsConfirmation)
    return (
      <>
        <Notice
          tone="warn"
          title={dryRun ? "This would need your confirmation" : "Nothing was imported without your confirmation"}
        >
          {describeFailure(run)}
        </Notice>
        {onConfirm && (
          <Group>
            <Button color="danger" onClick={onConfirm}>
              Confirm and import
            </Button>
          </Group>
        )}
      </>
    );
  if (status === "FAILED")
    return (
      <Notice tone="bad" title={dryRun ? "This would import nothing" : "Nothing was imported"}>
        {describeFailure(run)}
      </Notice>
    );
  const changes = counts.added + counts.updated + counts.revoked + counts.createdMissing;
  const rejected =
    counts.rejected > 0 &&
    `${formatCount(counts.rejected, "row")} with problems ${dryRun ? "would be" : counts.rejected === 1 ? "was" : "were"} left out.`;
  return (
    <Notice
      tone={rejected ? "warn" : dryRun ? "info" : "good"}
      title={
        dryRun
          ? "This is a preview. Nothing has changed yet."
          : changes > 0
            ? "The import is done."
            : "The import changed nothing."
      }
    >
      {rejected}
    </Notice>
  );
}

const tones: Record<ImportOutcome, Tone> = {
  ADDED: "good",
  UPDATED: "info",
  UNCHANGED: "plain",
  SKIPPED: "plain",
  REJECTED: "bad",
  REVOKED: "warn",
};

function FirstRows({ preview }: Pick<Run, "preview">) {
  const fields = new Set(preview.flatMap(({ values }) => values.map(({ field }) => field)));
  const valueColumn = (field: string) => ({
    title: field,
    cell: ({ values }: Run["preview"][number]) => (
      <div className="samples">{values.find((value) => value.field === field)?.value || <NoValue />}</div>
    ),
  });
  return (
    <>
      <Title order={3}>First rows</Title>
      <div className="boxed">
        <DataTable
          label="First rows"
          mayScroll
          rows={preview}
          columns={[
            { title: "Row", cell: ({ row }) => <span className="name row-number">Row {row}</span> },
            { title: "Outcome", cell: ({ outcome }) => <Status tone={tones[outcome]}>{enumLabel(outcome)}</Status> },
            ...Array.from(fields, valueColumn),
          ]}
        />
      </div>
    </>
  );
}

function Result(props: Props & { run: Run }) {
  const { id, run, onImported } = props;
  const { rows, added, updated, unchanged, skipped, rejected, revoked, createdMissing } = run.counts;
  const isDone = !run.dryRun && run.status === "SUCCEEDED";
  useEffect(() => void (isDone && onImported?.()), [isDone, onImported]);
  const unlessNone = (count: number) => count > 0 && formatNumber(count);
  return (
    <>
      <ResultNotice {...props} />
      <Facts
        facts={{
          "Rows read": formatNumber(rows),
          [isDone ? "Added" : "To add"]: formatNumber(added),
          [isDone ? "Updated" : "To update"]: formatNumber(updated),
          Unchanged: formatNumber(unchanged),
          Rejected: formatNumber(rejected),
          Skipped: unlessNone(skipped),
          [isDone ? "Revoked" : "To revoke"]: unlessNone(revoked),
          "Missing records": unlessNone(createdMissing),
          Encoding: run.reading?.encoding ?? false,
          Dates: dateOrders.find(({ value }) => value === run.reading?.dateOrder)?.label ?? false,
        }}
      />
      {(!run.needsConfirmation || rejected > 0) && <RunEntries id={id} title="Problems" />}
      <RunEntries id={id} title="Warnings" />
      {run.preview.length > 0 && <FirstRows preview={run.preview} />}
      <RunEntries id={id} title="Log" />
    </>
  );
}

function Ended(props: Props) {
  return (
    <Loaded state={useApi(resultQuery, { id: props.id })}>
      {({ importRun: run }) =>
        run ? <Result {...props} run={run} /> : <Notice tone="warn">This import is no longer on record.</Notice>
      }
    </Loaded>
  );
}

export function RunReport(props: Props) {
  const { run, failure } = useProgress(props.id);
  if (run !== undefined && run?.status !== "RUNNING") return <Ended {...props} />;
  return (
    <>
      <ProgressBar
        label={`${formatCount(run?.counts.rows ?? 0, "row")} read. It goes on if you leave this page.`}
        percent={run?.percentDone ?? 0}
      />
      {failure && <Notice tone="warn">{failure}</Notice>}
    </>
  );
}
