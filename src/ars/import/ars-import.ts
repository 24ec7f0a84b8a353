import { loadBundles } from "../../licensing/level-bundles.js";
import type { Config } from "../../config.js";
import { arsUsers } from "../../platform/db/tables/ars.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { success, type Result } from "../../platform/records/result.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import type { Bundle } from "../bundle.js";
import { listed } from "../listed.js";
import { emptyReport, type ImportReport } from "../report.js";
import { AccessCheck } from "./access-check.js";
import { bundleLines, readBundle, refuseOversize } from "./bundle-file.js";
import { importCategories } from "./categories.js";
import { CustomerImport } from "./customers.js";
import { checkCutOffs, loadWorkingAccess } from "./cut-offs.js";
import { LogImport } from "./download-log.js";
import { importEnvironments } from "./environments.js";
import { reportFeedDifferences } from "./feed-differences.js";
import { importItemDefaults } from "./item-defaults.js";
import { groupItems } from "./item-groups.js";
import { importItems } from "./items.js";
import { reportLevels } from "./level-report.js";
import { importLevels } from "./levels.js";
import { importMenuItems } from "./menu-items.js";
import { receivedFiles, type FileDependencies, type ReceivedFile } from "./received-files.js";
import { importReleases } from "./releases.js";
import { ImportRefused, refuse, type Run } from "./run.js";
import { importStreams } from "./streams.js";
import { reportOldUrls, type HasRoute } from "./url-report.js";

export interface ImportDependencies extends FileDependencies {
  config: Config;
  tempFiles: TempFiles;
}

export interface ImportRequest {
  /** The bundle. */
  chunks: AsyncIterable<Buffer>;
  dryRun: boolean;
  exactPlatforms: boolean;
  /** Whether a path is one of the server's own, which an old URL can't have. */
  hasRoute: HasRoute;
  /** Takes the import back, until it has committed. */
  signal: AbortSignal;
  /** `done` is from 0 to 1 within each step. It is first called once the bundle has arrived. */
  onProgress: (step: string, done: number) => void;
}

interface Received {
  path: string;
  bundle: Bundle;
  files: Map<number, ReceivedFile>;
}

const PEOPLE_TABLES = ["users", "usergroups", "user_usergroup_map", "viewlevels", "ars_dlidlabels"];

async function checkAbsentTables({ write, bundle: { site }, report }: Run): Promise<void> {
  const absent = PEOPLE_TABLES.filter((table) => site.absentTables.includes(table)).join(", ");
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

/** Imports what the command has read from a dump, in one transaction. The bundle holds personal data, and is not kept. */
export class ArsImport {
  constructor(private readonly dependencies: ImportDependencies) {}

  async run(actor: Actor, request: ImportRequest): Promise<Result<ImportReport>> {
    authorize(actor, "administer", "all");
    const { config, store, tempFiles } = this.dependencies;
    const largest = config.limits.importBytes;
    async function* limited() {
      let size = 0;
      for await (const chunk of request.chunks)
        yield (size += chunk.length) > largest ? refuseOversize(largest) : chunk;
    }
    try {
      return await tempFiles.withFile(limited(), async (path) => {
        request.onProgress("checking", 0);
        const bundle = await readBundle(path, largest);
        const files = await receivedFiles(this.dependencies, actor, bundle.files, request.dryRun);
        const merge = async (write: Write) => success(await this.merge(write, { path, bundle, files }, request));
        return store.write(actor, merge, { bulk: true, history: true, dryRun: request.dryRun });
      });
    } catch (error) {
      if (error instanceof ImportRefused) return { ok: false, errors: error.errors };
      throw error;
    }
  }

  private async merge(write: Write, { path, bundle, files }: Received, request: ImportRequest): Promise<ImportReport> {
    const { config } = this.dependencies;
    const report = emptyReport(request.dryRun);
    const gathered = new Map<string, Set<string | number>>();
    const gather: Run["addGroupedNote"] = (sentence, name) =>
      gathered.set(sentence, (gathered.get(sentence) ?? new Set()).add(name));
    const run: Run = { write, bundle, report, exactPlatforms: request.exactPlatforms, addGroupedNote: gather };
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
    await reportFeedDifferences(run, platforms, streams);
    await importMenuItems(run);
    await reportOldUrls(run, { categories, releases, items, streams }, request.hasRoute);

    const accessCheck = new AccessCheck(run);
    const customers = new CustomerImport(run, levels);
    const { customerIds } = customers;
    for await (const line of bundleLines(path, config.limits.importBytes)) {
      if (line.log) break;
      if (!line.customers?.length) continue;
      progress("customers", customerIds.size / bundle.site.customers);
      await customers.add(line.customers);
      await accessCheck.add(line.customers);
    }
    await customers.withdrawFromAbsent();

    progress("comparing access", 0);
    const bundles = await loadBundles(write.tx);
    const itemGroups = await groupItems(run, items);
    reportLevels(run, levels, itemGroups, bundles);
    accessCheck.report(itemGroups, bundles);
    await checkCutOffs(write, accessBefore, bundles);

    const log = await LogImport.open(run, {
      releases,
      items,
      customerIds,
      truncatesAddresses: config.truncateAddresses,
    });
    let rowsRead = 0;
    for await (const line of bundleLines(path, config.limits.importBytes)) {
      if (!line.log?.length) continue;
      progress("download log", rowsRead / bundle.site.logRows);
      await log.add(line.log);
      rowsRead += line.log.length;
    }
    await log.finish();

    progress("saving", 0);
    for (const [sentence, names] of gathered) report.notes.push(`${sentence}: ${listed([...names])}.`);
    Object.assign(report, await write.review());
    write.audit({ action: "ars.import", details: report.counts });
    return report;
  }
}
