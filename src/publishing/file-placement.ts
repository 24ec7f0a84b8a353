import { isDeepStrictEqual } from "node:util";
import { and, eq } from "drizzle-orm";
import { pick, upperFirst } from "es-toolkit";
import { answersTo, freeAlias, takenAliases } from "../catalogue/aliases.js";
import { inheritedValuesOf } from "../catalogue/new-item-inheritance.js";
import type { Category, Item, Release, UpdateStream } from "../catalogue/rows.js";
import { shellPattern } from "../catalogue/shell-pattern.js";
import { isInStream } from "../catalogue/stream-membership.js";
import { updateStreamKind } from "../catalogue/update-streams.js";
import type { FieldSet } from "../customisation/fields/custom-fields.js";
import { joomlaLimits } from "../joomla/identity.js";
import { editionOf } from "../joomla/package/file-series.js";
import { PUBLIC } from "../licensing/level-references.js";
import { items } from "../platform/db/tables/catalogue.js";
import type { Write } from "../platform/records/record-kind.js";
import type { Result } from "../platform/records/result.js";
import { allOf, cutTo } from "../runtime/text.js";
import { loadItemsInStream, seriesOfItem } from "./earlier-items.js";
import { aliasesOf, titleOf } from "./new-names.js";
import { NOT_OFFERED_AGAIN } from "./package-file.js";
import type { ProblemCollector } from "./problem-collector.js";
import type { FileToPublish, PublishRequest } from "./publish-request.js";
import { savePackage } from "./save-package.js";
import { findStream, type StreamChoice } from "./stream-choice.js";
import type { UpdateServers } from "./update-servers.js";

/** What the files of one call have in common. */
export interface PublishContext {
  write: Write;
  request: PublishRequest;
  collector: ProblemCollector;
  category: Category;
  release: Release;
  /** The streams of all categories. A stream that is made for a file is added to it. */
  streams: UpdateStream[];
  servers: UpdateServers;
  fields: FieldSet;
}

export interface SavedFile {
  file: FileToPublish;
  item: Item;
  choice: StreamChoice | undefined;
}

const EFFECTS = { created: "CREATED", updated: "UPDATED", unchanged: "UNCHANGED" } as const;

/** Makes a file an item of the release. Where it can, it goes on after an error, so that all errors are reported. */
export async function placeFile(file: FileToPublish, context: PublishContext): Promise<SavedFile | undefined> {
  const { write, request, collector, release } = context;
  const [existing] = await write.tx
    .select()
    .from(items)
    .where(and(eq(items.releaseId, release.id), eq(items.filename, file.filename)));
  if (existing?.sha256 === file.sha256 && !request.replace) return keepUnchanged(file, existing, context);

  const choice = await findOrCreateStream(file, context);
  if (collector.errors.some(({ code }) => code === "AMBIGUOUS")) return undefined;
  if (existing?.streamId && choice && existing.streamId !== choice.stream.id && existing.sha256 !== file.sha256) {
    const message = `${release.version} has a ${file.filename} in another stream, which this one would overwrite. Give each edition's file a name of its own.`;
    return collector.refuse("TAKEN", "files", message, { filename: file.filename });
  }
  refuseChangeToPublished(file, existing, context);
  const { url, accessLevel, declared } = file;
  const { environments } = request;
  const input = {
    ...(existing
      ? {}
      : { releaseId: release.id, filename: file.filename, custom: inheritedEdition(file, choice, context) }),
    ...{ url, environments, accessLevel },
    // A call may have paid files too. The flag applies only to those that it gives the level public.
    freeFromNowOn: (request.freeFromNowOn && accessLevel === PUBLIC) || undefined,
    ...(choice
      ? { streamId: choice.stream.id }
      : { excludedFromStreams: fitsExtensionStream(file, context) || undefined }),
  };
  const field = ["files", String(file.index)];
  const saved = await savePackage(write, { before: existing ?? null, input, file, declared, field });
  Object.assign(file.report, inheritedValuesOf(saved));
  const item = collector.take(saved);
  if (!saved.ok || !item) return undefined;
  if (existing) reportExisting(file, item, { environments, accessLevel });
  file.report.effect = EFFECTS[saved.effect];
  return { file, item, choice };
}

/** The custom values that mark an edition, copied from the nearest lower version of the file. */
function inheritedEdition(
  { history }: FileToPublish,
  choice: StreamChoice | undefined,
  { release, fields }: PublishContext,
) {
  const nearest = history
    .filter((item) => item.categoryId === release.categoryId && item.versionKey < release.versionKey)
    .find((item) => !choice || isInStream(item, choice.stream));
  const keys = fields.of("item").flatMap(({ key, fieldType }) => (fieldType?.marksEditions ? key : []));
  return pick(nearest?.custom ?? {}, keys);
}

