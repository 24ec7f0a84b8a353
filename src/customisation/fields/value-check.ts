import type { CustomisableKind, CustomValueCheck, CustomValues } from "../../platform/records/custom-values.js";
import { parseId } from "../../platform/records/field-schemas.js";
import { may, type Actor } from "../../platform/records/permissions.js";
import type { ErrorCode } from "../../platform/records/result.js";
import { customField, defaultValueOf, valueOf, type CustomField, type FieldTypes } from "./custom-field.js";
import { loadDefinitions } from "./custom-fields.js";
import { loadItemPaths } from "./item-references.js";
import { nouns } from "./record-nouns.js";
import { isBlank } from "./value-schemas.js";

type ValuesDraft = Parameters<CustomValueCheck>[2][number];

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

  apply(draft: ValuesDraft): void {
    const given = draft.input.custom;
    if (!given && (draft.before || this.neededAtFirst.length === 0)) return;
    const values = { ...draft.before?.custom };
    for (const [key, value] of Object.entries(given ?? {})) {
      const field = this.byKey.get(key);
      if (!field) refuse(draft, "NOT_FOUND", key, this.unknownKeyProblem());
      else if (!isBlank(value)) this.set(draft, values, field, value);
      // A record that is older than the requirement may stay without a value.
      else if (this.requires(draft, field) && (!draft.before || Object.hasOwn(values, key)))
        refuseMissing(draft, field);
      else Reflect.deleteProperty(values, key);
    }
    for (const field of draft.before ? [] : this.neededAtFirst) {
      if (given && Object.hasOwn(given, field.key)) continue;
      const defaultValue = defaultValueOf(field);
      if (defaultValue !== null) values[field.key] = defaultValue;
      else if (this.requires(draft, field)) refuseMissing(draft, field, WHERE_NONE_CAN_BE_GIVEN);
    }
    draft.row.custom = values;
  }

  private set(draft: ValuesDraft, values: CustomValues, field: CustomField, given: unknown): void {
    if (given === valueOf(values, field.key)) return;
    const reference = field.control?.kind === "item" ? referenceIn(given) : undefined;
    const path = reference === undefined ? undefined : this.itemPaths.get(reference);
    if (reference && !path && parseId(reference) > 0)
      return refuse(draft, "NOT_FOUND", field.key, "holds an id that no item has");

    const checked = field.check(path ?? given);
    if ("problem" in checked) return refuse(draft, checked.code, field.key, checked.problem);
    values[field.key] = checked.value;
    // Not an error: an import brings categories before their items.
    if (reference && !path) {
      draft.warn(
        "MISSING_ITEM",
        `custom.${field.key} names ${reference}, and there is no such item. No page shows it until there is.`,
      );
    }
  }

  /** Nobody is there to fill in a primary Download ID, a new customer's own text, or the vendor's fields on /account. */
  private requires(draft: ValuesDraft, field: CustomField): boolean {
    if (!field.required || !field.fieldType) return false;
    if (isCustomer(this.actor) && !field.fieldType.filledByCustomer) return false;
    if (this.kind === "downloadId") return !("primary" in draft.row && draft.row.primary);
    return !(this.kind === "customer" && field.fieldType.filledByCustomer && !draft.before);
  }

  private unknownKeyProblem(): string {
    const cure = this.byKey.size > 0 ? `Use one of ${[...this.byKey.keys()].join(", ")}, or define it` : "Define it";
    return `is no custom field of ${nouns[this.kind]}. ${cure} with fieldDefinitionCreate`;
  }
}

function refuse(draft: ValuesDraft, code: ErrorCode, key: string, problem: string): void {
  draft.errors.push({ code, field: ["custom", key], message: `custom.${key} ${problem}.`, params: { problem } });
}

function refuseMissing(draft: ValuesDraft, field: CustomField, cure = ""): void {
  refuse(draft, "REQUIRED", field.key, `needs a value: ${field.label} is a required field${cure}`);
}

/** Only the server itself and a signed-in customer act without a token. */
function isCustomer(actor: Actor): boolean {
  return actor.tokenId === null && !may(actor, "administer");
}

function referenceIn(given: unknown): string | undefined {
  return typeof given === "string" || typeof given === "number" ? String(given).trim() : undefined;
}

/** One query a batch, and another where values name items. */
export function customValueCheck(types: FieldTypes): CustomValueCheck {
  return async (write, kind, allDrafts) => {
    const drafts = allDrafts.filter(({ before, input, derived }) => (!before || input.custom) && !derived.custom);
    if (drafts.length === 0) return;
    const fields = (await loadDefinitions(write.tx, kind)).map((definition) => customField(definition, types));
    const references = fields
      .filter((field) => field.control?.kind === "item")
      .flatMap(({ key }) => drafts.flatMap(({ input }) => referenceIn(valueOf(input.custom ?? {}, key)) ?? []));
    const rules = new ValueRules(kind, fields, await loadItemPaths(write, references), write.actor);
    for (const draft of drafts) rules.apply(draft);
  };
}
