import { withCure, type Advice } from "../../platform/records/cures.js";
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

function checkOptionsApply(entity: string, options: ImportOptions): void {
  const refuseIf = (isMisplaced: unknown, advice: Advice) => {
    if (isMisplaced) throw refusal("INVALID", advice);
  };
  const isOther = entity !== "entitlements";
  refuseIf(
    options.revokeMissing && isOther,
    withCure("", "noRevokeMissing", "revokeMissing (--revoke-missing) applies only to entitlements. Leave it out."),
  );
  refuseIf(
    options.takeOverFromArs && (isOther || options.addNew === false),
    withCure(
      "",
      "noTakeOver",
      "takeOverFromArs (--take-over-from-ars) applies only to an import that adds entitlements. Leave it out.",
    ),
  );
  refuseIf(
    options.statuses && isOther,
    withCure("", "noStatuses", "statuses applies only to entitlements. Leave it out."),
  );
  refuseIf(
    options.zeroEnd && isOther,
    withCure("", "noZeroEnd", "zeroEnd applies only to entitlements. Leave it out."),
  );
  refuseIf(
    options.source !== undefined && isOther && (entity !== "customers" || options.matchOn),
    withCure(
      "",
      "noSource",
      "source (--source) applies to entitlements, and to customers without matchOn. Leave it out.",
    ),
  );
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
    throw refusal(
      "REQUIRED",
      withCure("", "mapByPosition", "A file with no header needs its columns mapped by position (--map 1=FIELD)."),
    );
  }
  checkOptionsApply(name, options);
  const matchOn = options.matchOn === undefined ? null : fieldNamed(fields, options.matchOn, "matchOn");
  if (matchOn && !canMatchOn(matchOn)) {
    const cure = "Choose id, or a field with one value that an import can set.";
    throw refusal("INVALID", `Rows can't be matched on ${matchOn.name}. ${cure}`);
  }
  return { entity: { ...entity, kind }, options, limits, matchOn, knownNames: knownNames(fields, options) };
}
