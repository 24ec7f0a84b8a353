import { PUBLIC } from "../licensing/level-references.js";
import { updateStreams } from "../platform/db/tables/catalogue.js";
import type { ExtensionType } from "../joomla/identity.js";
import { equals, textSearch, refersTo, type Filter } from "../platform/records/conditions.js";
import type { Actor } from "../platform/records/permissions.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { rowAnswersTo } from "./aliases.js";
import { loadCategoryStates } from "./category-states.js";
import type { UpdateStream } from "./rows.js";
import { isOfPaidEdition } from "./rules/free-file.js";
import { updateStreamKind } from "./update-stream-kind.js";

type UpdateStreamFilter = Filter<{
  search: string;
  categoryId: string;
  type: ExtensionType;
  element: string;
  enabled: boolean;
  listed: boolean;
}>;

export class UpdateStreams extends RecordService<UpdateStream, UpdateStreamFilter> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, updateStreamKind, {
      defaultOrder: { field: "alias", direction: "asc" },
      where: (filter) => [
        textSearch([updateStreams.name, updateStreams.alias, updateStreams.element], filter.search),
        refersTo(updateStreams.categoryId, filter.categoryId),
        equals(updateStreams.type, filter.type),
        equals(updateStreams.element, filter.element),
        equals(updateStreams.enabled, filter.enabled),
        equals(updateStreams.listed, filter.listed),
      ],
    });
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

  /** Finds a stream by its alias, or by a former one. */
  async byAlias(actor: Actor, alias: string): Promise<UpdateStream | null> {
    return (await this.page(actor, { first: 1 }, rowAnswersTo(updateStreams, alias))).nodes[0] ?? null;
  }
}
