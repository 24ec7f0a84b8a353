import { buffer } from "node:stream/consumers";
import { mapValues } from "es-toolkit";
import { z } from "zod";
import type { Uploads } from "../../catalogue/files/uploads.js";
import { version } from "../../catalogue/releases.js";
import type { Limits } from "../../config.js";
import { asApiType, objectOf, optional } from "../../platform/records/described-schemas.js";
import { alias, moment } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { failure, Refusal, success, toFailure, type Result, type Warning } from "../../platform/records/result.js";
import { validate, withoutNulls } from "../../platform/records/validate.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { Notices, runImport } from "../import-frame.js";
import { groupIntoExtensions, type Extension } from "./extensions.js";
import { readFeedFiles, type FeedFile, type PlacedSection } from "./feed-files.js";
import { ImportWriter } from "./import-writer.js";
import { toWarnings, type Place } from "./notices.js";
import { StreamPlacer } from "./place-streams.js";
import { confirmUndatedHistory } from "./release-dates.js";
import { saveChangelogs } from "./save-changelogs.js";
import { saveEntries } from "./save-entries.js";

export interface FeedImportDependencies {
  limits: Pick<Limits, "feedImportBytes" | "xmlDepth">;
  store: RecordStore;
  uploads: Uploads;
  storage: FileStorage;
}

const releaseDate = objectOf("ReleasedBy", "Says that a version, and every lower one, was out by a date.", {
  version: version.describe("Such as 1.2.3."),
  date: asApiType("Date", moment).describe("The day, in UTC."),
});

export const feedImportRequest = objectOf("JoomlaFeedImport", "Hand-kept XML files to import.", {
  uploadIds: z
    .array(asApiType("ID", z.string()))
    .min(1)
    .max(1000)
    .describe("Uploads of `updates`, `changelogs` and `extensionset` files, in any order."),
  category: optional(
    alias,
    "The alias of the category for them all, made if missing. Without it each extension has its own.",
  ),
  stream: optional(alias, "The alias of the stream for them all, made if missing. It settles which edition they are."),
  accessLevel: optional(alias, "The alias of the new items' access level. Without it they take their edition's."),
  passKey: optional(
    z.boolean(),
    "Whether links get a site's key. Unless it is given, those that end in no archive's name do.",
  ),
  releasedBy: optional(
    z.array(releaseDate).max(1000),
    "Dates for the history. A new version that has none is dated today.",
  ),
  dryRun: optional(z.boolean(), "Reports as usual, and changes nothing."),
});

export type FeedImportRequest = z.output<typeof feedImportRequest>;

/** Moves hand-kept `updates`, `extensionset` and `changelogs` files into the catalogue, all or nothing. */
export class FeedImport {
  constructor(private readonly dependencies: FeedImportDependencies) {}

  async run(actor: Actor, input: object) {
    authorize(actor, "writeCatalogue");
    const { limits, store } = this.dependencies;
    const request = validate(feedImportRequest, withoutNulls(input));
    if (!request.ok) return request;
    const { uploadIds, stream, releasedBy, dryRun } = request.value;
    if (releasedBy?.some(({ date }) => +date > store.clock()))
      return failure("INVALID", "releasedBy", "A date by which versions were released can't be in the future.");
    const files = await this.readUploads(actor, uploadIds);
    if (!files.ok) return files;
    const notices = new Notices<Place>();
    const contents = await readFeedFiles(files.value, limits.xmlDepth, notices);
    if (!contents.ok) return contents;
    const extensions = groupIntoExtensions(contents.value, Boolean(stream), notices);

    return runImport(store, actor, dryRun ?? false, (frame) =>
      save(new ImportWriter(frame, notices), extensions, contents.value.sections, request.value),
    ).catch(toFailure);
  }

  private async readUploads(actor: Actor, ids: string[]): Promise<Result<FeedFile[]>> {
    const { limits, uploads, storage } = this.dependencies;
    const limit = limits.feedImportBytes;
    const files: FeedFile[] = [];
    let size = 0;
    for (const id of new Set(ids)) {
      const upload = await uploads.find(actor, id, "uploadIds");
      if (!upload.ok) return upload;
      size += upload.value.size;
      if (size > limit) {
        const message = `The files may have ${limit} bytes in all. Import fewer at once, or raise SLIPWAY_MAX_FEED_IMPORT_BYTES.`;
        return failure("LIMIT_EXCEEDED", "uploadIds", message);
      }
      files.push({ name: upload.value.filename, bytes: await buffer(await storage.read(upload.value.sha256)) });
    }
    return success(files);
  }
}

async function save(
  writer: ImportWriter,
  extensions: Extension[],
  sections: PlacedSection[],
  request: FeedImportRequest,
) {
  const { frame, write, notices, tallies } = writer;
  const placer = await StreamPlacer.open(writer, request.category);
  const undatedLevels = new Set<string>();
  for (const extension of extensions) {
    const stream = await placer.findOrCreateStream(extension, request.stream);
    for (const level of await saveEntries(writer, stream, extension.links, request)) undatedLevels.add(level);
  }
  if (request.stream && extensions.length === 0)
    return failure(
      "INVALID",
      "stream",
      "A changelog belongs to a category's releases. Name the category, not a stream.",
    );
  await confirmUndatedHistory(write, undatedLevels);
  const streams = [...placer.placed];
  const categoryIds = new Set(streams.map((stream) => stream.categoryId));
  const logged = await saveChangelogs(writer, sections, {
    streams: placer.streams,
    soleCategoryId: placer.chosen?.id ?? (categoryIds.size === 1 ? streams[0]?.categoryId : undefined),
    isChosen: placer.chosen !== undefined && extensions.length === 0,
  });
  for (const { place, changelogUrl } of sections.length > 0 ? [] : extensions.flatMap(({ links }) => links)) {
    if (changelogUrl) notices.add(place, `The changelog ${changelogUrl} is not fetched. Download it, and import that.`);
  }

  if (streams.length === 0 && logged.length === 0) {
    const reasons = toWarnings(notices).map(({ message }) => message);
    const errors = ["The files hold nothing that can be imported.", ...reasons];
    throw new Refusal({ errors: errors.map((message) => ({ code: "INVALID", field: ["uploadIds"], message })) });
  }
  const [created, updated] = [mapValues(tallies, (each) => each.added), mapValues(tallies, (each) => each.updated)];
  const details = { streams: streams.map(({ alias }) => alias), created, updated };
  const { errors, warnings } = await frame.finish({ action: "joomlaFeed.import", details });
  // A dry run shows all of its report, and what the real one will ask.
  const questions = request.dryRun ? errors.filter(({ code }) => code === "CONFIRMATION_REQUIRED") : [];
  if (errors.length > questions.length) throw new Refusal({ errors });
  const asked = questions.map(({ message, params }): Warning => ({
    code: "IMPORT_NOTICE",
    message: `The import will ask for confirmation. ${message}`,
    params,
  }));
  // An item with no platform has a notice already, which also says why.
  const unsaid = warnings.filter(({ code }) => code !== "NO_JOOMLA_VERSION");
  return success({ streams, created, updated }, [...toWarnings(notices), ...unsaid, ...asked]);
}
