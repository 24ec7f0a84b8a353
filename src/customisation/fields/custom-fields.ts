import { eq } from "drizzle-orm";
import type { Logger } from "pino";
import type { Db } from "../../platform/db/database.js";
import { fieldDefinitions } from "../../platform/db/tables/fields.js";
import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { webUrl } from "../../platform/records/field-schemas.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { groupBy } from "../../runtime/group-by.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { customField, type CustomField, type FieldDefinition, type FieldTypes } from "./custom-field.js";
import { nouns } from "./stored-values.js";
import type { FieldValue } from "./value-schemas.js";

export function loadDefinitions(db: Db, kind?: CustomisableKind): Promise<FieldDefinition[]> {
  return db
    .select()
    .from(fieldDefinitions)
    .where(kind && eq(fieldDefinitions.recordKind, kind))
    .orderBy(fieldDefinitions.ordering, fieldDefinitions.id);
}

/** Every custom field, as it was defined at one moment. */
export class FieldSet {
  private readonly byKind: Map<CustomisableKind, CustomField[]>;
  private readonly reported = new Set<CustomField>();

  constructor(
    readonly all: CustomField[],
    private readonly logger: Logger,
  ) {
    this.byKind = groupBy(all, (field) => field.recordKind);
  }

  /** In the vendor's order. */
  of(kind: CustomisableKind): CustomField[] {
    return this.byKind.get(kind) ?? [];
  }

  /** If a plugin fails, the value is shown unformatted and the page still works. */
  render(field: CustomField, value: FieldValue): { text: string; url: string | null } {
    try {
      const { text, url } = field.fieldType?.render?.(value, field.parameters) ?? { text: String(value) };
      if (typeof text !== "string") throw new Error("render() must return { text }.");
      return { text, url: webUrl.safeParse(url).data || null };
    } catch (error) {
      if (!this.reported.has(field))
        this.logger.error({ err: error }, `The field type ${field.type} failed to render ${field.key}.`);
      this.reported.add(field);
      return { text: String(value), url: null };
    }
  }
}

/** What a page needs of the fields. */
export type ShownFields = Pick<FieldSet, "of" | "render">;

/** The custom fields, for the parts that show, import or export their values. */
export class CustomFields {
  private readonly cache = new SharedCache(() => this.read(this.store.db));

  constructor(
    private readonly store: RecordStore,
    private readonly types: FieldTypes,
    private readonly logger: Logger,
  ) {
    // A change to a definition outdates every cache, so there is no narrower tag to watch.
    store.changes.watch([], () => this.cache.clear());
  }

  /** From memory when warm. Inside a transaction, use `read`. */
  current(): Promise<FieldSet> {
    return this.cache.get("all");
  }

  async warnOfMissingTypes(): Promise<void> {
    for (const { key, recordKind, type } of (await this.current()).all.filter((field) => !field.fieldType)) {
      this.logger.warn(
        `The type ${type}, of the field ${key} on ${nouns[recordKind]}, is gone or has changed. Its values are kept, and can't be set.`,
      );
    }
  }

  async read(db: Db): Promise<FieldSet> {
    const fields = (await loadDefinitions(db)).map((definition) => customField(definition, this.types));
    return new FieldSet(fields, this.logger);
  }
}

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
