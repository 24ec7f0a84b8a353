import type { Uploads } from "../catalogue/files/uploads.js";
import { editNotes } from "../catalogue/release-notes.js";
import type { Release } from "../catalogue/rows.js";
import type { CustomFields } from "../customisation/fields/custom-fields.js";
import { usableVersion } from "../joomla/package/manifest-problems.js";
import { PUBLIC } from "../licensing/level-references.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { success, type Result, type UserError, type Warning } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import type { WorkerPool } from "../runtime/worker-pool.js";
import { errorOf, ownProblems, warningOf } from "./package-file.js";
import { readingTasks, type PackageReader } from "./package-reader.js";
import { ProblemCollector } from "./problem-collector.js";
import type { PublishReport } from "./publish-report.js";
import { publishRequest, type PublishRequest, type RequestedFile } from "./publish-request.js";
import { PublishTransaction, type PreparedPublish } from "./publish-transaction.js";
import type { ServerDependencies } from "./update-servers.js";

interface Dependencies extends ServerDependencies {
  maxXmlDepth: number;
  store: RecordStore;
  uploads: Uploads;
  customFields: CustomFields;
  packageReader: PackageReader;
  workerPool: WorkerPool;
}

/** Unlike a `Result`, it has the report and the warnings even when the call was refused. */
export interface PublishOutcome {
  release: Release | null;
  report: PublishReport | null;
  userErrors: UserError[];
  warnings: Warning[];
}

/** Turns uploaded files into a release, with its items and streams, in one transaction. */
export class PublishService {
  constructor(private readonly dependencies: Dependencies) {}

  async publish(actor: Actor, input: object): Promise<PublishOutcome> {
    authorize(actor, "writeCatalogue");
    const refused = (userErrors: UserError[]) => ({ release: null, report: null, userErrors, warnings: [] });
    const checked = validate(publishRequest, input);
    if (!checked.ok) return refused(checked.errors);
    const request = checked.value;
    const files = await this.read(actor, request);
    if (!files.ok) return refused(files.errors);

    const collector = new ProblemCollector(
      request.strict,
      files.value.map(({ filename }) => filename),
    );
    const report = {
      categoryCreated: false,
      changed: false,
      prunedVersions: [],
      files: files.value.map((file) => file.report),
    };
    const prepared = await this.prepare({ request, files: files.value, collector, report });
    const release = prepared && (await this.commit(actor, prepared));
    return {
      release: release && !request.dryRun ? release : null,
      report,
      userErrors: collector.errors,
      warnings: collector.warnings,
    };
  }

  private async read(actor: Actor, request: PublishRequest): Promise<Result<RequestedFile[]>> {
    const { uploads, packageReader } = this.dependencies;
    const files: RequestedFile[] = [];
    for (const [index, { uploadId, url, sha256: declared, accessLevel }] of request.files.entries()) {
      const field = ["files", String(index), "uploadId"];
      const upload = await uploads.find(actor, uploadId);
      if (!upload.ok) return { ok: false, errors: upload.errors.map((error) => ({ ...error, field })) };
      if (files.some(({ filename }) => filename === upload.value.filename)) {
        const message = `Two files are called ${upload.value.filename}. Rename one, or leave it out.`;
        return { ok: false, errors: [{ code: "TAKEN", field, message }] };
      }
      const file = await packageReader.read(upload.value);
      const { filename, size, sha256, manifest } = file;
      files.push({
        ...file,
        declared: { sha256: declared },
        accessLevel: accessLevel ?? request.accessLevel,
        index,
        url: url || null,
        report: { filename, size, sha256, manifest, environments: [] },
      });
    }
    return success(files);
  }

  /** Does the checks and the reading that need no database. Undefined when the call can't go on. */
  private async prepare(
    call: Omit<PreparedPublish, "version" | "changelog" | "notes">,
  ): Promise<PreparedPublish | undefined> {
    const { request, files, collector, report } = call;
    const problems = files.flatMap((file) => ownProblems(file, file.declared).map((problem) => ({ file, problem })));
    if (problems.some(({ problem }) => problem.severity === "error")) {
      for (const { file, problem } of problems) {
        if (problem.severity === "warning") collector.warn(warningOf(file, problem));
        else collector.add({ errors: [errorOf(file, problem, ["files", String(file.index)])] });
      }
      return undefined;
    }
    if (request.freeFromNowOn && !files.some(({ accessLevel }) => accessLevel === PUBLIC)) {
      const message = "Only a public file can make its line free from now on. Give the access level public too.";
      return collector.refuse("REQUIRED", "accessLevel", message);
    }
    const manifests = files.flatMap((file) => file.manifest ?? []);
    const version = request.version ?? manifests.map(usableVersion)[0];
    if (!version) {
      const [reason] = files.flatMap((file) => file.problems.map(({ message }) => `${file.filename}: ${message}`));
      const cure = "To publish it all the same, give its version and its category.";
      return collector.refuse("REQUIRED", "version", `${reason} ${cure}`);
    }
    report.version = version;
    const { workerPool, maxXmlDepth } = this.dependencies;
    const run = readingTasks(workerPool);
    const input = { notes: request.notes, notesFormat: request.notesFormat };
    const [rendered] = request.notes ? await editNotes(workerPool, [{ before: null, input }]) : [];
    const notes = rendered && collector.take(rendered);
    if (request.changelogText === undefined) return { ...call, version, notes, changelog: undefined };
    const elements = manifests.map(({ element }) => element);
    const found = await run("readChangelog", {
      text: request.changelogText,
      version,
      elements,
      maxDepth: maxXmlDepth,
    });
    if (!found.ok) collector.refuse("INVALID", "changelogText", found.message);
    return { ...call, version, notes, changelog: found.ok ? found.entries : undefined };
  }

  private async commit(actor: Actor, prepared: PreparedPublish): Promise<Release | undefined> {
    const { request, collector } = prepared;
    const result = await this.dependencies.store.write(
      actor,
      async (write) => {
        const release = await new PublishTransaction(this.dependencies, write, prepared).run();
        return collector.failure ?? success(release);
      },
      { dryRun: request.dryRun },
    );
    return result.ok ? result.value : undefined;
  }
}
