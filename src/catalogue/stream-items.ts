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
import { membersByStream } from "./stream-membership.js";

function withPattern(actor: Actor, streams: readonly UpdateStream[], pattern: string): UpdateStream[] {
  // Trying patterns would spell out a protected link's URL.
  for (const { categoryId } of streams) authorize(actor, "writeCatalogue", categoryId);
  const checked = validate(shellPattern, pattern);
  if (!checked.ok) throw badQuery("pattern must be a shell pattern of 1 to 255 characters.");
  return streams.map((stream) => ({ ...stream, pattern: checked.value }));
}

/** Answers what is in an update stream. Its pattern decides that, so SQL alone can't. */
export class StreamItems extends RecordReader<Item> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, itemKind);
  }

  /**
   * The same page of the items of many streams, or of those that they would hold with another pattern. Patterns are
   * matched here, so the rows are read first.
   */
  async pagesInStreams(
    actor: Actor,
    streams: readonly UpdateStream[],
    request: PageRequest<Item>,
    otherPattern?: string,
  ): Promise<Page<Item>[]> {
    const tried = otherPattern === undefined ? streams : withPattern(actor, streams, otherPattern);
    const ofCategories = isAnyOf(
      items.categoryId,
      streams.map((stream) => stream.categoryId),
    );
    return this.pagesWhere(actor, request, ofCategories, async (rows) => {
      const distinct = [...new Map(tried.map((stream) => [stream.id, stream])).values()];
      const members = await membersByStream(
        distinct,
        rows.map((item) => ({ item })),
      );
      const lists = new Map([...members].map(([{ id }, own]) => [id, own.map(({ item }) => item)]));
      return streams.map(({ id }) => lists.get(id) ?? []);
    });
  }

  /** For each stream, whether its sites need a Download ID, going by its newest file or, with none, by its category. */
  async arePaid(streams: readonly UpdateStream[]): Promise<boolean[]> {
    const categoryIds = streams.map((stream) => stream.categoryId);
    const states = await this.store.transactions.snapshot((tx) => loadCategoryStates(tx, categoryIds));
    return streams.map(({ id, categoryId }) => {
      const state = states.find(({ category }) => category.id === categoryId);
      const newest = state?.streams.find(({ stream }) => stream.id === id)?.files[0];
      return newest ? isOfPaidEdition(newest) : state?.category.accessLevel !== PUBLIC;
    });
  }
}
