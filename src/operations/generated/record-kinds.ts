// Written by `npm run generate`.
import type { AnyRecordKind } from "../../platform/records/record-kind.js";
import { categoryKind } from "../../catalogue/categories.js";
import { environmentKind } from "../../catalogue/environments.js";
import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import { itemKind } from "../../catalogue/items.js";
import { releaseKind } from "../../catalogue/releases.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { accessLevelKind } from "../../licensing/access-levels.js";
import { customerKind } from "../../licensing/customers.js";
import { downloadIdKind } from "../../licensing/download-ids.js";
import { entitlementKind } from "../../licensing/entitlements.js";
import { siteKind } from "../../licensing/sites.js";

export const recordKinds = [
  categoryKind,
  environmentKind,
  itemDefaultKind,
  itemKind,
  releaseKind,
  updateStreamKind,
  accessLevelKind,
  customerKind,
  downloadIdKind,
  entitlementKind,
  siteKind,
] as unknown as AnyRecordKind[];
