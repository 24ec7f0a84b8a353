import { isLevel } from "../licensing/level-references.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { items } from "../platform/db/tables/catalogue.js";
import { customCondition, type CustomFilter } from "../customisation/fields/custom-filter.js";
import { equals, ifPresent, textSearch, refersTo, type Filter } from "../platform/records/conditions.js";
import { authorize, may, type Actor } from "../platform/records/permissions.js";
import type { Page, PageRequest, ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { badQuery } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import { hasEnvironment } from "./environments.js";
import { itemKind } from "./item-kind.js";
import type { Item, UpdateStream } from "./rows.js";
import { isFree, type GuardedFile } from "./rules/free-file.js";
import { shellPattern } from "./shell-pattern.js";
import { isInStream } from "./stream-membership.js";

type ItemFilter = Filter<{
  search: string;
  categoryId: string;
  releaseId: string;
  filename: string;
  environment: string;
  accessLevel: string;
  published: boolean;
  custom: CustomFilter[];
}>;

export class Items extends RecordService<Item, ItemFilter> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, itemKind, {
      defaultOrder: { field: "ordering", direction: "asc" },
      where: async (filter, { db }) => [
        await customCondition(db, "item", items.custom, filter.custom),
        // Not the URL: a search would spell it out to a token that may not see it.
        textSearch([items.filename, items.title, items.description], filter.search),
        refersTo(items.categoryId, filter.categoryId),
        refersTo(items.releaseId, filter.releaseId),
        equals(items.filename, filter.filename),
        hasEnvironment(items.environments, filter.environment),
        ifPresent(filter.accessLevel, (level) => isLevel(items.accessLevel, level)),
        equals(items.published, filter.published),
      ],
    });
  }

  /** A page of the items that a stream would hold with another pattern. */
  async pageMatching(
    actor: Actor,
    stream: UpdateStream,
    pattern: string,
    request: PageRequest<Item, ItemFilter>,
  ): Promise<Page<Item>> {
    // Trying patterns would spell out a protected link's URL.
    authorize(actor, "writeCatalogue", stream.categoryId);
    const checked = validate(shellPattern, pattern);
    if (!checked.ok) throw badQuery("pattern must be a shell pattern of 1 to 255 characters.");
    const [page] = await this.pagesInStreams(actor, [{ ...stream, pattern: checked.value }], request);
    return page as Page<Item>;
  }

  /** The same page of the items of many streams. Patterns are matched here, so the rows are read first. */
  async pagesInStreams(
    actor: Actor,
    streams: readonly UpdateStream[],
    request: PageRequest<Item, ItemFilter>,
  ): Promise<Page<Item>[]> {
    const ofCategories = isAnyOf(
      items.categoryId,
      streams.map((stream) => stream.categoryId),
    );
    return this.pagesWhere(
      actor,
      request,
      ofCategories,
      streams.map((stream) => (item: Item) => isInStream(item, stream)),
    );
  }
}

/** A protected link's real URL is as good as the file, so a token that only reads doesn't get it. */
export async function visibleUrl(
  actor: Actor,
  item: Item,
  guardsAbove: () => Promise<Omit<GuardedFile, "item"> | null | undefined>,
): Promise<string | null> {
  if (item.url === null || may(actor, "writeCatalogue")) return item.url;
  const above = await guardsAbove();
  return above && isFree({ ...above, item }) ? item.url : null;
}
