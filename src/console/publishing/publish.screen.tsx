import { Button, Group } from "@mantine/core";
import { useDidUpdate } from "@mantine/hooks";
import { CloudUpload } from "lucide-react";
import { useState } from "react";
import { Link, useLocation, useNavigate, useSearchParams } from "react-router";
import { useCategoryChoices, useStreams } from "../catalogue/choices";
import { LeaveGuard } from "../forms/leave-guard";
import { useForm } from "../forms/use-form";
import { CopyField } from "../parts/copy";
import { Notice, Notices } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import { Uploader, type UploadedFile } from "../parts/uploader";
import { formatTime } from "../parts/wording";
import type { Screen } from "../shell/screens";
import type { PublishPayload, PublishReport } from "./operation";
import { blankDetails } from "./publish-input";
import { Review } from "./review";

function outcomeOf({ changed, status }: PublishReport, dueAt: string | null): string {
  if (!changed) return "was there already, so nothing has changed";
  if (status === "PUBLISHED" && dueAt) return `is scheduled for ${formatTime(dueAt)}`;
  return { PUBLISHED: "is published", DRAFT: "is saved as a draft", YANKED: "is saved, and stays yanked" }[
    status ?? "DRAFT"
  ];
}

function Published({
  payload: { release, report, warnings },
  onAgain,
}: {
  payload: PublishPayload;
  onAgain: () => void;
}) {
  if (!release || !report) return null;
  const linkHelp =
    report.status === "PUBLISHED" && !release.scheduled ? undefined : "It works once the release is out.";
  return (
    <>
      <Notice
        tone="good"
        title={`${release.category.title} ${report.version} ${outcomeOf(report, release.scheduled ? release.releasedAt : null)}.`}
      />
      <Notices tone="warn" messages={warnings} />
      {report.files.map(({ filename, downloadUrl, stream }) => (
        <Section key={filename} title={filename}>
          {downloadUrl && <CopyField label="Download link" help={linkHelp} text={downloadUrl} />}
          {stream && (
            <CopyField
              label="Manifest snippet"
              help="Joomla finds your updates when the manifest has this."
              text={stream.manifestSnippet}
            />
          )}
        </Section>
      ))}
      <Group gap="xs">
        <Button component={Link} to={`/releases/${release.id}`} autoFocus>
          Open the release
        </Button>
        <Button variant="default" onClick={onAgain}>
          Publish another
        </Button>
      </Group>
    </>
  );
}

interface PreparationProps {
  onPublished: (payload: PublishPayload) => void;
  onStartOver: () => void;
}

/** It holds the form, so that what was typed outlasts the removal of the only file. */
function Preparation({ onPublished, onStartOver }: PreparationProps) {
  const [params] = useSearchParams();
  const form = useForm(blankDetails, { category: params.get("category"), version: params.get("version") });
  const [files, setFiles] = useState<UploadedFile[]>([]);
  const streams = useStreams().map(({ alias, name }) => ({ value: alias, label: name }));
  const named = { categories: useCategoryChoices("alias"), streams };
  const hasWork = files.length > 0 || form.isDirty;
  // The menu's Publish leaves the release that "Add a file" chose, unless that would lose something.
  useDidUpdate(() => void (hasWork || onStartOver()), [useLocation().key]);

  // A new upload replaces an earlier one of the same name.
  const add = (added: UploadedFile[]) =>
    setFiles((files) => [...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);

  return (
    <>
      <LeaveGuard when={hasWork} />
      {files.length === 0 && form.isDirty && (
        <Notice tone="info">
          What you filled in is kept for the next file.{" "}
          <Button variant="default" size="compact-sm" ml="xs" onClick={onStartOver}>
            Clear it
          </Button>
        </Notice>
      )}
      {files.length === 0 ? (
        <Uploader
          title="Drop a package here, or choose one"
          hint="A zip of a component, module, plugin, template, library or package. Editions of one version can go together, each with its own access level."
          multiple
          onUploaded={add}
        />
      ) : (
        <Review
          form={form}
          named={named}
          files={files}
          onRemove={(removed) => setFiles(files.filter((file) => file !== removed))}
          onPublished={onPublished}
        >
          <Uploader
            title="Add a file"
            hint="Another edition, a manual, or a mended build."
            multiple
            compact
            onUploaded={add}
          />
        </Review>
      )}
    </>
  );
}

function PublishPage() {
  const navigate = useNavigate();
  const [published, setPublished] = useState<PublishPayload>();
  const [round, setRound] = useState(0);
  // Any navigation to this page, by the menu or by Back, puts the last result away.
  useDidUpdate(() => setPublished(undefined), [useLocation().key]);
  return (
    <Page
      title="Publish"
      lead="Slipway reads a package as Joomla does, and shows you what it found before anything is published."
    >
      {published ? (
        <Published payload={published} onAgain={() => void navigate("/publish", { replace: true })} />
      ) : (
        <Preparation key={round} onPublished={setPublished} onStartOver={() => setRound(round + 1)} />
      )}
    </Page>
  );
}

export const screen: Screen = {
  path: "/publish",
  needs: "writeCatalogue",
  menu: { group: "", position: 20, label: "Publish", icon: CloudUpload },
  Component: PublishPage,
};
