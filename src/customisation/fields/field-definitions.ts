import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { EVERYTHING } from "../../platform/db/cache-invalidation.js";
import { fieldDefinitions } from "../../platform/db/tables/fields.js";
import { searchIn } from "../../platform/records/conditions.js";
import { customisableKinds } from "../../platform/records/custom-values.js";
import { ordering, requiredText, text, title } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { PendingRecord, RecordKind, Write } from "../../platform/records/record-kind.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import { allOf } from "../../runtime/text.js";
import { MAX_TEXT, valueTypeOf } from "./controls.js";
import { planConversion } from "./conversion.js";
import { customField, type FieldDefinition, type FieldTypes } from "./custom-field.js";
import { loadDefinitions } from "./custom-fields.js";
import type { FieldControl, FieldType } from "./field-type.js";
import { checkParameters, controlFor } from "./parameters.js";
import { dropRangeIndex, matchRangeIndexes } from "./range-indexes.js";
import { countWithoutValue, holdersOf, nouns, removeValues, replaceValues } from "./stored-values.js";
import type { FieldValue } from "./value-schemas.js";

const MAX_FIELDS_OF_A_KIND = 100;

const schema = z.strictObject({
  recordKind: z.enum(customisableKinds),
  // Lower case only, because an import reads its headers in either case.
  key: requiredText(50).regex(/^[a-z][a-z0-9_]*$/, "must start with a letter, and hold only a-z, 0-9 and _"),
  label: title,
  description: text(1000).nullish(),
  type: requiredText(50),
  parameters: z.record(z.string(), z.unknown()).optional(),
  defaultValue: z
    .union([text(MAX_TEXT), z.number(), z.boolean()], "must be text, a number, true or false")
    .transform(String)
    .nullish(),
  required: z.boolean().optional(),
  public: z.boolean().optional(),
  searchable: z.boolean().optional(),
  ordering: ordering.optional(),
});

type PendingDefinition = PendingRecord<FieldDefinition, z.output<typeof schema>>;

const changesRules = ({ before, row }: PendingDefinition) =>
  before?.type !== row.type ||
  before.valueType !== row.valueType ||
  !isDeepStrictEqual(before.parameters, row.parameters);

function checkType(pending: PendingDefinition, types: FieldTypes): void {
  const { before, input, row } = pending;
  const kept = before?.type === row.type ? before.parameters : {};
  const type = types.get(row.type);
  if (!type) {
    // The rest of a definition can be changed without its plugin: a vendor may well want to hide it.
    row.parameters = { ...kept, ...input.parameters };
    if (!changesRules(pending) && !pending.changes("defaultValue")) return;
    const cure = `Use one of ${[...types.keys()].join(", ")}, or load its plugin with SLIPWAY_PLUGINS.`;
    return pending.refuse("NOT_FOUND", "type", `There is no field type "${row.type}". ${cure}`);
  }
  if (type.recordKinds && !type.recordKinds.includes(row.recordKind)) {
    const kinds = allOf(type.recordKinds.map((kind) => nouns[kind]));
    return pending.refuse("INVALID", "type", `Only ${kinds} can have a field of the type ${type.name}.`);
  }
  const parameters = checkParameters(type, kept, input.parameters ?? {});
  const control = parameters.ok ? controlFor(type, parameters.value) : parameters;
  if (parameters.ok) row.parameters = parameters.value;
  if (control.ok) row.valueType = valueTypeOf(control.value);
  else pending.errors.push(...control.errors);
}

function checkDefaultValue(pending: PendingDefinition, types: FieldTypes): void {
  const field = customField(pending.row, types);
  if (!field.fieldType || field.defaultValue === null) return;
  const checked = field.check(field.defaultValue);
  if ("problem" in checked) pending.refuse(checked.code, "defaultValue", `defaultValue ${checked.problem}.`);
  else pending.row.defaultValue = String(checked.value);
}

async function checkFieldCount(write: Write, pending: PendingDefinition): Promise<void> {
  const { recordKind } = pending.row;
  if ((await loadDefinitions(write.tx, recordKind)).length < MAX_FIELDS_OF_A_KIND) return;
  const message = `There can be at most ${MAX_FIELDS_OF_A_KIND} custom fields on ${nouns[recordKind]}. Delete one first.`;
  pending.refuse("LIMIT_EXCEEDED", "recordKind", message);
}

