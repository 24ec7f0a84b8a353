import { PUBLIC } from "../licensing/level-references.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { items } from "../platform/db/tables/catalogue.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import { RecordReader, type Page, type PageRequest, type ReadDependencies } from "../platform/records/record-reader.js";
import { badQuery } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import { loadCategoryStates } from "./category-states.js";
import { itemKind } from "./items.js";
import type { Item, UpdateStream } from "./rows.js";
import { isOfPaidEdition } from "./rules/free-file.js";
import { shellPattern } from "./shell-pattern.js";
import { isInStream } from "./stream-membership.js";

/** Answers what is in an update stream. Its pattern decides that, so SQL alone can't. */
export class StreamItems extends RecordReader<Item> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, itemKind);
  }

  /** A page of the items that a stream would hold with another pattern. */
  async pageMatching(
    actor: Actor,
    stream: UpdateStream,
    pattern: string,
    request: PageRequest<Item>,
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
    request: PageRequest<Item>,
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

  /** For each stream, whether its sites need a Download ID, going by its newest file or, with none, by its category. */
  async arePaid(streams: readonly UpdateStream[]): Promise<boolean[]> {
    const categoryIds = streams.map((stream) => stream.categoryId);
    const states = await this.store.snapshot((tx) => loadCategoryStates(tx, categoryIds));
    return streams.map(({ id, categoryId }) => {
      const state = states.find(({ category }) => category.id === categoryId);
      const newest = state?.streams.find(({ stream }) => stream.id === id)?.files[0];
      return newest ? isOfPaidEdition(newest) : state?.category.accessLevel !== PUBLIC;
    });
  }
}
