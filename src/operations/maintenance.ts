import { eq, sql } from "drizzle-orm";
import type { Logger } from "pino";
import type { Config } from "../config.js";
import type { Scheduler } from "../platform/db/scheduler.js";
import { formerDefaults } from "../platform/db/tables/system.js";
import type { DownloadLog } from "../delivery/downloads/download-log.js";
import type { RecordStore } from "../platform/records/record-store.js";

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

interface Dependencies {
  config: Config;
  logger: Logger;
  store: RecordStore;
  scheduler: Scheduler;
  downloadLog: DownloadLog;
}

const DEFAULT_ADDRESS_DAYS = 90;

async function addressDays({ config, store, logger }: Dependencies): Promise<number | "forever"> {
  if (config.downloadAddressDays) return config.downloadAddressDays;
  const setting = "SLIPWAY_DOWNLOAD_ADDRESS_DAYS";
  if ((await store.db.$count(formerDefaults, eq(formerDefaults.setting, setting))) === 0) return DEFAULT_ADDRESS_DAYS;
  logger.info(
    `The download log keeps addresses for ever, as it did before the upgrade. Set ${setting} to ${DEFAULT_ADDRESS_DAYS}, as on a new server, or to forever.`,
  );
  return "forever";
}

export async function scheduleMaintenance(dependencies: Dependencies): Promise<void> {
  const { config, store, scheduler, downloadLog } = dependencies;
  const { downloadLogDays, databaseUrl } = config;
  if (downloadLogDays) {
    scheduler.add({
      name: "download-log-retention",
      everyMs: HOUR_MS,
      run: () => downloadLog.deleteOlderThan(downloadLogDays),
    });
  }
  const days = await addressDays(dependencies);
  if (days !== "forever")
    scheduler.add({
      name: "download-log-addresses",
      everyMs: HOUR_MS,
      run: () => downloadLog.clearAddressesOlderThan(days),
    });
  // The embedded engine has no background processes. With no checkpoint, its write-ahead log would fill the disk.
  if (!databaseUrl) {
    scheduler.add({ name: "vacuum", everyMs: HOUR_MS, run: () => store.db.execute(sql`vacuum analyze`) });
    scheduler.add({ name: "checkpoint", everyMs: 5 * MINUTE_MS, run: () => store.db.execute(sql`checkpoint`) });
  }
}
