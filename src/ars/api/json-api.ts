import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { StoredRecord } from "../../platform/records/record-kind.js";
import { failure, success, toFailure, type Result } from "../../platform/records/result.js";
import type { ArsKind } from "../ars-names.js";
import { categoryResource } from "./categories.js";
import { itemResource } from "./items.js";
import { environmentResource, streamResource } from "./read-only.js";
import { releaseResource } from "./releases.js";
import type { Fields } from "./request-body.js";
import type { ApiDependencies, Call, Resource } from "./resource.js";
import { Translation } from "./translation.js";
import type { Query } from "../../delivery/offers/site-query.js";
import { findByArsId, loadPage } from "../ars-listings.js";
import { pageLinks, readFilters, readPage } from "./list-query.js";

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

const readerOf = ({ store, actor, translation }: Call) => ({
  db: store.db,
  now: new Date(store.clock()),
  actor,
  names: translation.names,
});

/** ARS's JSON:API, over the one write path and with the same tokens. Ids are ARS's. */
export class JsonApi {
  constructor(private readonly dependencies: ApiDependencies) {}

  /** `url` is the request's own, from which the links to other pages are made. */
  async list(actor: Actor, type: ResourceType, url: string, query: Query) {
    const filters = readFilters(query);
    const page = readPage(filters, this.dependencies.maxPageSize);
    const call = await this.call(actor);
    const { rows, total } = await loadPage(readerOf(call), resources[type].kind, filters, page);
    const meta = { "total-pages": Math.ceil(total / page.limit) };
    return { records: await resources[type].attributes(call, rows), links: pageLinks(url, page, total), meta };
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
    const current = await findByArsId(readerOf(call), resource.kind, arsId);
    const [shown] = current ? await resource.attributes(call, [current]) : [];
    return current && shown && { current, shown };
  }

  private async call(actor: Actor): Promise<Call> {
    const { store, arsIds } = this.dependencies;
    return { ...this.dependencies, actor, translation: await Translation.load(store.db, await arsIds.names()) };
  }
}
