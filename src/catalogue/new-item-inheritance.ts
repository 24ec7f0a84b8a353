// What a new item takes from its edition and from the item defaults, whichever door it comes through.
import { notInArray } from "drizzle-orm";
import { PUBLIC, REGISTERED } from "../licensing/level-references.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { accessLevels } from "../platform/db/tables/access.js";
import { updateStreams } from "../platform/db/tables/catalogue.js";
import type { PendingRecord, Write } from "../platform/records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import { forEachInSlices } from "../runtime/map-in-slices.js";
import { loadCategoryStates } from "./category-states.js";
import { loadItemDefaults } from "./item-defaults.js";
import type { Category, Item, ItemDefault, UpdateStream } from "./rows.js";
import { catalogueFile, type CatalogueFile, type RuledRelease } from "./rules/category-state.js";
import { Editions } from "./rules/editions.js";
import { NO_JOOMLA_VERSION } from "./rules/feed-rules.js";
import { joomlaKeysOf, unnamedWidening } from "./rules/joomla-reach.js";
import { misplacements } from "./rules/manifest-rules.js";
import { levelOfNewFile, type NewFileContext } from "./rules/new-file-level.js";
import { pinOfNewFile, candidateStreams } from "./rules/new-file-stream.js";
import { wordProblem } from "./rules/problem.js";
import { streamFinder } from "./stream-membership.js";

type NewItem = PendingRecord<Item, Item>;

/** Each value with its description in the API. */
export const valueSources = {
  GIVEN: "The call gave it.",
  EXISTING_ITEM: "The item of this name has it already.",
  ITEM_DEFAULT: "It comes from an item default of the category.",
  EARLIER_VERSION: "It comes from another version of the file's edition, as a rule the nearest lower one.",
  FIRST_PACKAGE: "A first file is public where nothing suggests a paid build.",
} as const;
export type ValueSource = keyof typeof valueSources;

/** What a new item was given, and where each value comes from. */
export interface AccessAndEnvironments {
  environments: string[];
  environmentsSource?: ValueSource;
  accessLevel?: string;
  accessLevelSource?: ValueSource;
  inheritedFrom?: string;
}

interface KnownCategory {
  category: Category;
  editions: Editions;
  streamRevisions: string;
}

const revisionsOf = (streams: UpdateStream[]) => streams.map(({ id, revision }) => `${id}.${revision}`).join();

/** An import brings its items in batches, and would otherwise read their categories again for each. */
const knownToImport = new WeakMap<Write, Map<number, KnownCategory>>();

async function loadEditions(write: Write, categoryIds: number[]) {
  const ofCategories = isAnyOf(updateStreams.categoryId, categoryIds);
  const rows = await write.tx.select().from(updateStreams).where(ofCategories).orderBy(updateStreams.id);
  const streams = groupBy(rows, (stream) => stream.categoryId);
  const known = knownToImport.get(write) ?? new Map<number, KnownCategory>();
  if (write.isHistory) knownToImport.set(write, known);
  const outdated = categoryIds.filter((id) => known.get(id)?.streamRevisions !== revisionsOf(streams.get(id) ?? []));
  for (const { category, files } of await loadCategoryStates(write.tx, outdated)) {
    const streamRevisions = revisionsOf(streams.get(category.id) ?? []);
    known.set(category.id, { category, editions: await Editions.of(files), streamRevisions });
  }
  return { known, streams };
}

/** Call this when a write edits items, because the editions that an import remembers may then be out of date. */
export function forgetEditions(write: Write, categoryIds: number[]): void {
  for (const id of categoryIds) knownToImport.get(write)?.delete(id);
}

function takeTexts({ input, row }: NewItem, file: CatalogueFile, previous?: CatalogueFile, itemDefault?: ItemDefault) {
  const previousTitle = previous?.item.title?.replaceAll(previous.release.version, file.release.version);
  if (input.title === undefined) row.title = itemDefault?.title ?? previousTitle ?? null;
  if (input.description === undefined) row.description = itemDefault?.description ?? null;
  if (input.noAccessUrl === undefined) row.noAccessUrl = itemDefault?.noAccessUrl ?? previous?.item.noAccessUrl ?? null;
  if (input.showLinksWithoutAccess === undefined) {
    row.showLinksWithoutAccess = itemDefault?.showLinksWithoutAccess ?? previous?.item.showLinksWithoutAccess ?? null;
  }
}

function takeEnvironments({ input, row }: NewItem, previous?: CatalogueFile, itemDefault?: ItemDefault) {
  if (input.environments) return "GIVEN";
  const inherited = previous?.item.environments ?? [];
  row.environments = inherited.length > 0 ? inherited : (itemDefault?.environments ?? []);
  if (row.environments.length === 0) return undefined;
  return inherited.length > 0 ? "EARLIER_VERSION" : "ITEM_DEFAULT";
}

