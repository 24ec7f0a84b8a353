import { eq, or } from "drizzle-orm";
import { cureIn, withCure, type CureParams } from "../../platform/records/cures.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { categories, items, releases } from "../../platform/db/tables/catalogue.js";
import type { CustomisableKind, CustomValueCheck, CustomValues } from "../../platform/records/custom-values.js";
import { isStorable, parseId } from "../../platform/records/field-schemas.js";
import { may, reaches, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { ErrorCode } from "../../platform/records/result.js";
import { customField, defaultValueOf, valueOf, type CustomField, type FieldTypes } from "./custom-field.js";
import { loadDefinitions } from "./custom-fields.js";
import { formatItemPath, parseItemPath } from "./item-path.js";
import { nouns } from "./stored-values.js";
import { isBlank } from "./value-schemas.js";

/** Maps each id or path that names an item to that item's path. An item that the actor may not read isn't found. */
async function loadItemPaths({ tx, actor }: Write, references: string[]): Promise<Map<string, string>> {
  if (references.length === 0 || !may(actor, "readCatalogue")) return new Map();
  const filenames = references.filter(isStorable).flatMap((reference) => parseItemPath(reference)?.filename ?? []);
  const found = await tx
    .select({
      id: items.id,
      categoryId: items.categoryId,
      category: categories.alias,
      formerAliases: categories.formerAliases,
      version: releases.version,
      filename: items.filename,
    })
    .from(items)
    .innerJoin(releases, eq(items.releaseId, releases.id))
    .innerJoin(categories, eq(items.categoryId, categories.id))
    .where(or(isAnyOf(items.id, references.map(parseId)), isAnyOf(items.filename, filenames)));

  const paths = new Map<string, string>();
  for (const item of found.filter(({ categoryId }) => reaches(actor, categoryId))) {
    const formerPaths = item.formerAliases.map((category) => formatItemPath({ ...item, category }));
    const path = formatItemPath(item);
    for (const reference of [String(item.id), path, ...formerPaths]) paths.set(reference, path);
  }
  return paths;
}

type PendingValues = Parameters<CustomValueCheck>[2][number];

const WHERE_NONE_CAN_BE_GIVEN =
  ". Where you can't give one, as in slipway publish, have an admin give the field a default value or make it optional";

/** The rules of one kind's fields, for one batch. */
class ValueRules {
  private readonly byKey: Map<string, CustomField>;
  private readonly neededAtFirst: CustomField[];

  constructor(
    private readonly kind: CustomisableKind,
    fields: CustomField[],
    private readonly itemPaths: Map<string, string>,
    private readonly actor: Actor,
  ) {
    this.byKey = new Map(fields.map((field) => [field.key, field]));
    this.neededAtFirst = fields.filter((field) => field.fieldType && (field.required || field.defaultValue !== null));
  }

  apply(pending: PendingValues): void {
    const given = pending.input.custom;
    if (!given && (pending.before || this.neededAtFirst.length === 0)) return;
    const values = { ...pending.before?.custom };
    for (const [key, value] of Object.entries(given ?? {})) {
      const field = this.byKey.get(key);
      if (!field) this.refuseUnknown(pending, key);
      else if (!isBlank(value)) this.set(pending, values, field, value);
      // A record that is older than the requirement may stay without a value.
      else if (this.requires(pending, field) && (!pending.before || Object.hasOwn(values, key)))
        refuseMissing(pending, field);
      else Reflect.deleteProperty(values, key);
    }
    for (const field of pending.before ? [] : this.neededAtFirst) {
      if (given && Object.hasOwn(given, field.key)) continue;
      const defaultValue = defaultValueOf(field);
      if (defaultValue !== null) values[field.key] = defaultValue;
      else if (this.requires(pending, field)) refuseMissing(pending, field, WHERE_NONE_CAN_BE_GIVEN);
    }
    pending.row.custom = values;
  }

  private set(pending: PendingValues, values: CustomValues, field: CustomField, given: unknown): void {
    if (given === valueOf(values, field.key)) return;
    const reference = field.control?.kind === "item" ? referenceIn(given) : undefined;
    const path = reference === undefined ? undefined : this.itemPaths.get(reference);
    if (reference && !path && parseId(reference) > 0)
      return refuse(pending, "NOT_FOUND", field.key, "holds an id that no item has");

    const checked = field.check(path ?? given);
    if ("problem" in checked) return refuse(pending, checked.code, field.key, checked.problem);
    values[field.key] = checked.value;
    // Not an error: an import brings categories before their items.
    if (reference && !path) {
      pending.warn(
        "MISSING_ITEM",
        `custom.${field.key} names ${reference}, and there is no such item. No page shows it until there is.`,
      );
    }
  }

  /**
   * A required field is waived where nobody could fill it in: on a primary Download ID, where a new customer has yet to
   * fill it in themselves, and where a customer saves a form that doesn't show it.
   */
  private requires(pending: PendingValues, field: CustomField): boolean {
    if (!field.required || !field.fieldType) return false;
    if (this.actor.type === "customer" && !field.fieldType.filledByCustomer) return false;
    if (this.kind === "downloadId") return !("primary" in pending.row && pending.row.primary);
    return !(this.kind === "customer" && field.fieldType.filledByCustomer && !pending.before);
  }

  private refuseUnknown(pending: PendingValues, key: string): void {
    const cure = this.byKey.size > 0 ? `Use one of ${[...this.byKey.keys()].join(", ")}, or define it` : "Define it";
    const cause = `is no custom field of ${nouns[this.kind]}.`;
    const { message, params } = withCure(cause, "defineField", `${cure} with fieldDefinitionCreate`);
    refuse(pending, "NOT_FOUND", key, message, cureIn(params, `${key} `));
  }
}

function refuse(pending: PendingValues, code: ErrorCode, key: string, problem: string, cure?: CureParams): void {
  pending.errors.push({
    code,
    field: ["custom", key],
    message: `custom.${key} ${problem}.`,
    params: { ...cure, problem },
  });
}

function refuseMissing(pending: PendingValues, field: CustomField, cure = ""): void {
  refuse(pending, "REQUIRED", field.key, `needs a value: ${field.label} is a required field${cure}`);
}

function referenceIn(given: unknown): string | undefined {
  return typeof given === "string" || typeof given === "number" ? String(given).trim() : undefined;
}

/** One query a batch, and another where values name items. */
export function customValueCheck(types: FieldTypes): CustomValueCheck {
  return async (write, kind, records) => {
    const batch = records.filter(({ before, input, derived }) => (!before || input.custom) && !derived.custom);
    if (batch.length === 0) return;
    const fields = (await loadDefinitions(write.tx, kind)).map((definition) => customField(definition, types));
    const references = fields
      .filter((field) => field.control?.kind === "item")
      .flatMap(({ key }) => batch.flatMap(({ input }) => referenceIn(valueOf(input.custom ?? {}, key)) ?? []));
    const rules = new ValueRules(kind, fields, await loadItemPaths(write, references), write.actor);
    for (const pending of batch) rules.apply(pending);
  };
}
