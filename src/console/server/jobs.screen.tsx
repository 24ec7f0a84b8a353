import { ListChecks, RotateCw, Trash2 } from "lucide-react";
import { mutate } from "../api/client";
import { RestoreHold } from "../dashboard/restore-hold";
import { graphql } from "../generated";
import { JobDiscardDocument, JobListDocument, JobRetryDocument, type JobRowFragment } from "../generated/graphql";
import { yesOrNo } from "../lists/filters";
import { RecordList } from "../lists/record-list";
import { confirmAction, type Actions } from "../parts/actions";
import { Page } from "../parts/page";
import { DateTime, Name, Status } from "../parts/values";
import { formatCount } from "../parts/wording";
import type { Screen } from "../shell/screens";

graphql(`
  fragment JobRow on Job {
    id
    kind
    repeats
    running
    runAt
    failures
    lastError
  }
`);

function actions({ id, kind, repeats, running }: JobRowFragment): Actions {
  const run = confirmAction(RotateCw, {
    title: `Run ${kind} now?`,
    text: "If it fails again, it stays in this list with the new reason.",
    verb: "Run now",
    harmless: true,
    run: () => mutate(JobRetryDocument, { id }),
    done: `Started ${kind}.`,
  });
  const discard = confirmAction(Trash2, {
    title: `Discard ${kind}?`,
    text: "Its work will never be done. This can't be undone.",
    verb: "Discard",
    run: () => mutate(JobDiscardDocument, { id }),
    done: `Discarded ${kind}.`,
  });
  return running ? [] : [run, !repeats && { ...discard, danger: true }];
}

function statusOf({ running, runAt, failures }: JobRowFragment) {
  if (running) return <Status tone="good">Running</Status>;
  if (!runAt) return <Status tone="bad">Given up</Status>;
  if (failures > 0) return <Status tone="warn">{`Failed ${formatCount(failures, "time")}`}</Status>;
  return <Status tone="good">Waiting</Status>;
}

function JobsPage() {
  return (
    <Page title="Jobs" lead="What the server does in the background. A job that fails is tried again by itself.">
      <RestoreHold />
      <RecordList
        noun="jobs"
        query={JobListDocument}
        searchHint="Kind or error"
        filters={[{ name: "failing", label: "Status", choices: yesOrNo("Keeps failing", "In order") }]}
        columns={[
          { title: "Job", cell: ({ kind, lastError }) => <Name detail={lastError}>{kind}</Name> },
          { title: "Status", cell: statusOf },
          { title: "Next run", cell: ({ runAt }) => <DateTime at={runAt} withTime none="None" /> },
        ]}
        menu={{ nameOf: ({ kind }) => kind, actions }}
        empty={{ icon: ListChecks, text: "Timed work, background imports and plugins' events appear here." }}
      />
    </Page>
  );
}

export const screen: Screen = {
  path: "/jobs",
  needs: "administer",
  menu: { group: "Server", position: 25, label: "Jobs", icon: ListChecks },
  Component: JobsPage,
};
