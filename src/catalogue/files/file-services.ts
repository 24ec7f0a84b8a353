import type { Config } from "../../config.js";
import type { Scheduler } from "../../platform/db/scheduler.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Clock } from "../../runtime/clock.js";
import { FileLinks } from "../../platform/storage/file-links.js";
import { HotFiles } from "../../platform/storage/hot-files.js";
import { openStorage } from "../../platform/storage/open-storage.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { FileRegister } from "./file-register.js";
import { Uploads } from "./uploads.js";

interface Dependencies {
  config: Config;
  clock: Clock;
  links: { base: string };
  signingSecret: Buffer;
  store: RecordStore;
  scheduler: Scheduler;
  onStop: (stop: () => Promise<void>) => void;
}

export interface FileServices {
  storage: FileStorage;
  tempFiles: TempFiles;
  uploads: Uploads;
  fileLinks: FileLinks;
  hotFiles: HotFiles;
}

const HOUR_MS = 3_600_000;

export function createFileServices(dependencies: Dependencies): FileServices {
  const { config, clock, links, signingSecret, store, scheduler } = dependencies;
  const fileLinks = new FileLinks(signingSecret, clock);
  const { storage, tempFiles } = openStorage(config, clock, (file) => links.base + fileLinks.sign(file));
  const register = new FileRegister(store, storage);
  const uploads = new Uploads({ store, storage, tempFiles, register, largestUpload: config.limits.uploadBytes });

  scheduler.add({
    name: "unused-files",
    everyMs: HOUR_MS,
    run: async () => {
      await uploads.removeExpired();
      await register.removeUnused();
    },
  });
  keepSpoolClear(tempFiles, dependencies);
  return { storage, tempFiles, uploads, fileLinks, hotFiles: new HotFiles(storage) };
}

/** Not for the scheduler, which runs on one node only: each node may have temporary files of its own. */
function keepSpoolClear(tempFiles: TempFiles, { config, onStop }: Dependencies): void {
  // The embedded database locks the data folder, so no other process can be writing there.
  const age = config.databaseUrl ? HOUR_MS : 0;
  let clearing = tempFiles.clearOlderThan(Date.now() - age);
  const timer = setInterval(() => {
    clearing = tempFiles.clearOlderThan(Date.now() - HOUR_MS);
  }, HOUR_MS).unref();
  onStop(() => {
    clearInterval(timer);
    return clearing;
  });
}
