import { sql } from "drizzle-orm";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import { downloadLogTable } from "../../delivery/downloads/download-log.js";
import type { Links } from "../../delivery/links.js";
import { siteKind } from "../../licensing/sites.js";
import { recordKinds } from "../../operations/generated/record-kinds.js";
import type { Db } from "../../platform/db/database.js";
import { columnOf } from "../../platform/db/row-sets.js";
import { categories, releases, updateStreams } from "../../platform/db/tables/catalogue.js";
import { releaseRuns } from "../../platform/db/tables/ci.js";
import { sites, siteStreams } from "../../platform/db/tables/sites.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import { isCustomisable } from "../../platform/records/custom-values.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { TransferNames } from "../../platform/records/record-kind.js";
import { purchaseStatuses } from "../values/status.js";
import { customColumn, deriveFields } from "./derive-fields.js";
import { newField, type Entity, type Field } from "./entity.js";

type EntitySource = TransferNames & Pick<Entity, "source" | "kind">;

/** Every kind of record that declares `transfer`, the download log, and sites. */
export const entitySources: EntitySource[] = [
  ...recordKinds.flatMap((kind) => (kind.transfer ? { ...kind.transfer, source: kind, kind } : [])),
  {
    name: "downloads",
    description: "The download log, which can only be exported.",
    key: [],
    source: downloadLogTable as unknown as Entity["source"],
    kind: null,
  },
  {
    name: "sites",
    description: "Customers' sites, which can only be exported.",
    key: [],
    source: siteKind as unknown as Entity["source"],
    kind: null,
  },
];

export const entityNames = entitySources.map(({ name }) => name);

/** Every door checks an entity's name against `entityNames` before it gets here. */
export const sourceOf = (name: string) => entitySources[entityNames.indexOf(name)] as EntitySource;

/** By entity and field, the few facts that don't follow from a record's table and schema. */
const amendments: Record<string, Record<string, Partial<Field>>> = {
  items: { category: { isImported: true, isRequired: true }, url: { read: "writeCatalogue" } },
  sites: { levels: { type: "list", value: sql`array(select jsonb_array_elements(${sites.levels}) ->> 'level')` } },
  releases: { rollout: { role: "percentage" } },
  entitlements: { expires_at: { role: "end" }, max_sites: { role: "limit" } },
};

/** By entity, the columns that the record itself doesn't have. */
function extraFields(links: Pick<Links, "categoryPage">): Record<string, Field[]> {
  const paths = sql`array(select ${streamPaths.path} from ${streamPaths} where ${streamPaths.streamId} = ${updateStreams.id} order by 1)`;
  // A shopping feed links each product to its page.
  const pageUrl = sql`(${links.categoryPage({ alias: "" })}::text || ${categories.alias})`;
  const runs = sql`array(select ${releaseRuns.url} from ${releaseRuns} where ${releaseRuns.releaseId} = ${releases.id} order by ${releaseRuns.id})`;
  const installed = sql`array(select concat_ws(' ', stream.alias, known.version) from ${siteStreams} as known
    join ${updateStreams} as stream on stream.id = known.stream_id where known.site_id = ${sites}.id order by 1)`;
  return {
    releases: [newField("ci_runs", { type: "list", isImported: false, value: runs })],
    sites: [newField("installed", { type: "list", isImported: false, isExportedByDefault: true, value: installed })],
    categories: [newField("page_url", { isImported: false, value: pageUrl })],
    streams: [newField("paths", { type: "list", isExportedByDefault: true, value: paths })],
    entitlements: [
      newField("status", { role: "status", type: "choice", choices: purchaseStatuses }),
      newField("customer_name"),
      newField("customer_external_id"),
    ],
  };
}

/** The one place where an entity's columns are worked out. */
export class Entities {
  constructor(
    private readonly customFields: Pick<CustomFields, "read" | "current">,
    private readonly links: Pick<Links, "categoryPage">,
  ) {}

  async listFields(actor: Actor, name: string): Promise<Field[]> {
    authorize(actor, sourceOf(name).source.read);
    return (await this.describe(name)).fields;
  }

  /** The fields of its key come first. Inside a write, pass that write's transaction. */
  async describe(name: string, tx?: Db): Promise<Entity> {
    const { key, fallbackKey = [], ...entity } = sourceOf(name);
    const { source, kind } = entity;
    const all = deriveFields(source.table, kind?.schema).map((field) => ({
      ...field,
      isKey: key.includes(field.name),
      ...amendments[name]?.[field.name],
    }));
    const named = (names: string[]) => names.flatMap((each) => all.filter((field) => field.name === each));
    const fields = [...named(key), ...all.filter((field) => !field.isKey), ...(extraFields(this.links)[name] ?? [])];
    if (kind && isCustomisable(kind.name)) {
      const defined = (await (tx ? this.customFields.read(tx) : this.customFields.current())).of(kind.name);
      fields.push(...defined.map((definition) => customColumn(columnOf(source.table, "custom"), definition)));
    }
    return { ...entity, fields, fallbackKey: named(fallbackKey) };
  }
}
