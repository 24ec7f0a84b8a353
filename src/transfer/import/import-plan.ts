import type { Limits } from "../../config.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import { fieldNamed, knownNames } from "../column-mapping.js";
import type { Entity, Field, ImportableEntity } from "../entities/entity.js";
import type { ImportOptions } from "../options.js";
import { parseBlueprint } from "../reading/blueprint.js";
import type { ReadContext } from "../reading/table.js";
import { refusal } from "../refusal.js";
import { compileReplacements } from "../replacements.js";

export interface ImportPlan extends ReadContext {
  entity: ImportableEntity;
  /** Null for the entity's key. */
  matchOn: Field | null;
}

function canMatchOn({ name, value, type, isImported }: Field): boolean {
  return name === "id" || (isImported && value !== null && type !== "list" && type !== "json");
}

/** Checks the options against the entity and the actor's rights, before any file is read. */
export function planImport(entity: Entity, actor: Actor, options: ImportOptions, limits: Limits) {
  const { name, kind, fields } = entity;
  if (kind === null) throw refusal("INVALID", `${name} can be exported, but not imported.`);
  const isShared =
    kind.sharedByCategories === true || options.revokeMissing === true || options.takeOverFromArs === true;
  authorize(actor, kind.write, isShared ? "all" : undefined);

  for (const { field } of options.columns ?? []) if (field !== undefined) fieldNamed(fields, field, "columns");
  for (const { field } of options.defaults ?? []) fieldNamed(fields, field, "defaults");
  for (const { field } of options.replacements ?? []) fieldNamed(fields, field, "replacements");
  compileReplacements(options.replacements ?? [], limits.cellBytes);
  if (options.blueprint !== undefined) parseBlueprint(options.blueprint, limits.xmlDepth);
  if (options.header === false && !options.columns?.some((column) => column.position !== undefined)) {
    throw refusal("REQUIRED", "A file with no header needs its columns mapped by position (--map 1=FIELD).");
  }
  if (options.revokeMissing && name !== "entitlements") {
    throw refusal("INVALID", "revokeMissing (--revoke-missing) applies only to entitlements. Leave it out.");
  }
  if (options.takeOverFromArs && (name !== "entitlements" || options.addNew === false)) {
    const message =
      "takeOverFromArs (--take-over-from-ars) applies only to an import that adds entitlements. Leave it out.";
    throw refusal("INVALID", message);
  }
  const forPurchases = (["statuses", "zeroEnd"] as const).find((option) => options[option] !== undefined);
  if (forPurchases && name !== "entitlements")
    throw refusal("INVALID", `${forPurchases} applies only to entitlements. Leave it out.`);
  if (options.source !== undefined && name !== "entitlements" && (name !== "customers" || options.matchOn)) {
    const message = "source (--source) applies to entitlements, and to customers without matchOn. Leave it out.";
    throw refusal("INVALID", message);
  }
  const matchOn = options.matchOn === undefined ? null : fieldNamed(fields, options.matchOn, "matchOn");
  if (matchOn && !canMatchOn(matchOn)) {
    throw refusal(
      "INVALID",
      `Rows can't be matched on ${matchOn.name}. Choose id, or a field with one value that an import can set.`,
    );
  }
  return { entity: { ...entity, kind }, options, limits, matchOn, knownNames: knownNames(fields, options) };
}
