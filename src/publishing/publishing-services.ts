import { Doctor } from "../catalogue/doctor.js";
import type { Items } from "../catalogue/items.js";
import { pruneAll } from "../catalogue/pruning.js";
import type { Config } from "../config.js";
import type { Housekeeping } from "../platform/db/housekeeping.js";
import type { CustomFields } from "../customisation/fields/custom-fields.js";
import type { Uploads } from "../catalogue/files/uploads.js";
import type { Store } from "../platform/records/store.js";
import type { Storage } from "../platform/storage/storage.js";
import { PackageItems } from "./package-items.js";
import { PackageReader } from "./package-reader.js";
import { Publisher } from "./publisher.js";
import { ReadingThread } from "./reading-thread.js";
import { UpdateServers, type ServerDependencies } from "./update-servers.js";

interface Dependencies extends ServerDependencies {
  config: Config;
  storage: Storage;
  onStop: (stop: () => Promise<void>) => void;
  store: Store;
  housekeeping: Housekeeping;
  uploads: Uploads;
  customFields: CustomFields;
  items: Items;
}

export interface PublishingServices {
  packageReader: PackageReader;
  packageItems: PackageItems;
  publisher: Publisher;
  doctor: Doctor;
}

export function createPublishingServices(dependencies: Dependencies): PublishingServices {
  const { store, storage, housekeeping, onStop } = dependencies;
  const readingThread = new ReadingThread();
  onStop(() => readingThread.stop());
  const packageReader = new PackageReader({ ...dependencies, readingThread });
  housekeeping.add({ name: "old-builds", everyMs: 60_000, run: () => pruneAll(store) });
  return {
    packageReader,
    packageItems: new PackageItems({ ...dependencies, packageReader }),
    publisher: new Publisher({ ...dependencies, packageReader, readingThread }),
    doctor: new Doctor({
      store,
      storage,
      loadServers: (db, manifests) => UpdateServers.load(dependencies, db, manifests),
    }),
  };
}
