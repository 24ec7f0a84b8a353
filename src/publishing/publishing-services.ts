import { Doctor } from "../catalogue/doctor.js";
import type { Items } from "../catalogue/items.js";
import { pruneAll } from "../catalogue/pruning.js";
import type { Config } from "../config.js";
import type { Scheduler } from "../platform/db/scheduler.js";
import type { CustomFields } from "../customisation/fields/custom-fields.js";
import type { Uploads } from "../catalogue/files/uploads.js";
import type { RecordStore } from "../platform/records/record-store.js";
import type { FileStorage } from "../platform/storage/storage.js";
import { PackageItems } from "./package-items.js";
import { PackageReader } from "./package-reader.js";
import { PublishService } from "./publish-service.js";
import { ReadingThread } from "./reading-thread.js";
import { UpdateServers, type ServerDependencies } from "./update-servers.js";

interface Dependencies extends ServerDependencies {
  config: Config;
  storage: FileStorage;
  onStop: (stop: () => Promise<void>) => void;
  store: RecordStore;
  scheduler: Scheduler;
  uploads: Uploads;
  customFields: CustomFields;
  items: Items;
}

export interface PublishingServices {
  packageReader: PackageReader;
  packageItems: PackageItems;
  publishService: PublishService;
  doctor: Doctor;
}

export function createPublishingServices(dependencies: Dependencies): PublishingServices {
  const { store, storage, scheduler, onStop } = dependencies;
  const readingThread = new ReadingThread();
  onStop(() => readingThread.stop());
  const packageReader = new PackageReader({ ...dependencies, readingThread });
  scheduler.add({ name: "old-builds", everyMs: 60_000, run: () => pruneAll(store) });
  return {
    packageReader,
    packageItems: new PackageItems({ ...dependencies, packageReader }),
    publishService: new PublishService({ ...dependencies, packageReader, readingThread }),
    doctor: new Doctor({
      store,
      storage,
      loadServers: (db, manifests) => UpdateServers.load(dependencies, db, manifests),
    }),
  };
}
