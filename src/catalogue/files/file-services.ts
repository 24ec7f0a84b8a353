import type { Config } from "../../config.js";
import type { Housekeeping } from "../../platform/db/housekeeping.js";
import type { Store } from "../../platform/records/store.js";
import type { Clock } from "../../runtime/clock.js";
import { FileLinks } from "../../platform/storage/file-links.js";
import { HotFiles } from "../../platform/storage/hot-files.js";
import { openStorage } from "../../platform/storage/open-storage.js";
import type { Spool } from "../../platform/storage/spool.js";
import type { Storage } from "../../platform/storage/storage.js";
import { FileRegister } from "./file-register.js";
import { Uploads } from "./uploads.js";

interface Dependencies {
  config: Config;
  clock: Clock;
  links: { base: string };
  signingSecret: Buffer;
  store: Store;
  housekeeping: Housekeeping;
  onStop: (stop: () => Promise<void>) => void;
}

export interface FileServices {
  storage: Storage;
  spool: Spool;
  uploads: Uploads;
  fileLinks: FileLinks;
  hotFiles: HotFiles;
}

const HOUR_MS = 3_600_000;

export function createFileServices(dependencies: Dependencies): FileServices {
  const { config, clock, links, signingSecret, store, housekeeping } = dependencies;
  const fileLinks = new FileLinks(signingSecret, clock);
  const { storage, spool } = openStorage(config, clock, (file) => links.base + fileLinks.sign(file));
  const register = new FileRegister(store, storage);
  const uploads = new Uploads({ store, storage, spool, register, largestUpload: config.limits.uploadBytes });

  housekeeping.add({
    name: "unused-files",
    everyMs: HOUR_MS,
    run: async () => {
      await uploads.removeExpired();
      await register.removeUnused();
    },
  });
  keepSpoolClear(spool, dependencies);
  return { storage, spool, uploads, fileLinks, hotFiles: new HotFiles(storage) };
}

/** Not housekeeping, which runs on one node only: each node may have a spool of its own. */
function keepSpoolClear(spool: Spool, { config, onStop }: Dependencies): void {
  // The embedded database locks the data folder, so no other process can be writing there.
  const age = config.databaseUrl ? HOUR_MS : 0;
  let clearing = spool.clearOlderThan(Date.now() - age);
  const timer = setInterval(() => {
    clearing = spool.clearOlderThan(Date.now() - HOUR_MS);
  }, HOUR_MS).unref();
  onStop(() => {
    clearInterval(timer);
    return clearing;
  });
}
