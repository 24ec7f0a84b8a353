import { sizeInWords } from "../progress.js";
import type { PublicationFragment, ValueSource } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { table } from "../../output.js";
import { describeIdentity, type Identity } from "../../../joomla/identity.js";

graphql(`
  fragment Publication on PublishReport {
    category
    categoryCreated
    version
    maturity
    status
    rollout
    required
    audience
    availableToLapsed
    scheduledFor
    changed
    prunedVersions
    files {
      filename
      size
      sha256
      effect
      manifest {
        type
        element
        folder
        client
        version
        name
      }
      stream {
        alias
        source
        xmlUrl
        manifestSnippet
      }
      environments
      environmentsSource
      accessLevel
      accessLevelSource
      inheritedFrom
      public
      downloadUrl
    }
  }
`);

type File = PublicationFragment["files"][number];

/** The API names its own fields. These are the flags that set them. */
const FLAGS: Record<string, string> = {
  category: "--category ALIAS",
  stream: "--stream ALIAS",
  environments: "--env KEY",
  accessLevel: "--access-level ALIAS",
  version: "--release-version VERSION",
  notes: "--notes FILE",
  changelogText: "--changelog FILE",
  url: "--url URL",
  rollout: "--rollout PERCENT",
  audience: "--audience LEVEL",
  releasedAt: "--released-at TIME",
  draft: "--draft",
  replace: "--replace",
};

const CURES: Record<string, string> = {
  "REQUIRED environments": "--env joomla/5",
  "REQUIRED version": "--release-version VERSION --category ALIAS",
  "NOT_FOUND accessLevel": "slipway access-level create ALIAS",
  "INVALID_STATE draft": "--draft, slipway release publish",
  "NOT_FOUND audience": "slipway access-level create ALIAS",
  STAYS_YANKED: "slipway release publish",
};

/** Ends a message with the flag that it is about. */
export function withFlag<Finding extends { code: string; field?: string[] | null; message: string }>(finding: Finding) {
  const [field = "", ...inner] = finding.field ?? [];
  const flag = CURES[`${finding.code} ${field}`.trim()] ?? FLAGS[field === "files" ? (inner[1] ?? "") : field];
  return flag ? { ...finding, message: `${finding.message} (${flag})` } : finding;
}

export function describePublication(report: PublicationFragment, dryRun: boolean): string {
  const { category, version, status, prunedVersions, files } = report;
  const streams = new Map(
    files.flatMap(({ stream, manifest }) => (stream ? [[stream.alias, { ...stream, manifest }]] : [])),
  );
  const paragraphs = [
    headline(report, dryRun),
    describeReach(report),
    ...files.map(describeFile),
    prunedVersions.length > 0 && `${dryRun ? "Would delete" : "Deleted"} old builds: ${prunedVersions.join(", ")}`,
    status === "DRAFT" && !dryRun && `No site sees it until: slipway release publish ${category} ${version}`,
    ...[...streams.values()].map(
      ({ xmlUrl, manifestSnippet, manifest }) =>
        `Feed: ${xmlUrl}${manifest ? `\nFor the manifest:\n${manifestSnippet}` : ""}`,
    ),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

function headline(report: PublicationFragment, dryRun: boolean): string {
  const { category, categoryCreated, version, maturity, status, changed } = report;
  const release = `${version} (${maturity?.toLowerCase()}) in the ${categoryCreated ? "new " : ""}category ${category}`;
  if (!changed) return `Nothing to change: ${release} has these files already.`;
  if (status === "PUBLISHED" && report.scheduledFor) return `${dryRun ? "Would schedule" : "Scheduled"} ${release}.`;
  if (status === "PUBLISHED") return `${dryRun ? "Would publish" : "Published"} ${release}.`;
  return `${dryRun ? "Would add" : "Added"} to the ${status === "DRAFT" ? "draft" : "yanked release"} ${release}.`;
}

function describeReach(report: PublicationFragment): string {
  const { category, version, rollout, required, audience, availableToLapsed, scheduledFor } = report;
  const lines = [
    scheduledFor && `No site sees it before ${scheduledFor}.`,
    audience && `It exists only for keys that hold the level ${audience}.`,
    rollout !== 100 &&
      `Its rollout is at ${rollout}%. To change that: slipway release rollout ${category} ${version} PERCENT`,
    required && "It is required: a site that sends a lower installed version is offered nothing above it.",
    availableToLapsed && "Customers whose entitlement has ended may download it too.",
  ];
  return lines.filter(Boolean).join("\n");
}

const EFFECTS = { CREATED: "new", UPDATED: "replaced", UNCHANGED: "unchanged" };

const STREAM_SOURCES = {
  GIVEN: "from --stream",
  LINE: "which has this file's line",
  MANIFEST: "which the manifest names",
  PATTERN: "by its pattern",
  NEW: "new",
};

function describeFile(file: File): string {
  const { manifest, stream, environments } = file;
  const source = (from: ValueSource | null, flag: string) => {
    const words = {
      GIVEN: `from ${flag}`,
      EXISTING_ITEM: "as before",
      ITEM_DEFAULT: "from an item default",
      EARLIER_VERSION: `as in ${file.inheritedFrom}`,
      FIRST_PACKAGE: "since nothing suggests a paid build",
    };
    return from ? ` (${words[from]})` : "";
  };
  const identity =
    manifest && ({ ...manifest, type: manifest.type.toLowerCase(), client: manifest.client.toLowerCase() } as Identity);
  const rows = [
    ["Extension", identity ? `${manifest.name}, the ${describeIdentity(identity)}` : "none that Joomla installs"],
    ["Stream", stream ? `${stream.alias} (${STREAM_SOURCES[stream.source]})` : "none"],
    ["Environments", (environments.join(", ") || "none") + source(file.environmentsSource, "--env")],
    [
      "Access",
      `${file.accessLevel}${source(file.accessLevelSource, "--access-level")}: ${file.public ? "anyone can download it" : "it needs a Download ID"}`,
    ],
    ["SHA-256", file.sha256],
    ["Download", file.downloadUrl ?? ""],
  ];
  return `${file.filename} (${sizeInWords(file.size)}, ${EFFECTS[file.effect ?? "CREATED"]})\n${table(rows.map((row) => ["", ...row]))}`;
}
