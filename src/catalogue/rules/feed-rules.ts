// What keeps sites from being offered a file as its vendor expects.
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { groupBy } from "../../runtime/group-by.js";
import { someOf } from "../../runtime/text.js";
import { isPublished, type CatalogueFile, type CategoryState, type StreamState } from "./category-state.js";
import type { Editions } from "./editions.js";
import {
  joomlaKeysOf,
  joomlaVersionsOnlyIn,
  lowestJoomla,
  overshadowingFile,
  formatJoomlaVersion,
} from "./joomla-reach.js";
import { about, WARNED, REFUSED, type CatalogueProblem, type Findings } from "./problem.js";

const warnedWhileCurrent = { ...WARNED, lasts: "while current" } as const;

export const NO_JOOMLA_VERSION =
  "It names no Joomla version, so no site is offered it. Add an environment such as joomla/5.";

function* streamlessProblems(
  file: CatalogueFile,
  state: CategoryState,
  editions: Editions,
): Iterable<CatalogueProblem> {
  const { item } = file;
  const isPackage = item.manifest !== null || (archiveExtensionOf(item.filename) && joomlaKeysOf([file]).length > 0);
  const leftItsEdition = Boolean(editions.previousInSeries(file)?.streams.length);
  if (!item.published || !(leftItsEdition || (isPackage && !item.excludedFromStreams))) return;
  const cure = state.streams.length > 0 ? "Pin it to one, or correct the stream's pattern" : "Make a stream for it";
  yield {
    ...about(file),
    code: "NOT_IN_STREAM",
    // An item is often made before its stream, so a new item gets no warning.
    severities: { edit: "warning", lasts: item.excludedFromStreams ? "while current" : "always" },
    explanation: `It is in no update stream, so no site is offered it. ${cure}.${leftItsEdition ? "" : " If that is meant, exclude it from streams."}`,
  };
}

export function* membershipProblems(
  file: CatalogueFile,
  state: CategoryState,
  editions: Editions,
): Iterable<CatalogueProblem> {
  const { item, streams } = file;
  if (streams.length === 0) {
    yield* streamlessProblems(file, state, editions);
    return;
  }
  if (streams.length > 1) {
    const aliases = streams.map((stream) => stream.alias).join(", ");
    const explanation = `It fits several update streams (${aliases}), and each will offer it. Narrow a pattern, or pin the item to one.`;
    yield { ...about(file), code: "SEVERAL_STREAMS", severities: warnedWhileCurrent, explanation };
  }
  // Software that isn't for Joomla has streams of the type "file" too, and names no Joomla version on purpose.
  const isExtension = item.manifest !== null || streams.some((stream) => stream.type !== "file");
  const namesJoomla = joomlaKeysOf([file]).length > 0;
  if (isExtension && !namesJoomla) {
    yield { ...about(file), code: "NO_JOOMLA_VERSION", severities: warnedWhileCurrent, explanation: NO_JOOMLA_VERSION };
  }
  if (namesJoomla && !archiveExtensionOf(item.filename)) {
    const explanation =
      "Joomla knows an archive by its name, and can't unpack this one. Set a filename that ends in .zip, .tar or .tar.gz.";
    yield { ...about(file), code: "NOT_AN_ARCHIVE", severities: warnedWhileCurrent, explanation };
  }
}

function* neverOffered({ stream, files }: StreamState): Findings {
  const code = "NEVER_OFFERED";
  for (const ofRelease of groupBy(files, (file) => file.release).values()) {
    for (const file of ofRelease) {
      yield;
      const subject = about(file, stream);
      if (!file.category.published || !stream.enabled) {
        const explanation = stream.enabled
          ? `The category ${file.category.alias} is not published, so its feeds are empty. Publish it.`
          : `The stream ${stream.alias} is disabled, so its feed answers 404. Enable it.`;
        yield { ...subject, code, severities: { new: "warning" }, explanation };
      }
      const offeredFirst = overshadowingFile(ofRelease, file)?.item.filename;
      if (!offeredFirst) continue;
      const explanation = `It is for the same sites as ${offeredFirst}, which the stream ${stream.alias} offers first. Give each its own environments, or its own stream.`;
      yield { ...subject, code, severities: warnedWhileCurrent, explanation, facts: { rival: offeredFirst } };
    }
  }
}

/** Finds the Joomla versions that a release of a stream drops, compared with the published release before it. */
function* lostJoomlaVersions({ stream, files }: StreamState): Findings {
  const standing = files.filter(({ item, release }) => item.published && release.status !== "yanked");
  const newest = standing.find(isPublished)?.release;
  const newestKeys = joomlaKeysOf(standing.filter((file) => file.release === newest));
  let previous: CatalogueFile[] = [];
  for (const [release, current] of [...groupBy(standing, (file) => file.release)].reverse()) {
    yield;
    const isDraft = release.status === "draft";
    // A draft may yet get builds of other series, so it is compared only with the series that it has.
    const ownSeries = new Set(current.map(({ series }) => series));
    const earlier = previous.filter(({ series }) => !isDraft || ownSeries.has(series));
    if (!isDraft) previous = current;
    const [keys, earlierKeys] = [joomlaKeysOf(current), joomlaKeysOf(earlier)];
    const lost = keys.length > 0 ? joomlaVersionsOnlyIn(earlierKeys, keys) : [];
    if (lost[0] === undefined) continue;
    // It is usual to drop an old Joomla, so that is reported only until the next release. A dropped newer one stays
    // reported.
    const stillLost = joomlaVersionsOnlyIn(earlierKeys, newestKeys).filter((point) => lost.includes(point));
    const lasts = release === newest || stillLost.some((point) => point > lowestJoomla(newestKeys));
    const joomla = formatJoomlaVersion(lost[0]);
    yield {
      release,
      stream,
      code: "NARROWER_JOOMLA_SUPPORT",
      severities: { new: "warning", edit: "warning", lasts: lasts && !isDraft ? "always" : undefined },
      explanation:
        `In the stream ${stream.alias}, ${earlier[0]?.release.version} is for ${someOf(earlierKeys)}, and ${release.version} only for ${someOf(keys)}, ` +
        `so sites on Joomla ${joomla} aren't offered it. Add their environment, unless you mean to drop them.`,
      facts: { joomla },
    };
  }
}

export function* streamProblems(state: StreamState): Findings {
  const { stream, withheld } = state;
  for (const { file, reason } of withheld) {
    if (reason !== "PAID_FILE_IN_FREE_STREAM") continue;
    const explanation = `It is paid, but fits the pattern ${stream.pattern} of the free stream ${stream.alias}, whose sites can't download it, so that feed doesn't offer it. Pin it to its own stream, or narrow the pattern.`;
    yield { ...about(file, stream), code: reason, severities: { ...REFUSED, lasts: "always" }, explanation };
  }
  yield* neverOffered(state);
  yield* lostJoomlaVersions(state);
}
