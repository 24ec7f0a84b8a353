import { CloseButton } from "@mantine/core";
import type { ReactNode } from "react";
import { clients, extensionTypes } from "../catalogue/labels";
import type { ValueSource } from "../generated/graphql";
import { Notice } from "../parts/feedback";
import { Section } from "../parts/page";
import type { UploadedFile } from "../parts/uploader";
import { Facts, NoValue, Status, Tags } from "../parts/values";
import { formatSize } from "../parts/wording";
import type { FileReport } from "./operation";

const effects = {
  CREATED: <Status tone="good">New</Status>,
  UPDATED: <Status tone="warn">Replaces a file</Status>,
  UNCHANGED: <Status tone="plain">Already there</Status>,
};

function sourceNote(source: ValueSource | null, { inheritedFrom }: FileReport) {
  const notes: Record<ValueSource, string | null> = {
    GIVEN: null,
    EARLIER_VERSION: `As in ${inheritedFrom}`,
    EXISTING_ITEM: "As it is now",
    ITEM_DEFAULT: "From an item default",
    FIRST_PACKAGE: "Nothing suggests a paid build",
  };
  return source && <div className="detail">{notes[source]}</div>;
}

function ManifestFacts({ manifest }: Pick<FileReport, "manifest">) {
  if (!manifest) return <Notice tone="info">No Joomla manifest was read from this file.</Notice>;
  const { name, type, element, folder, client, version, updateServers, downloadKey, children } = manifest;
  return (
    <>
      <Facts
        facts={{
          Name: name,
          Version: version ?? <NoValue />,
          Type: extensionTypes[type],
          Element: (
            <code>
              {folder && `${folder}/`}
              {element}
            </code>
          ),
          Client: clients[client],
          "Download ID": downloadKey ? "Asked for" : "Not asked for",
        }}
      />
      <Facts
        wide
        facts={{
          "Update server":
            updateServers.length > 0 ? (
              updateServers.map(({ url }, place) => (
                <div key={place}>
                  <code>{url}</code>
                </div>
              ))
            ) : (
              <NoValue>None</NoValue>
            ),
          Contains: children.length > 0 && <Tags values={children.map(({ file }) => file)} />,
        }}
      />
    </>
  );
}

function Destination({ report }: { report: FileReport }) {
  const { stream, environments, accessLevel } = report;
  return (
    <div className="ruled">
      <Facts
        facts={{
          "Update stream": stream ? (
            <>
              {stream.alias}
              {stream.source === "NEW" && <div className="detail">Made for this file</div>}
            </>
          ) : (
            <NoValue />
          ),
          Environments: (
            <>
              <Tags values={environments} />
              {sourceNote(report.environmentsSource, report)}
            </>
          ),
          "Access level": (
            <>
              {accessLevel ?? <NoValue />}
              {sourceNote(report.accessLevelSource, report)}
            </>
          ),
          "Who may download": report.public !== null && (report.public ? "Anyone" : "Customers only"),
        }}
      />
    </div>
  );
}

interface Props {
  file: UploadedFile;
  report: FileReport | undefined;
  onRemove: () => void;
  /** What is wrong with it. */
  children: ReactNode;
}

export function FileCard({ file: { name, size }, report, onRemove, children }: Props) {
  return (
    <Section
      title={name}
      lead={
        <>
          {formatSize(size)} {report?.effect && effects[report.effect]}
        </>
      }
      actions={<CloseButton aria-label={`Remove ${name}`} onClick={onRemove} />}
    >
      {children}
      {report && <ManifestFacts manifest={report.manifest} />}
      {report && <Destination report={report} />}
    </Section>
  );
}
