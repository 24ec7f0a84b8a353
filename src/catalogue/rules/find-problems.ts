import { accessProblems } from "./access-rules.js";
import { isPublished, isYanked, type CatalogueFile, type CategoryState } from "./category-state.js";
import { editionKey, Editions } from "./editions.js";
import { membershipProblems, streamProblems } from "./feed-rules.js";
import { manifestProblems, type ServerDirectory } from "./manifest-rules.js";
import type { CatalogueProblem, WriteKind } from "./problem.js";
import { versionProblems } from "./version-rules.js";

/** Applies every rule to one category. */
function allProblems(state: CategoryState, servers: ServerDirectory): CatalogueProblem[] {
  const editions = new Editions(state.files);
  const withheldFiles = new Set(state.streams.flatMap(({ withheld }) => withheld.map(({ file }) => file)));
  return [
    ...versionProblems(state),
    ...state.files.flatMap((file) => [
      ...manifestProblems(file, servers),
      ...accessProblems(file, editions),
      ...(withheldFiles.has(file) && file.streams.length === 0 ? [] : membershipProblems(file, state, editions)),
    ]),
    ...state.streams.flatMap((stream) => [...streamProblems(stream)]),
  ];
}

function isWithdrawn({ file, release }: CatalogueProblem): boolean {
  return file ? isYanked(file) : release.status === "yanked";
}

/** Makes a function that tells whether a problem no longer matters, because a newer version of its file is out. */
function supersededTest({ files }: CategoryState): (problem: CatalogueProblem) => boolean {
  const published = new Set<string>();
  const superseded = new Set<CatalogueFile>();
  for (const file of files) {
    if (published.has(editionKey(file))) superseded.add(file);
    else if (isPublished(file)) published.add(editionKey(file));
  }
  return ({ file, severities }) => file !== undefined && severities.lasts !== "always" && superseded.has(file);
}

/** What is wrong with a category as it is stored, and still matters. */
export function lastingProblems(state: CategoryState, servers: ServerDirectory): CatalogueProblem[] {
  const isSuperseded = supersededTest(state);
  return allProblems(state, servers).filter(
    (problem) => problem.severities.lasts && !isWithdrawn(problem) && !isSuperseded(problem),
  );
}

function keyOf({ code, release, file, stream, facts }: CatalogueProblem): string {
  return JSON.stringify([code, release.id, file?.item.id, file?.item.sha256, stream?.id, facts]);
}

export interface CausedProblem extends CatalogueProblem {
  severity: "error" | "warning";
}

/** What a write has brought about. Problems that were there already don't count, so that a flawed record can be edited. */
export function causedProblems(
  before: CategoryState | undefined,
  after: CategoryState,
  servers: ServerDirectory,
  isHistory: boolean,
): CausedProblem[] {
  const found = allProblems(after, servers);
  const earlier = before && found.length > 0 ? allProblems(before, servers) : [];
  const known = new Map(earlier.map((problem) => [keyOf(problem), problem]));
  const isCaused = (problem: CatalogueProblem) => {
    const same = known.get(keyOf(problem));
    return !same || (isWithdrawn(same) && !isWithdrawn(problem));
  };
  const releaseIds = new Set(before?.releases.map(({ id }) => id));
  const digests = new Map(before?.files.map(({ item }) => [item.id, item.sha256]));
  const kindOf = ({ file, release }: CatalogueProblem): WriteKind => {
    if (isHistory) return "history";
    return (file ? digests.get(file.item.id) === file.item.sha256 : releaseIds.has(release.id)) ? "edit" : "new";
  };
  const isSuperseded = supersededTest(after);
  return found.filter(isCaused).flatMap((problem) => {
    const kind = kindOf(problem);
    const severity = problem.severities[kind];
    const isNoise = severity === "warning" && kind !== "new" && (isSuperseded(problem) || isWithdrawn(problem));
    return severity && !isNoise ? { ...problem, severity } : [];
  });
}
