import type { Db } from "../../platform/db/database.js";
import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { groupBy } from "../../runtime/group-by.js";
import { loadDefinitions } from "./custom-fields.js";

/** Loads the definitions, as a function that keeps only a record's public values. */
export async function loadPublicValues(
  db: Db,
): Promise<(kind: CustomisableKind, values: CustomValues) => CustomValues> {
  const publicFields = (await loadDefinitions(db)).filter((definition) => definition.public);
  const byKind = groupBy(publicFields, (definition) => definition.recordKind);
  return (kind, values) => {
    const held = byKind.get(kind)?.filter(({ key }) => Object.hasOwn(values, key)) ?? [];
    return Object.fromEntries(held.map(({ key }) => [key, values[key]]));
  };
}
