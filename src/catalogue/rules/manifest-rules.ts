// Where a package's manifest disagrees with its release, its stream or its access level.
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { describeIdentity, sameIdentity } from "../../joomla/identity.js";
import { DLID_SNIPPET, type UpdateServer } from "../../joomla/manifest.js";
import { formatOfName } from "../../joomla/package/archive-entries.js";
import { wrongServerType } from "../../joomla/package/manifest-problems.js";
import { quoted } from "../../runtime/text.js";
import type { UpdateStream } from "../rows.js";
import type { CatalogueFile, RuledManifest } from "./category-state.js";
import { isFree, isOfPaidEdition } from "./free-file.js";
import { about, WARNED, REFUSED, type CatalogueProblem } from "./problem.js";
import { claimsOtherVersion } from "./withholding.js";

/** An update server of a manifest, and the stream from which a site gets that extension's updates there. */
export interface ServerTarget {
  server: UpdateServer;
  kind: "extension" | "collection";
  stream: UpdateStream | undefined;
}

/** Where the URLs in manifests lead. */
export interface ServerDirectory {
  targetsOf(manifest: RuledManifest): ServerTarget[];
  feedUrlOf(stream: UpdateStream): string;
}

const refusedAlways = { ...REFUSED, lasts: "always" } as const;
const refusedWhileCurrent = { ...REFUSED, lasts: "while current" } as const;
const warnedWhileCurrent = { ...WARNED, lasts: "while current" } as const;

function* versionProblems(file: CatalogueFile, { version: claimed }: RuledManifest): Iterable<CatalogueProblem> {
  if (!claimsOtherVersion(file)) return;
  const { version } = file.release;
  yield {
    ...about(file),
    code: "VERSION_MISMATCH",
    severities: refusedAlways,
    explanation: `Its manifest has the version ${claimed}, and the release is ${version}. A site that installs it believes the manifest, so no feed offers it. Make the two the same.`,
    facts: { version, manifestVersion: claimed },
  };
}

function* downloadKeyProblems(file: CatalogueFile, manifest: RuledManifest): Iterable<CatalogueProblem> {
  const { downloadKey, misplacedDownloadKey } = manifest;
  const { filename, url } = file.item;
  if (!downloadKey) {
    if (isFree(file)) return;
    const lack = misplacedDownloadKey ? "no <dlid> directly inside <extension>" : "no <dlid>";
    const explanation = `It is protected, but its manifest has ${lack}, so a site has nowhere to enter its Download ID. Add ${DLID_SNIPPET}.`;
    yield { ...about(file), code: "NO_DOWNLOAD_KEY", severities: warnedWhileCurrent, explanation };
    return;
  }
  if (!isOfPaidEdition(file)) {
    const explanation =
      "Anyone can download it, but its manifest has a <dlid>, so a site that installs it takes no later update until a key is entered. Give it an access level, or take <dlid> out.";
    yield { ...about(file), code: "NEEDLESS_DOWNLOAD_KEY", severities: warnedWhileCurrent, explanation };
  }
  // A stored file's name comes in a header. A link's host may send none, and then Joomla goes by the end of the URL.
  if (url === null || formatOfName(downloadKey.suffix) === formatOfName(filename)) return;
  const ending = archiveExtensionOf(filename) ?? "zip";
  const explanation = `With the key suffix ${quoted(downloadKey.suffix)}, its URL doesn't end in .${ending}, so Joomla can't tell how to unpack it. Write suffix="&amp;dummy=my.${ending}" in <dlid>.`;
  yield { ...about(file), code: "KEY_SUFFIX", severities: refusedWhileCurrent, explanation };
}

function* identityProblems(file: CatalogueFile, stream: UpdateStream): Iterable<CatalogueProblem> {
  const { manifest, stored } = file.item;
  const offers = `the stream ${stream.alias} is for the ${describeIdentity(stream)}`;
  if (!manifest && stored && stream.type !== "file") {
    const explanation = `Joomla finds no extension in it, but ${offers}. Check the build, or keep the file out of that stream.`;
    yield { ...about(file, stream), code: "NO_MANIFEST", severities: refusedWhileCurrent, explanation };
  }
  if (!manifest || sameIdentity(manifest, stream)) return;
  yield {
    ...about(file, stream),
    code: "IDENTITY_MISMATCH",
    severities: refusedAlways,
    explanation: `It is the ${describeIdentity(manifest)}, but ${offers}, so that feed doesn't offer it. Correct the manifest or the stream, or name another stream.`,
    facts: { streamIdentity: describeIdentity(stream) },
  };
}

function* serverProblems(
  file: CatalogueFile,
  stream: UpdateStream,
  servers: ServerDirectory,
): Iterable<CatalogueProblem> {
  const targets = file.item.manifest ? servers.targetsOf(file.item.manifest) : [];
  const namesOwn = targets.some((target) => target.stream?.id === stream.id);
  const ownUrl = servers.feedUrlOf(stream);
  for (const { server, kind, stream: named } of targets) {
    const { url, type } = server;
    const subject = { ...about(file, stream), facts: { url } };
    if (!named) {
      const explanation = `Its update server ${quoted(url)} is none of the URLs of the stream ${stream.alias}, so sites that install it won't get that stream's updates. Write ${ownUrl}.`;
      yield { ...subject, code: "UNKNOWN_UPDATE_SERVER", severities: warnedWhileCurrent, explanation };
    } else if (named.id === stream.id) {
      if (type === kind) continue;
      const explanation = wrongServerType(url, type, kind).message;
      yield { ...subject, code: "WRONG_SERVER_TYPE", severities: refusedWhileCurrent, explanation };
      // A package may list its children's servers beside its own.
    } else if (!namesOwn || sameIdentity(named, stream)) {
      const explanation = `It goes into the stream ${stream.alias}, but its update server ${quoted(url)} is that of ${named.alias}, and would move its sites there. Write ${ownUrl}, or put the file into ${named.alias}.`;
      yield { ...subject, code: "OTHER_STREAMS_SERVER", severities: refusedWhileCurrent, explanation };
    }
  }
}

/** The problems which show that a file is in the wrong release or stream altogether. */
export function misplacements(file: CatalogueFile): CatalogueProblem[] {
  const { manifest } = file.item;
  const ofIdentity = file.streams.flatMap((stream) => [...identityProblems(file, stream)]);
  return [...(manifest ? versionProblems(file, manifest) : []), ...ofIdentity];
}

export function* manifestProblems(file: CatalogueFile, servers: ServerDirectory): Iterable<CatalogueProblem> {
  const { manifest } = file.item;
  yield* misplacements(file);
  if (manifest) yield* downloadKeyProblems(file, manifest);
  for (const stream of file.streams) yield* serverProblems(file, stream, servers);
}
