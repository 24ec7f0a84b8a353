import type { CustomisableKind } from "../../platform/records/custom-values.js";

/** Each kind of record in the users' words, in the plural. */
export const nouns: Record<CustomisableKind, string> = {
  category: "categories",
  release: "releases",
  item: "items",
  customer: "customers",
  downloadId: "Download IDs",
};