function checkReach(pending: NewItem, file: CatalogueFile, last: CatalogueFile | undefined): void {
  const { input, row } = pending;
  const { filename } = row;
  if (row.manifest && file.streams.length > 0 && joomlaKeysOf([file]).length === 0) {
    return pending.refuse("REQUIRED", "environments", `${filename}: ${NO_JOOMLA_VERSION}`, { filename });
  }
  const widening = last && unnamedWidening(row.environments, input.environments ?? [], last);
  if (widening) pending.refuse("WIDER_SUPPORT", "environments", `${filename}: ${widening}`, { filename });
}

function takeLevel(pending: NewItem, file: CatalogueFile, context: NewFileContext) {
  const { input, row } = pending;
  const choice = input.accessLevel
    ? { level: input.accessLevel, source: "GIVEN" as const }
    : levelOfNewFile(file, context);
  if ("level" in choice) {
    row.accessLevel = choice.level;
    return { from: undefined, ...choice };
  }
  const message = `Nothing says who may download ${row.filename}, and it might be a paid build: ${choice.whyUnknown}. Give its access level: public, if it is free.`;
  pending.refuse("REQUIRED", "accessLevel", message, { filename: row.filename });
  return undefined;
}

function complete(
  pending: NewItem,
  file: CatalogueFile,
  streams: UpdateStream[],
  context: NewFileContext,
  isHistory: boolean,
) {
  const { input, row } = pending;
  const { editions, itemDefault } = context;
  // An export says of each item whether it is pinned, and comes back as it was.
  const isPlaced = row.streamId !== null || row.excludedFromStreams || (isHistory && input.streamId === null);
  const candidates = isPlaced ? [] : candidateStreams(file, streams, editions).map(({ alias }) => alias);
  if (candidates.length > 0) {
    const message = `Files called ${row.filename} are in several update streams (${candidates.join(", ")}). Name its stream.`;
    return pending.refuse("AMBIGUOUS", "streamId", message, { filename: row.filename });
  }
  if (!isPlaced) row.streamId = pinOfNewFile(file, streams, editions)?.id ?? null;
  file.streams = streamFinder(streams)(row);
  // A misplaced file would inherit from the wrong edition, and the errors that followed would mislead.
  const misplaced = isHistory ? [] : misplacements(file);
  pending.errors.push(...misplaced.map((problem) => ({ ...wordProblem(problem), field: null })));
  if (misplaced.length > 0) return;

  const previous = editions.previousInSeries(file);
  takeTexts(pending, file, previous, itemDefault);
  const environmentsSource = takeEnvironments(pending, previous, itemDefault);
  if (!isHistory) checkReach(pending, file, previous ?? editions.previousInStreams(file));
  const access = takeLevel(pending, file, context);
  const terms: AccessAndEnvironments = {
    environments: row.environments,
    environmentsSource,
    accessLevel: access?.level,
    accessLevelSource: access?.source,
    inheritedFrom: (access?.from ?? (environmentsSource === "EARLIER_VERSION" ? previous : undefined))?.release.version,
  };
  pending.assumptions = terms;
  if (access) editions.add(file);
}

/** What a new item inherited, from the outcome of its save. */
export function inheritedValuesOf({ assumptions }: { assumptions?: unknown }) {
  return assumptions as AccessAndEnvironments | undefined;
}

/**
 * Fills in what the new items leave out, and refuses those for which a guess could give a file away or break a site.
 */
export async function completeNewItems(
  write: Write,
  batch: NewItem[],
  releasesById: Map<number, RuledRelease>,
): Promise<void> {
  if (batch.length === 0) return;
  const { tx, isHistory } = write;
  const categoryIds = [...new Set(batch.map(({ row }) => row.categoryId))];
  const { known, streams } = await loadEditions(write, categoryIds);
  const defaultFor = await loadItemDefaults(tx, categoryIds);
  const levels = await tx
    .select()
    .from(accessLevels)
    .where(notInArray(accessLevels.alias, [PUBLIC, REGISTERED]));
  const ownLevels = levels.map(({ alias }) => alias);

  // Those with a level come first, and then the others by version, so that the order of a file's rows doesn't count.
  const rankOf = ({ input, row }: NewItem) =>
    `${input.accessLevel ? 0 : 1}${releasesById.get(row.releaseId)?.versionKey}`;
  const inOrder = batch.toSorted((a, b) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b))));
  await forEachInSlices(inOrder, (pending) => {
    const { row } = pending;
    const [release, home] = [releasesById.get(row.releaseId), known.get(row.categoryId)];
    if (!release || !home) return;
    const context = { editions: home.editions, itemDefault: defaultFor(row), ownLevels };
    complete(
      pending,
      catalogueFile(home.category, release, row),
      streams.get(row.categoryId) ?? [],
      context,
      isHistory,
    );
  });
}
