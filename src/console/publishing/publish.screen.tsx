import { Button, Group } from "@mantine/core";
import { CloudUpload } from "lucide-react";
import { useState } from "react";
import { Link } from "react-router";
import { CopyField } from "../parts/copy";
import { Notice, Notices } from "../parts/feedback";
import { Page, Section } from "../parts/page";
import { Uploader, type UploadedFile } from "../parts/uploader";
import type { Screen } from "../shell/screens";
import type { PublishPayload, PublishReport } from "./operation";
import { Review } from "./review";

function outcomeOf({ changed, status }: PublishReport): string {
  if (!changed) return "was there already, so nothing has changed";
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
  return (
    <>
      <Notice tone="good" title={`${release.category.title} ${report.version} ${outcomeOf(report)}.`} />
      <Notices tone="warn" messages={warnings} />
      {report.files.map(({ filename, downloadUrl, stream }) => (
        <Section key={filename} title={filename}>
          {downloadUrl && <CopyField label="Download link" text={downloadUrl} />}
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

function PublishPage() {
  const [files, setFiles] = useState<UploadedFile[]>([]);
  const [published, setPublished] = useState<PublishPayload>();

  // A new upload replaces an earlier one of the same name.
  const add = (added: UploadedFile[]) =>
    setFiles((files) => [...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);

  function onPublished(payload: PublishPayload) {
    setPublished(payload);
    setFiles([]);
  }

  return (
    <Page
      title="Publish"
      lead="Slipway reads a package as Joomla does, and shows you what it found before anything is published."
    >
      {published && <Published payload={published} onAgain={() => setPublished(undefined)} />}
      {!published && files.length === 0 && (
        <Uploader
          title="Drop a package here, or choose one"
          hint="A zip of a component, module, plugin, template, library or package. Editions of one version can go together, each with its own access level."
          multiple
          onUploaded={add}
        />
      )}
      {files.length > 0 && (
        <Review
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
    </Page>
  );
}

export const screen: Screen = {
  path: "/publish",
  needs: "writeCatalogue",
  menu: { group: "", position: 20, label: "Publish", icon: CloudUpload },
  Component: PublishPage,
};
