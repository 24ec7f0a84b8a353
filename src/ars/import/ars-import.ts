import { uniq } from "es-toolkit";
import { loadBundles } from "../../licensing/level-bundles.js";
import { arsUsers } from "../../platform/db/tables/ars.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import { success, toFailure, type Result } from "../../platform/records/result.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import { Notices, runImport } from "../../transfer/import-frame.js";
import { listed } from "../listed.js";
import { emptyReport, type ImportReport } from "../report.js";
import { AccessCheck } from "./access-check.js";
import { extractLines, readExtract, refuseOversize } from "./extract-file.js";
import { importCategories } from "./categories.js";
import { CustomerImport } from "./customers.js";
import { confirmCutOffs, loadWorkingAccess } from "./cut-offs.js";
import { LogImport } from "./download-log.js";
import { importEnvironments } from "./environments.js";
import { ErasedUsers } from "./erased-users.js";
import { reportFeedDifferences } from "./feed-differences.js";
import { importItemDefaults } from "./item-defaults.js";
import { groupItems, loadCategoryViews } from "./item-groups.js";
import { importItems } from "./items.js";
import { reportLevels } from "./level-report.js";
import { importLevels } from "./levels.js";
import { importMenuItems } from "./menu-items.js";
import { prepareTexts } from "./prepared-texts.js";
import { loadReceivedFiles, type FileDependencies, type ReceivedFile } from "./received-files.js";
import { importReleases } from "./releases.js";
import { refuse, type Run } from "./run.js";
import { importStreams } from "./streams.js";
import { reportArsUrls, type HasRoute } from "./url-report.js";

export interface ImportDependencies extends FileDependencies {
  maxImportBytes: number;
  truncatesAddresses: boolean;
  tempFiles: TempFiles;
}

export interface ImportRequest {
  /** The extract. */
  chunks: AsyncIterable<Buffer>;
  dryRun: boolean;
  exactPlatforms: boolean;
  /** Whether a path is one of the server's own, which one of ARS's URLs can't have. */
  hasRoute: HasRoute;
  /** Takes the import back, until it has committed. */
  signal: AbortSignal;
  /** `done` is from 0 to 1 within each step. It is first called once the extract has arrived. */
  onProgress: (step: string, done: number) => void;
}

const USER_TABLES = ["users", "usergroups", "user_usergroup_map", "viewlevels", "ars_dlidlabels"];

async function checkAbsentTables({ write, extract: { site }, report }: Run): Promise<void> {
  const absent = USER_TABLES.filter((table) => site.absentTables.includes(table)).join(", ");
  if (absent && (await write.tx.$count(arsUsers)) > 0) {
    refuse(`The dump lacks ${absent}, so what an earlier import brought would count as gone. Dump the whole database.`);
  }
  if (site.absentTables.length > 0) {
    report.notes.push(`The dump lacks these tables, so nothing came from them: ${site.absentTables.join(", ")}.`);
  }
  if (site.keysWithoutUser > 0) {
    report.notes.push(`Download IDs whose user is not in the dump were left out: ${site.keysWithoutUser}.`);
  }
}

/** Imports what the command has read from a dump, in one transaction. The extract holds personal data, and is not kept. */
export class ArsImport {
  constructor(private readonly dependencies: ImportDependencies) {}

  async run(actor: Actor, request: ImportRequest): Promise<Result<ImportReport>> {
    authorize(actor, "administer", "all");
    const { maxImportBytes, store, tempFiles } = this.dependencies;
    async function* limited() {
      let size = 0;
      for await (const chunk of request.chunks)
        yield (size += chunk.length) > maxImportBytes ? refuseOversize(maxImportBytes) : chunk;
    }
    const { dryRun, exactPlatforms } = request;
    const importFile = async (path: string) => {
      request.onProgress("checking", 0);
      const extract = await readExtract(path, maxImportBytes);
      const files = await loadReceivedFiles(this.dependencies, actor, extract.files, dryRun);
      const texts = await prepareTexts(store.workerPool, extract);
      return runImport(store, actor, dryRun, (frame) => {
        const run = {
          extract,
          texts,
          exactPlatforms,
          report: emptyReport(dryRun),
          notices: new Notices<string | number>(),
        };
        return this.merge({ ...run, frame, write: frame.write }, path, files, request);
      });
    };
    return tempFiles.withFile(limited(), importFile).catch(toFailure);
  }

  private async merge(run: Run, path: string, files: Map<number, ReceivedFile>, request: ImportRequest) {
    const { maxImportBytes, truncatesAddresses } = this.dependencies;
    const { frame, write, extract, report, notices } = run;
    function progress(step: string, done: number): void {
      if (request.signal.aborted) refuse("The caller went away.");
      request.onProgress(step, done);
    }

    progress("catalogue", 0);
    await checkAbsentTables(run);
    const accessBefore = await loadWorkingAccess(write);
    const levels = await importLevels(run);
    const platforms = await importEnvironments(run);
    const categories = await importCategories(run, levels);
    const releases = await importReleases(run, levels, categories);
    const streams = await importStreams(run, categories, releases);
    progress("catalogue", 0.4);
    const items = await importItems(run, files, { levels, platforms, releases, streams });
    await importItemDefaults(run, levels, platforms, categories);
    const views = await loadCategoryViews(write, [...streams.values(), ...items.values()]);
    reportFeedDifferences(run, platforms, streams, views);
    const itemGroups = groupItems(run, items, views);
    await importMenuItems(run);
    await reportArsUrls(run, { categories, releases, items, streams }, request.hasRoute);

    const accessCheck = new AccessCheck(run);
    const customers = new CustomerImport(run, levels);
    const { customerIds } = customers;
    const erasedUsers = await ErasedUsers.open(run);
    for await (const line of extractLines(path, maxImportBytes)) {
      if (line.log) break;
      if (!line.customers?.length) continue;
      progress("customers", customerIds.size / extract.site.customers);
      const users = await erasedUsers.leaveOut(line.customers);
      if (users.length === 0) continue;
      await customers.add(users);
      await accessCheck.add(users);
    }
    await customers.withdrawFromAbsent();

    progress("comparing access", 0);
    const bundles = await loadBundles(write.tx);
    reportLevels(run, levels, itemGroups, bundles);
    accessCheck.report(itemGroups, bundles);
    await confirmCutOffs(write, accessBefore, bundles);

    const log = await LogImport.open(run, { releases, items, customerIds, erasedUsers, truncatesAddresses });
    let rowsRead = 0;
    for await (const line of extractLines(path, maxImportBytes)) {
      if (!line.log?.length) continue;
      progress("download log", rowsRead / extract.site.logRows);
      await log.add(line.log);
      rowsRead += line.log.length;
    }
    await log.finish();

    progress("saving", 0);
    for (const { message, subjects } of notices.grouped()) report.notes.push(`${message}: ${listed(uniq(subjects))}.`);
    return success({ ...report, ...(await frame.finish({ action: "ars.import", details: report.counts })) });
  }
}