function reportExisting({ report }: FileToPublish, item: Item, given: Partial<PublishRequest>) {
  report.environments = item.environments;
  report.environmentsSource = given.environments ? "GIVEN" : "EXISTING_ITEM";
  report.accessLevel = item.accessLevel;
  report.accessLevelSource = given.accessLevel ? "GIVEN" : "EXISTING_ITEM";
}

/** Publishing the same bytes again changes nothing, so that a repeated CI job doesn't undo later edits. */
function keepUnchanged(file: FileToPublish, item: Item, { request, collector, streams }: PublishContext): SavedFile {
  const own = streams.filter((stream) => isInStream(item, stream));
  const given = own.find((stream) => answersTo(stream, file.givenStream ?? ""));
  const differs = {
    environments: request.environments && !isDeepStrictEqual(new Set(request.environments), new Set(item.environments)),
    "access level": file.accessLevel && file.accessLevel !== item.accessLevel,
    "paid line": request.freeFromNowOn && file.accessLevel === PUBLIC && !item.freeFromNowOn,
    stream: file.givenStream && !given,
    URL: file.url && file.url !== item.url,
  };
  const ignored = Object.entries(differs).flatMap(([name, isDifferent]) => (isDifferent ? name : []));
  if (ignored.length > 0) {
    const message = `The release has ${file.filename} already, which would keep its ${allOf(ignored)}. Replace it to apply what this call gives.`;
    collector.refuse("NOT_APPLIED", "replace", message, { filename: file.filename });
  }
  reportExisting(file, item, {});
  file.report.effect = "UNCHANGED";
  const stream = given ?? own[0];
  return { file, item, choice: stream && { stream, source: given ? "GIVEN" : "LINE" } };
}

function refuseChangeToPublished(
  { filename, sha256 }: FileToPublish,
  existing: Item | undefined,
  { request, collector, release }: PublishContext,
): void {
  if (release.status === "draft") return;
  if (!existing && request.draft && release.status === "published") {
    const message = `${release.version} is published already, so ${filename} would be offered at once. Publish it as no draft, or raise the version.`;
    collector.refuse("INVALID_STATE", "draft", message);
  }
  if (!existing || existing.sha256 === sha256 || request.replace) return;
  const message = `${filename} was published with other bytes. Raise the version, or replace the file. ${NOT_OFFERED_AGAIN}`;
  collector.refuse("BYTES_REPLACED", "replace", message);
}

async function findOrCreateStream(
  file: FileToPublish,
  { write, collector, category, streams, servers }: PublishContext,
): Promise<StreamChoice | undefined> {
  const ofCategory = streams.filter((stream) => stream.categoryId === category.id);
  const found = await findStream(write.tx, file, ofCategory, servers);
  if (!found.ok || found.value) return collector.take(found);
  if (!file.manifest && file.givenStream === undefined) return undefined;
  const stream = collector.take(await createStream(write, file, category, streams, servers));
  if (stream) streams.push(stream);
  return stream && { stream, source: "NEW" };
}

/** Whether a stream's pattern would match the file. `pkg_x-*` would offer the manual pkg_x-1.0.pdf to sites. */
function fitsExtensionStream({ filename, url }: FileToPublish, { category, streams }: PublishContext): boolean {
  const item = { categoryId: category.id, filename, url, streamId: null, excludedFromStreams: false };
  return streams.some((stream) => isInStream(item, stream));
}

/** Makes the stream of a package, or the one that the caller named for any other file. */
async function createStream(
  write: Write,
  file: FileToPublish,
  category: Category,
  streams: UpdateStream[],
  servers: UpdateServers,
): Promise<Result<UpdateStream>> {
  const { manifest, series, givenStream } = file;
  const shared = { categoryId: category.id, pattern: await findSafePattern(write, series, category) };
  if (!manifest) {
    const input = { ...shared, alias: givenStream, name: cutTo(category.title, joomlaLimits.name), type: "file" };
    return write.save(updateStreamKind, { before: null, input });
  }
  const { type, element, folder, client } = manifest;
  const edition = editionOf(series, [element, folder ?? "", manifest.name]);
  // A manifest that was built for this server already knows the alias that its sites will ask for.
  const expected = manifest.updateServers.flatMap(({ url }) => servers.aliasIn(url) ?? []);
  const alias = givenStream ?? freeAlias([...expected, ...aliasesOf(manifest, edition)], takenAliases(streams));
  const name = cutTo([titleOf(manifest), ...edition.split("-").map(upperFirst)].join(" "), joomlaLimits.name);
  return write.save(updateStreamKind, {
    before: null,
    input: { ...shared, alias, name, type },
    derived: { element, folder, client },
  });
}

/** The series as the stream's pattern, or null if it would also match another edition's items that name no stream. */
async function findSafePattern({ tx }: Write, series: string, category: Category): Promise<string | null> {
  if (!shellPattern.safeParse(series).success) return null;
  const picked = await loadItemsInStream(tx, { id: 0, categoryId: category.id, pattern: series });
  return picked.every((item) => seriesOfItem(item) === series) ? series : null;
}