async function warnOfMissingValues(write: Write, pending: PendingDefinition): Promise<void> {
  const { recordKind, key } = pending.row;
  const count = await countWithoutValue(write.tx, pending.row);
  if (count === 0) return;
  pending.warn(
    "MISSING_VALUES",
    `Some ${nouns[recordKind]} (${count}) have no value for ${key}. They stay as they are until you give them one.`,
  );
}

const MADE_BY_PUBLISHING = ["category", "release", "item"];

const stopsPublishing = (definition: FieldDefinition | null) =>
  definition?.required && definition.defaultValue === null && MADE_BY_PUBLISHING.includes(definition.recordKind);

/** Without this warning, the vendor would find out only when their next release fails. */
function warnOfStoppedPublishing(pending: PendingDefinition): void {
  if (!stopsPublishing(pending.row) || stopsPublishing(pending.before)) return;
  const { recordKind, key } = pending.row;
  pending.warn(
    "MISSING_VALUES",
    `slipway publish takes no custom values, so it may fail to make new ${nouns[recordKind]} until ${key} has a default value.`,
  );
}

function definitionKind(types: FieldTypes): RecordKind<FieldDefinition, z.output<typeof schema>> {
  const conversions = new WeakMap<PendingDefinition, [FieldValue, FieldValue][]>();

  async function checkStoredValues(write: Write, pending: PendingDefinition): Promise<void> {
    const plan = await planConversion(
      write.tx,
      customField(pending.row, types),
      pending.changes("type") ? "type" : "parameters",
    );
    if (plan.ok) conversions.set(pending, plan.value);
    else pending.errors.push(...plan.errors);
  }

  return {
    name: "fieldDefinition",
    noun: "field definition",
    table: fieldDefinitions,
    read: "readFieldDefinitions",
    write: "administer",
    locks: ["catalogue", "customers"],
    sharedByCategories: true,
    schema,
    fixed: ["recordKind", "key"],
    unique: [
      {
        fields: ["recordKind", "key"],
        message: ({ recordKind, key }) =>
          `There is a field "${key}" on ${nouns[recordKind]} already. Choose another key.`,
      },
    ],
    label: ({ recordKind, key }) => `${recordKind}.${key}`,
    cacheTags: () => [EVERYTHING],
    defaultOrder: { field: "ordering", direction: "asc" },
    filters: {
      search: searchIn(fieldDefinitions.key, fieldDefinitions.label),
      recordKind: fieldDefinitions.recordKind,
      type: fieldDefinitions.type,
    },

    async check(write, batch) {
      for (const pending of batch) {
        checkType(pending, types);
        if (pending.errors.length > 0) continue;
        checkDefaultValue(pending, types);
        if (!pending.before) await checkFieldCount(write, pending);
        else if (changesRules(pending)) await checkStoredValues(write, pending);
        if (pending.row.required && pending.changes("required")) await warnOfMissingValues(write, pending);
        warnOfStoppedPublishing(pending);
      }
    },
    async afterSave(write, batch) {
      await matchRangeIndexes(write.tx);
      for (const pending of batch) await replaceValues(write, pending.row, conversions.get(pending) ?? []);
    },

    deletedWith: (definition) => [holdersOf(definition)],
    async beforeRemove(write, definition) {
      await dropRangeIndex(write.tx, definition);
      await removeValues(write, definition);
      return undefined;
    },
  };
}

export class FieldDefinitions extends RecordService<FieldDefinition> {
  constructor(
    dependencies: ReadDependencies,
    private readonly fieldTypes: FieldTypes,
  ) {
    super(dependencies, definitionKind(fieldTypes));
  }

  /** The built-in types, then those of the plugins. */
  types(actor: Actor): FieldType[] {
    authorize(actor, this.kind.read);
    return [...this.fieldTypes.values()];
  }

  /** Null where the type's plugin is gone. */
  controlOf(definition: FieldDefinition): FieldControl | null {
    return customField(definition, this.fieldTypes).control;
  }
}
