import { and, eq, gt, inArray } from "drizzle-orm";
import { isLevel } from "../licensing/level-references.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { categories, items, releases } from "../platform/db/tables/catalogue.js";
import { releaseRangeTest } from "../joomla/version-ranges.js";
import type { Maturity } from "../joomla/version.js";
import { customCondition, type CustomFilter } from "../customisation/fields/custom-filter.js";
import {
  before,
  equals,
  ifPresent,
  textSearch,
  refersTo,
  since,
  type Condition,
  type Filter,
} from "../platform/records/conditions.js";
import type { Actor } from "../platform/records/permissions.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { badQuery, failure, success, type Result } from "../platform/records/result.js";
import { categoryAnswersTo } from "./categories.js";
import { publishRelease, releaseKind } from "./release-kind.js";
import type { Release } from "./rows.js";

export const RANGE_CURE = "must be a semver range, such as ^2.1 or >=1.4 <3";

/** SQL knows no semver, so the range is tried on each distinct version. */
async function inRange(db: Db, range: string, scope: Condition): Promise<Condition> {
  const fits = releaseRangeTest(range);
  if (!fits) throw badQuery(`versionRange ${RANGE_CURE}.`);
  const all = await db.selectDistinct({ version: releases.version }).from(releases).where(scope);
  return isAnyOf(releases.version, all.map((release) => release.version).filter(fits));
}

type ReleaseFilter = Filter<{
  search: string;
  categoryId: string;
  category: string;
  version: string;
  versionRange: string;
  status: Release["status"];
  maturity: Maturity;
  security: boolean;
  accessLevel: string;
  releasedSince: Date;
  releasedBefore: Date;
  custom: CustomFilter[];
}>;

export class Releases extends RecordService<Release, ReleaseFilter> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, releaseKind, {
      defaultOrder: { field: "versionKey", direction: "desc" },
      where: async (filter, { db, scope }) => [
        textSearch([releases.version, releases.notes], filter.search),
        refersTo(releases.categoryId, filter.categoryId),
        ifPresent(filter.category, (alias) =>
          inArray(
            releases.categoryId,
            db.select({ id: categories.id }).from(categories).where(categoryAnswersTo(alias)),
          ),
        ),
        equals(releases.version, filter.version),
        filter.versionRange
          ? await inRange(db, filter.versionRange, and(scope, refersTo(releases.categoryId, filter.categoryId)))
          : undefined,
        equals(releases.status, filter.status),
        equals(releases.maturity, filter.maturity),
        ifPresent(filter.security, (wanted) => (wanted ? gt : eq)(releases.securityLevel, 0)),
        ifPresent(filter.accessLevel, (level) => isLevel(releases.accessLevel, level)),
        since(releases.releasedAt, filter.releasedSince),
        before(releases.releasedAt, filter.releasedBefore),
        await customCondition(db, "release", releases.custom, filter.custom),
      ],
    });
  }

  async byVersion(actor: Actor, category: string | undefined, version: string | undefined): Promise<Release | null> {
    if (category === undefined || version === undefined) throw badQuery("Give both category and version.");
    return (await this.page(actor, { first: 1, filter: { category, version } })).nodes[0] ?? null;
  }

  publish(actor: Actor, id: string | number): Promise<Result<Release>> {
    return this.change(actor, id, async (write, release) => {
      const published = await publishRelease(write, release);
      const itemCount = await write.tx.$count(items, and(eq(items.releaseId, release.id), eq(items.published, true)));
      if (!published.ok || itemCount > 0) return published;
      return success(published.value, [
        { code: "NO_ITEMS", message: `${release.version} has no published item, so it is in no feed yet.` },
      ]);
    });
  }

  yank(actor: Actor, id: string | number): Promise<Result<Release>> {
    return this.change(actor, id, async (write, release) => {
      if (release.status === "draft")
        return failure(
          "INVALID_STATE",
          "id",
          "A draft was never offered, so there is nothing to yank. Delete it instead.",
        );
      return write.save(releaseKind, { before: release, input: { status: "yanked" } }, "yank");
    });
  }
}
