import { and, eq } from "drizzle-orm";
import type { Parameters } from "../../api/http/query.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { StoredRecord } from "../../platform/records/record-kind.js";
import { visibleRows } from "../../platform/records/record-reader.js";
import { failure, success, toFailure, type Result } from "../../platform/records/result.js";
import type { ArsKind } from "../ars-names.js";
import { categoryResource } from "./categories.js";
import { itemResource } from "./items.js";
import { environmentResource, streamResource } from "./read-only.js";
import { releaseResource } from "./releases.js";
import type { Fields } from "./request-body.js";
import type { ApiDependencies, Call, Resource } from "./resource.js";
import { Translation } from "./translation.js";

const typed = {
  categories: categoryResource,
  releases: releaseResource,
  items: itemResource,
  updatestreams: streamResource,
  environments: environmentResource,
};

export type ResourceType = keyof typeof typed;
const resources = typed as unknown as Record<ResourceType, Resource<StoredRecord>>;
export const resourceTypes = Object.keys(resources) as ResourceType[];
export const isWritable = (type: ResourceType) => "prepare" in resources[type];

const NOT_FOUND = failure("NOT_FOUND", "id", "Resource not found");

/** ARS's JSON:API, over the one write path and with the same tokens. Ids are ARS's. */
export class JsonApi {
  constructor(private readonly dependencies: ApiDependencies) {}

  async list(actor: Actor, type: ResourceType, parameters: Parameters, page: { limit: number; offset: number }) {
    const resource = resources[type];
    const { db } = this.dependencies.store;
    const { table } = resource.kind;
    const call = await this.call(actor);
    const where = and(visibleRows(actor, resource.kind), ...resource.where(call, parameters));
    const rows = await db
      .select()
      .from(table)
      .where(where)
      .orderBy(...resource.order)
      .limit(page.limit)
      .offset(page.offset);
    return {
      records: await resource.attributes(call, rows as unknown as StoredRecord[]),
      total: await db.$count(table, where),
    };
  }

  async get(actor: Actor, type: ResourceType, arsId: number): Promise<Result<Fields>> {
    const found = await this.find(await this.call(actor), resources[type], arsId);
    return found ? success(found.shown) : NOT_FOUND;
  }

  /** Without an id it makes the record. */
  async save(actor: Actor, type: ResourceType, arsId: number | undefined, fields: Fields): Promise<Result<Fields>> {
    const resource = resources[type];
    authorize(actor, resource.kind.write);
    const call = await this.call(actor);
    const found = arsId === undefined ? undefined : await this.find(call, resource, arsId);
    if (!resource.prepare || (arsId !== undefined && !found)) return NOT_FOUND;
    try {
      const save = await resource.prepare(call, { fields, ...found });
      const saved = await call.store.write(actor, async (write) => {
        if (!found) return save(write, null);
        const before = await write.find(resource.kind, found.current.id);
        return before.ok ? save(write, before.value) : before;
      });
      if (!saved.ok) return saved;
      const [shown = {}] = await resource.attributes(await this.call(actor), [saved.value]);
      return success(shown, saved.warnings);
    } catch (error) {
      return toFailure(error);
    }
  }

  /** As in ARS, a record that has children is not deleted. */
  async delete(actor: Actor, type: ResourceType, arsId: number): Promise<Result<unknown>> {
    const { kind } = resources[type];
    const { store, arsIds } = this.dependencies;
    const id = (await arsIds.names()).recordId(kind.name as ArsKind, arsId);
    return store.write(actor, async (write) => {
      const found = await write.find(kind, id);
      if (!found.ok) return NOT_FOUND;
      const removed = await write.remove(kind, found.value);
      if (removed.ok || removed.errors[0]?.code !== "HAS_CHILDREN") return removed;
      return failure("HAS_CHILDREN", null, `This ${kind.noun} is not empty. Delete what is in it first.`);
    });
  }

  private async find(call: Call, resource: Resource<StoredRecord>, arsId: number) {
    const { table, name } = resource.kind;
    const isThis = eq(table.id, call.translation.names.recordId(name as ArsKind, arsId));
    const rows = await call.store.db
      .select()
      .from(table)
      .where(and(visibleRows(call.actor, resource.kind), isThis));
    const [current] = rows as unknown as StoredRecord[];
    const [shown] = current ? await resource.attributes(call, [current]) : [];
    return current && shown && { current, shown };
  }

  private async call(actor: Actor): Promise<Call> {
    const { store, arsIds } = this.dependencies;
    return { ...this.dependencies, actor, translation: await Translation.load(store.db, await arsIds.names()) };
  }
}
