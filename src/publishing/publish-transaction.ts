import { and, eq } from "drizzle-orm";
import { pruneCategory } from "../catalogue/pruning.js";
import type { Notes } from "../catalogue/release-notes.js";
import { publishRelease, releaseKind } from "../catalogue/releases.js";
import type { Category, Release } from "../catalogue/rows.js";
import { isFree, isOfPaidEdition } from "../catalogue/rules/free-file.js";
import { deletesOldReleases } from "../catalogue/rules/keeping.js";
import type { CustomFields } from "../customisation/fields/custom-fields.js";
import { manifestSnippet } from "../delivery/feeds/manifest-snippet.js";
import { isScheduled } from "../delivery/offers/offers.js";
import type { ChangelogEntry } from "../joomla/changelog/changelog-section.js";
import { fileSeriesOf } from "../joomla/package/file-series.js";
import { PUBLIC } from "../licensing/level-references.js";
import { items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { reaches } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { allOf, someOf } from "../runtime/text.js";
import { findOrCreateCategory } from "./category-choice.js";
import { loadItemsOfSeries } from "./earlier-items.js";
import { refuseOtherEditions } from "./edition-check.js";
import { placeFile, type PublishContext, type SavedFile } from "./file-placement.js";
import type { ProblemCollector } from "./problem-collector.js";
import type { PublishReport } from "./publish-report.js";
import type { FileToPublish, PublishRequest, RequestedFile } from "./publish-request.js";
import { overwrittenDetails } from "./release-details.js";
import { UpdateServers, type ServerDependencies } from "./update-servers.js";

/** One call, with all that could be worked out before its transaction. */
export interface PreparedPublish {
  request: PublishRequest;
  files: RequestedFile[];
  version: string;
  notes: Notes | undefined;
  changelog: ChangelogEntry[] | undefined;
  collector: ProblemCollector;
  report: PublishReport;
}

function detailsOf(request: PublishRequest) {
  const { maturity, securityLevel, rollout, required, audience, releasedAt, availableToLapsed } = request;
  return { maturity, securityLevel, rollout, required, audience, releasedAt, availableToLapsed };
}

/** The writing half of publishing. The caller takes the write back when `collector` has an error. */
export class PublishTransaction {
  constructor(
    private readonly dependencies: ServerDependencies & { customFields: CustomFields },
    private readonly write: Write,
    private readonly prepared: PreparedPublish,
  ) {}

  async run(): Promise<Release | undefined> {
    const { write, prepared: submission } = this;
    const { request, collector, report } = submission;
    const files = await this.filesToPublish();
    const streams = await write.tx.select().from(updateStreams);
    const servers = await UpdateServers.load(
      this.dependencies,
      write.tx,
      files.flatMap((file) => file.manifest ?? []),
    );

    const chosen = collector.take(await findOrCreateCategory(write, { request, files, streams, servers }));
    if (!chosen) return undefined;
    const { category } = chosen;
    Object.assign(report, { category: category.alias, categoryCreated: chosen.created });
    const opened = await this.findOrCreateRelease(category);
    if (!opened) return undefined;

    const earlierFiles = await write.tx
      .select({ filename: items.filename, published: items.published })
      .from(items)
      .where(eq(items.releaseId, opened.id));
    const fields = await this.dependencies.customFields.read(write.tx);
    const context = { write, request, collector, category, release: opened, streams, servers, fields };
    const savedFiles: SavedFile[] = [];
    for (const file of files) {
      const one = await placeFile(file, context);
      if (one) savedFiles.push(one);
    }
    await refuseOtherEditions(savedFiles, context);
    this.warnOfYanks(opened, savedFiles);
    report.changed = savedFiles.some(({ file }) => file.report.effect !== "UNCHANGED");

    const release = await this.finishRelease(opened, earlierFiles);
    if (release) {
      report.changed ||= release.revision !== opened.revision;
      if (report.changed && deletesOldReleases(category))
        report.prunedVersions = await pruneCategory(write, category.id, ({ id }) => id === release.id);
      const { maturity, status, rollout, required, audience, availableToLapsed } = release;
      const scheduledFor = isScheduled(release, write.now.getTime()) ? release.releasedAt : null;
      Object.assign(report, { maturity, status, rollout, required, audience, availableToLapsed, scheduledFor });
    }
    // If a file was refused, the review would report problems that come only from its absence.
    if (savedFiles.length === files.length) collector.add(await write.review());
    await this.describe(savedFiles, context);
    return release;
  }

  /** Free files and short names come first, so that Core and not Pro is listed, in whatever order they came. */
  private async filesToPublish(): Promise<FileToPublish[]> {
    const { request, files, version } = this.prepared;
    const hasPackage = files.some((file) => file.manifest);
    const filesToPublish: FileToPublish[] = [];
    const isPaid = ({ accessLevel = PUBLIC }: RequestedFile) => Number(accessLevel !== PUBLIC);
    for (const file of files.toSorted((a, b) => isPaid(a) - isPaid(b) || a.filename.length - b.filename.length)) {
      const series = fileSeriesOf(file.filename, version);
      const history = (await loadItemsOfSeries(this.write.tx, series)).filter((item) =>
        reaches(this.write.actor, item.categoryId),
      );
      // When a call has a package and a manual, the stream that it names is meant for the package only.
      const givenStream = file.manifest || !hasPackage ? request.stream : undefined;
      filesToPublish.push({ ...file, version, series, history, givenStream });
    }
    return filesToPublish;
  }

  private saveDetails(before: Release | null, naming: object = {}) {
    const { request, notes, changelog } = this.prepared;
    const input = { ...naming, ...detailsOf(request), changelog };
    return this.write.save(releaseKind, { before, input, derived: notes });
  }

  private async findOrCreateRelease({ id: categoryId }: Category): Promise<Release | undefined> {
    const { version, collector } = this.prepared;
    const [existing] = await this.write.tx
      .select()
      .from(releases)
      .where(and(eq(releases.categoryId, categoryId), eq(releases.version, version)));
    if (existing) return existing;
    return collector.take(await this.saveDetails(null, { categoryId, version }));
  }

  private async finishRelease(release: Release, earlierFiles: { filename: string; published: boolean }[]) {
    const { request, files, notes, changelog, collector } = this.prepared;
    const { version } = release;
    const given = { ...detailsOf(request), notes: notes?.notes, changelog };
    const overwritten = request.replace
      ? []
      : await overwrittenDetails(this.write.tx, release, given, earlierFiles.length > 0);
    if (overwritten.length > 0) {
      const message = `${version} exists already, and all of its files share its ${allOf(overwritten)}. Leave out what differs, or replace it for all of them.`;
      return collector.refuse("NOT_APPLIED", "replace", message, { version, details: overwritten.join(", ") });
    }
    const goesLive = release.status === "draft" && !request.draft;
    const waiting = earlierFiles.filter(
      (item) => item.published && !files.some(({ filename }) => filename === item.filename),
    );
    if (goesLive && waiting.length > 0) {
      const filenames = someOf(waiting.map(({ filename }) => filename));
      const message = `${version} is a draft that also holds ${filenames}, which this would release too. Add to the draft, and publish the release when all of it is ready.`;
      return collector.refuse("INVALID_STATE", "draft", message, { version, filenames });
    }
    const detailed = collector.take(await this.saveDetails(release));
    return detailed && goesLive ? collector.take(await publishRelease(this.write, detailed)) : detailed;
  }

  private warnOfYanks({ status, version }: Release, savedFiles: SavedFile[]): void {
    const { collector } = this.prepared;
    const code = "STAYS_YANKED";
    if (status === "yanked") {
      collector.warn({
        code,
        message: `${version} was yanked, and stays so. To offer it again, publish the release itself.`,
      });
    }
    for (const { filename } of savedFiles.map(({ item }) => item).filter((item) => !item.published)) {
      const message = `${filename} was yanked, and stays so. To offer it again, publish that file of the release.`;
      collector.warn({ code, message, params: { filename } });
    }
  }

  private async describe(savedFiles: SavedFile[], { category, release }: PublishContext): Promise<void> {
    const { links } = this.dependencies;
    for (const { file, item: saved, choice } of savedFiles) {
      // It is read again, because the review may have marked it as given away.
      const [item = saved] = await this.write.tx.select().from(items).where(eq(items.id, saved.id));
      file.report.stream = choice && {
        alias: choice.stream.alias,
        source: choice.source,
        xmlUrl: links.stream(choice.stream, "xml"),
        manifestSnippet: manifestSnippet(choice.stream, links, isOfPaidEdition({ category, release, item })),
      };
      file.report.downloadUrl = links.item(category, release, item);
      file.report.public = isFree({ category, release, item }) && !this.prepared.report.audience;
    }
  }
}
