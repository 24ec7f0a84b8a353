import { eq, sql } from "drizzle-orm";
import type { Logger } from "pino";
import type { FileRegister } from "../catalogue/files/file-register.js";
import type { Uploads } from "../catalogue/files/uploads.js";
import { pruneAll } from "../catalogue/pruning.js";
import { scheduledReleaseJobs } from "../catalogue/release-events.js";
import type { Config } from "../config.js";
import { addMissingRangeIndexes } from "../customisation/fields/range-indexes.js";
import type { DownloadLog } from "../delivery/downloads/download-log.js";
import type { SignIns } from "../delivery/pages/account/sign-ins.js";
import { entitlementEndsJob } from "../licensing/entitlement-events.js";
import type { LeakReport } from "../delivery/sites/leak-report.js";
import type { SiteRegister } from "../delivery/sites/site-register.js";
import { formerDefaults } from "../platform/db/tables/system.js";
import type { JobRunner } from "../platform/jobs/job-runner.js";
import type { RecordStore } from "../platform/records/record-store.js";
import type { FileStorage } from "../platform/storage/storage.js";
import type { TempFiles } from "../platform/storage/temp-files.js";
import { HOUR_MS, MINUTE_MS } from "../runtime/clock.js";

const DEFAULT_ADDRESS_DAYS = 90;

interface Dependencies {
  config: Pick<Config, "downloadLogDays" | "downloadAddressDays" | "databaseUrl">;
  logger: Logger;
  store: RecordStore;
  downloadLog: DownloadLog;
  siteRegister: Pick<SiteRegister, "forgetSilent">;
  leakReport: Pick<LeakReport, "removeOld">;
  uploads: Uploads;
  fileRegister: FileRegister;
  storage: FileStorage;
  signIns: SignIns;
  importRuns: { failAbandoned(): Promise<void> };
}

async function addressDays({ config, store, logger }: Dependencies): Promise<number | "forever"> {
  if (config.downloadAddressDays) return config.downloadAddressDays;
  const setting = "SLIPWAY_DOWNLOAD_ADDRESS_DAYS";
  if ((await store.db.$count(formerDefaults, eq(formerDefaults.setting, setting))) === 0) return DEFAULT_ADDRESS_DAYS;
  logger.info(
    `The download log keeps addresses for ever, as it did before the upgrade. Set ${setting} to ${DEFAULT_ADDRESS_DAYS}, as on a new server, or to forever.`,
  );
  return "forever";
}

/** All the work that runs by the clock, on one node at a time. */
export async function scheduleTimedWork(jobRunner: JobRunner, dependencies: Dependencies): Promise<void> {
  const { config, store, downloadLog, uploads, fileRegister, storage, signIns, importRuns } = dependencies;
  const every = (everyMs: number, name: string, run: () => Promise<unknown>) => jobRunner.add({ name, everyMs, run });

  every(5 * MINUTE_MS, "range-indexes", () => addMissingRangeIndexes(store));
  jobRunner.add({
    name: "unused-files",
    everyMs: HOUR_MS,
    // A restored copy may share its storage with the live server.
    actsOutside: true,
    async run() {
      await uploads.removeExpired();
      await fileRegister.removeUnused();
    },
  });
  if (storage.check) every(5 * MINUTE_MS, "storage-check", storage.check.bind(storage));
  every(MINUTE_MS, "old-builds", () => pruneAll(store));
  every(HOUR_MS, "remove-expired-sign-ins", () => signIns.removeExpired());
  every(MINUTE_MS / 2, "abandoned-imports", () => importRuns.failAbandoned());
  jobRunner.add(entitlementEndsJob(store), ...scheduledReleaseJobs(store));

  const logDays = config.downloadLogDays;
  if (logDays) every(HOUR_MS, "download-log-retention", () => downloadLog.deleteOlderThan(logDays));
  const days = await addressDays(dependencies);
  if (days !== "forever") every(HOUR_MS, "download-log-addresses", () => downloadLog.clearAddressesOlderThan(days));
  every(HOUR_MS, "silent-sites", () => dependencies.siteRegister.forgetSilent());
  every(HOUR_MS, "old-key-origins", () => dependencies.leakReport.removeOld(days));

  // The embedded engine has no background processes. With no checkpoint, its write-ahead log would fill the disk.
  if (config.databaseUrl) return;
  every(HOUR_MS, "vacuum", () => store.db.execute(sql`vacuum analyze`));
  every(5 * MINUTE_MS, "checkpoint", () => store.db.execute(sql`checkpoint`));
}

/** This is no job, since each node has temporary files of its own. Answers with a function that stops it. */
export function keepTempFilesClear(tempFiles: TempFiles, isFolderShared: boolean): () => Promise<void> {
  let clearing = tempFiles.clearOlderThan(Date.now() - (isFolderShared ? HOUR_MS : 0));
  const timer = setInterval(() => {
    clearing = tempFiles.clearOlderThan(Date.now() - HOUR_MS);
  }, HOUR_MS).unref();
  return () => {
    clearInterval(timer);
    return clearing;
  };
}
