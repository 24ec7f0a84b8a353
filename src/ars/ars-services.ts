import type { Services } from "../api/http/services.js";
import type { JsonApi } from "./api/json-api.js";
import type { ArsIds } from "./ars-ids.js";
import type { ArsDirectories } from "./directories.js";
import type { ArsImport } from "./import/ars-import.js";
import type { OldUrls } from "./urls/ars-urls.js";

export interface ArsServices {
  arsIds: ArsIds;
  arsDirectories: ArsDirectories;
  arsImport: ArsImport;
  jsonApi: JsonApi;
  oldUrls: OldUrls;
}

export type DoorServices = Services & ArsServices;
