import type { LiveCatalogue } from "../delivery/read-model/live-catalogue.js";
import type { Services } from "../api/http/services.js";
import { JsonApi } from "./api/json-api.js";
import { ArsIds } from "./ars-ids.js";
import { ArsDirectories } from "./directories.js";
import { ArsImport, type ImportDependencies } from "./import/ars-import.js";
import { OldUrls } from "./urls/old-urls.js";

export interface ArsServices {
  arsIds: ArsIds;
  arsDirectories: ArsDirectories;
  arsImport: ArsImport;
  jsonApi: JsonApi;
  oldUrls: OldUrls;
}

export type DoorServices = Services & ArsServices;

export function createArsServices(dependencies: ImportDependencies & { liveCatalogue: LiveCatalogue }): ArsServices {
  const { store, config, liveCatalogue } = dependencies;
  const arsIds = new ArsIds(store);
  const arsDirectories = new ArsDirectories(store, config.importDir);
  return {
    arsIds,
    arsDirectories,
    arsImport: new ArsImport(dependencies),
    jsonApi: new JsonApi({ ...dependencies, arsIds, arsDirectories }),
    oldUrls: new OldUrls(arsIds, liveCatalogue),
  };
}
