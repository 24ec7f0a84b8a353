import { forEachInSlices } from "../../runtime/map-in-slices.js";
import { accessProblems } from "./access-rules.js";
import { isPublished, isYanked, type CatalogueFile, type CategoryState } from "./category-state.js";
import { editionKey, editionsIn } from "./editions.js";
import { membershipProblems, streamProblems } from "./feed-rules.js";
import { manifestProblems, type ServerDirectory } from "./manifest-rules.js";
import type { CatalogueProblem, Findings, WriteKind } from "./problem.js";
import { requiredProblems } from "./required-rules.js";
import { versionProblems } from "./version-rules.js";

/** Applies every rule to one category. */
async function allProblems(state: CategoryState, servers: ServerDirectory): Promise<CatalogueProblem[]> {
  const editions = await editionsIn(state);
  const withheldFiles = new Set(state.streams.flatMap(({ withheld }) => withheld.map(({ file }) => file)));
  function* findings(): Findings {
    yield* versionProblems(state);
    for (const file of state.files) {
      yield;
      yield* manifestProblems(file, servers);
      yield* accessProblems(file, editions);
      if (!withheldFiles.has(file) || file.streams.length > 0) yield* membershipProblems(file, state, editions);
    }
    for (const stream of state.streams) yield* streamProblems(stream);
    yield* requiredProblems(state);
  }
  const problems: CatalogueProblem[] = [];
  await forEachInSlices(findings(), (problem) => problem && problems.push(problem));
  return problems;
}

function isWithdrawn({ file, release }: CatalogueProblem): boolean {
  return file ? isYanked(file) : release.status === "yanked";
}

/** Makes a function that tells whether a problem no longer matters, because a newer version of its file is out. */
async function supersededTest({ files }: CategoryState): Promise<(problem: CatalogueProblem) => boolean> {
  const published = new Set<string>();
  const superseded = new Set<CatalogueFile>();
  await forEachInSlices(files, (file) => {
    if (published.has(editionKey(file))) superseded.add(file);
    else if (isPublished(file)) published.add(editionKey(file));
  });
  return ({ file, severities }) => file !== undefined && severities.lasts !== "always" && superseded.has(file);
}

/** What is wrong with a category as it is stored, and still matters. */
export async function lastingProblems(state: CategoryState, servers: ServerDirectory): Promise<CatalogueProblem[]> {
  const isSuperseded = await supersededTest(state);
  return (await allProblems(state, servers)).filter(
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
export async function causedProblems(
  before: CategoryState | undefined,
  after: CategoryState,
  servers: ServerDirectory,
  isHistory: boolean,
): Promise<CausedProblem[]> {
  const found = await allProblems(after, servers);
  if (found.length === 0) return [];
  const known = new Map<string, CatalogueProblem>();
  if (before) await forEachInSlices(await allProblems(before, servers), (each) => known.set(keyOf(each), each));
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
  const isSuperseded = await supersededTest(after);
  const caused: CausedProblem[] = [];
  await forEachInSlices(found, (problem) => {
    if (!isCaused(problem)) return;
    const kind = kindOf(problem);
    const severity = problem.severities[kind];
    const isNoise = severity === "warning" && kind !== "new" && (isSuperseded(problem) || isWithdrawn(problem));
    if (severity && !isNoise) caused.push({ ...problem, severity });
  });
  return caused;
}
