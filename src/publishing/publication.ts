import { isDeepStrictEqual } from "node:util";
import { and, eq } from "drizzle-orm";
import { PUBLIC } from "../access/level-references.js";
import { publishRelease, releaseKind } from "../catalogue/release-kind.js";
import type { Notes } from "../catalogue/release-notes.js";
import type { Category, Release } from "../catalogue/rows.js";
import { releases, updateStreams } from "../db/tables/catalogue.js";
import type { Links } from "../feeds/links.js";
import { manifestSnippet, updateServersSnippet } from "../feeds/manifest-snippet.js";
import type { CustomFields } from "../fields/custom-fields.js";
import type { ChangelogEntry } from "../joomla/changelog/changelog-section.js";
import { lineOf } from "../joomla/package/file-line.js";
import type { Problem } from "../joomla/package/problem.js";
import { reaches } from "../records/permissions.js";
import type { Write } from "../records/record-kind.js";
import { buildsOfLine } from "./builds.js";
import { settleCategory } from "./category-choice.js";
import { checkFeeds } from "./feed-checks.js";
import { placeFile, type Destination, type Placed } from "./file-placement.js";
import type { Findings } from "./findings.js";
import type { PackageChecks } from "./package-checks.js";
import { pruneCategory } from "./pruning.js";
import type { PublishReport } from "./publish-report.js";
import type { Newcomer, PublishRequest, RequestedFile } from "./publish-request.js";

/** One call, with all that could be worked out before its transaction. */
export interface Submission {
  request: PublishRequest;
  files: RequestedFile[];
  version: string;
  notes: Notes | undefined;
  changelog: ChangelogEntry[] | undefined;
  findings: Findings;
  report: PublishReport;
}

/** The writing half of publishing. The caller takes the write back when `findings` has an error. */
export class Publication {
  constructor(
    private readonly dependencies: { packageChecks: PackageChecks; links: Links; customFields: CustomFields },
    private readonly write: Write,
    private readonly submission: Submission,
  ) {}

  async run(): Promise<Release | undefined> {
    const { write, submission } = this;
    const { request, findings, report } = submission;
    const files = await this.newcomers();
    const streams = await write.tx.select().from(updateStreams);
    const servers = this.dependencies.packageChecks.serversAmong(write.tx, streams);

    const home = findings.take(await settleCategory(write, { request, files, streams, servers }));
    if (!home) return undefined;
    const { category } = home;
    Object.assign(report, { category: category.alias, categoryCreated: home.created });
    const opened = await this.openRelease(category);
    if (!opened) return undefined;

    const fields = await this.dependencies.customFields.read(write.tx);
    const destination = { write, request, findings, category, release: opened, streams, servers, fields };
    const placed: Placed[] = [];
    for (const file of files) {
      const one = await placeFile(file, destination);
      if (one) placed.push(one);
    }
    await this.check(placed, destination);
    for (const one of placed) this.describe(one, destination);
    report.changed = placed.some(({ file }) => file.report.effect !== "UNCHANGED");

    const release = await this.closeRelease(opened);
    if (!release) return undefined;
    report.changed ||= release.revision !== opened.revision;
    if (report.changed) report.prunedVersions = await pruneCategory(write, category, release.id);
    Object.assign(report, { maturity: release.maturity, status: release.status });
    return release;
  }

  /** Plain names first, so that Core gets the plain alias and the listing whatever order a shell's glob gives. */
  private async newcomers(): Promise<Newcomer[]> {
    const { request, files, version } = this.submission;
    const hasPackage = files.some((file) => file.manifest);
    const newcomers: Newcomer[] = [];
    for (const file of files.toSorted((a, b) => a.filename.length - b.filename.length)) {
      const line = lineOf(file.filename, version);
      const history = (await buildsOfLine(this.write.tx, line)).filter((build) =>
        reaches(this.write.actor, build.categoryId),
      );
      // Beside a package, a manual isn't meant for the package's stream.
      const givenStream = file.manifest || !hasPackage ? request.stream : undefined;
      newcomers.push({ ...file, version, line, history, givenStream });
    }
    return newcomers;
  }

  private saveDetails(before: Release | null, naming: object = {}) {
    const { request, notes, changelog } = this.submission;
    const input = { ...naming, maturity: request.maturity, securityLevel: request.securityLevel, changelog };
    return this.write.save(releaseKind, { before, input, trusted: notes });
  }

  private async openRelease({ id: categoryId }: Category): Promise<Release | undefined> {
    const { version, findings } = this.submission;
    const [existing] = await this.write.tx
      .select()
      .from(releases)
      .where(and(eq(releases.categoryId, categoryId), eq(releases.version, version)));
    return existing ?? findings.take(await this.saveDetails(null, { categoryId, version }));
  }

  private async closeRelease(release: Release): Promise<Release | undefined> {
    const { request, findings, report } = this.submission;
    const goesLive = release.status === "draft" && !request.draft;
    if (release.status === "yanked") {
      findings.warnings.push({
        code: "STAYS_YANKED",
        message: `${release.version} was yanked, and stays so. To offer it again, publish the release itself.`,
      });
    }
    if (!report.changed && !goesLive && !request.replace) {
      this.noteIgnoredDetails(release);
      return release;
    }
    const detailed = findings.take(await this.saveDetails(release));
    return detailed && goesLive ? findings.take(await publishRelease(this.write, detailed)) : detailed;
  }

  private noteIgnoredDetails(release: Release): void {
    const { request, notes, changelog } = this.submission;
    const given = { ...request, notes: notes?.notes, changelog };
    const fields = ["maturity", "notes", "securityLevel", "changelog"] as const;
    const ignored = fields.filter(
      (field) => given[field] !== undefined && !isDeepStrictEqual(given[field] || null, release[field] || null),
    );
    if (ignored.length === 0) return;
    const names = new Intl.ListFormat("en-GB").format(ignored).replace("securityLevel", "security level");
    const message = `${release.version} has these files already, and keeps its ${names}. Replace them to apply what this call gives.`;
    this.submission.findings.warnings.push({ code: "ALREADY_EXISTS", message });
  }

  private async check(placed: Placed[], destination: Destination): Promise<void> {
    const { findings } = this.submission;
    const problems = await this.dependencies.packageChecks.problemsOf(this.write.tx, placed);
    for (const [index, { file, item }] of placed.entries()) {
      // No site could install a broken build that took an extension's place.
      const weighed = (problem: Problem): Problem =>
        problem.code === "NO_MANIFEST" ? { ...problem, severity: "error" } : problem;
      findings.note(file, problems[index]?.map(weighed) ?? []);
      if (item.published) continue;
      findings.warnings.push({
        code: "STAYS_YANKED",
        message: `${item.filename} was yanked, and stays so. To offer it again, publish that file of the release.`,
      });
    }
    await checkFeeds(placed, destination);
  }

  private describe({ file: { report }, item, choice }: Placed, { category, release }: Destination): void {
    const { links } = this.dependencies;
    const isFree = [category, release, item].every(({ accessLevel }) => accessLevel === PUBLIC);
    // Joomla installs no update of an extension with a <dlid> until a key is entered, and a free one has none.
    const snippet = isFree ? updateServersSnippet : manifestSnippet;
    report.stream = choice && {
      alias: choice.stream.alias,
      source: choice.source,
      xmlUrl: links.stream(choice.stream, "xml"),
      manifestSnippet: snippet(choice.stream, links),
    };
    report.downloadUrl = links.item(category, release, item);
    if (report.accessLevel) report.public = isFree;
  }
}
