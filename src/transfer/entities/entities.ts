import { sql } from "drizzle-orm";
import { accessLevelKind } from "../../licensing/access-levels.js";
import { customerKind } from "../../licensing/customers.js";
import { downloadIdKind } from "../../licensing/download-ids.js";
import { entitlementKind } from "../../licensing/entitlements.js";
import { categoryKind } from "../../catalogue/categories.js";
import { environmentKind } from "../../catalogue/environments.js";
import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import { itemKind } from "../../catalogue/items.js";
import { releaseKind } from "../../catalogue/releases.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import type { Db } from "../../platform/db/database.js";
import { columnOf } from "../../platform/db/row-sets.js";
import { updateStreams } from "../../platform/db/tables/catalogue.js";
import { downloads } from "../../platform/db/tables/downloads.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import type { Links } from "../../delivery/links.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import { customisableKinds } from "../../platform/records/custom-values.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { GuardedTable, RecordKind } from "../../platform/records/record-kind.js";
import { purchaseStatuses } from "../values/status.js";
import { customColumn } from "./custom-columns.js";
import { deriveFields } from "./derive-fields.js";
import type { AnyRecord, Entity, EntityName, Field } from "./entity.js";

interface Definition {
  source: object;
  key: string[];
  fallbackKey?: string[];
  /** What the model can't tell about a field. */
  amend?: Record<string, Partial<Field>>;
  /** Fields that the record itself doesn't have. */
  extra?: Field[];
}

/** With no `value`, it steers an import and is not stored. */
function extraField(name: string, facts: Partial<Field> = {}): Field {
  const plain = { name, property: name, type: "text", choices: [], customKey: null, reference: null } as const;
  const use = { isImported: true, isKey: false, isRequired: false, isExportedByDefault: false };
  return { ...plain, ...use, read: null, value: null, sortKey: null, ...facts };
}

const attachedPaths = extraField("paths", {
  type: "list",
  isExportedByDefault: true,
  value: sql`array(select ${streamPaths.path} from ${streamPaths} where ${streamPaths.streamId} = ${updateStreams.id} order by 1)`,
});

const downloadLog = { noun: "download", table: downloads, read: "manageCustomers", categoryField: "categoryId" };

const definitions: Record<EntityName, Definition> = {
  "access-levels": { source: accessLevelKind, key: ["alias"] },
  environments: { source: environmentKind, key: ["key"] },
  categories: { source: categoryKind, key: ["alias"], fallbackKey: ["title"] },
  streams: { source: updateStreamKind, key: ["alias"], fallbackKey: ["name"], extra: [attachedPaths] },
  "item-defaults": { source: itemDefaultKind, key: ["category", "pattern"] },
  releases: { source: releaseKind, key: ["category", "version"] },
  items: {
    source: itemKind,
    key: ["category", "version", "filename"],
    fallbackKey: ["category", "version", "url"],
    amend: { category: { isImported: true, isRequired: true }, url: { read: "writeCatalogue" } },
  },
  customers: { source: customerKind, key: ["email"] },
  entitlements: {
    source: entitlementKind,
    key: ["customer", "access_level", "external_id"],
    extra: [
      extraField("status", { type: "choice", choices: purchaseStatuses }),
      extraField("customer_name"),
      extraField("customer_external_id"),
    ],
  },
  "download-ids": { source: downloadIdKind, key: ["key"], fallbackKey: ["customer", "label"] },
  downloads: { source: downloadLog, key: [] },
};

/** The table behind an entity, and the rules by which it is written. */
export function sourceOf(name: EntityName): Pick<Entity, "source" | "kind"> {
  const source = definitions[name].source as GuardedTable<AnyRecord> | RecordKind<AnyRecord>;
  return { source, kind: "schema" in source ? source : null };
}

/** The one place where an entity's columns are worked out. */
export class Entities {
  constructor(
    private readonly customFields: CustomFields,
    private readonly links: Links,
  ) {}

  async fieldsOf(actor: Actor, name: EntityName): Promise<Field[]> {
    authorize(actor, sourceOf(name).source.read);
    return (await this.describe(name)).fields;
  }

  /** Its key comes first. Inside a write, pass its transaction. */
  async describe(name: EntityName, tx?: Db): Promise<Entity> {
    const { key, fallbackKey = [], amend = {}, extra = [] } = definitions[name];
    const { source, kind } = sourceOf(name);
    const all = deriveFields(source.table, kind?.schema).map((field) => ({
      ...field,
      isKey: key.includes(field.name),
      ...amend[field.name],
    }));
    const named = (names: string[]) => names.flatMap((each) => all.filter((field) => field.name === each));
    const fields = [...named(key), ...all.filter((field) => !field.isKey), ...extra];
    if (name === "categories") fields.push(...named(["alias"]).map((alias) => this.pageUrl(alias)));

    const customisable = customisableKinds.find((each) => each === kind?.name);
    if (customisable) {
      const defined = (await (tx ? this.customFields.read(tx) : this.customFields.current())).of(customisable);
      fields.push(...defined.map((definition) => customColumn(columnOf(source.table, "custom"), definition)));
    }
    return { name, source, kind, fields, fallbackKey: named(fallbackKey) };
  }

  /** A shopping feed links each product to its page. */
  private pageUrl(alias: Field): Field {
    const value = sql`(${this.links.categoryPage({ alias: "" })}::text || ${alias.value})`;
    const readOnly = { isKey: false, isImported: false, isExportedByDefault: false };
    return { ...alias, ...readOnly, name: "page_url", property: "pageUrl", value };
  }
}
