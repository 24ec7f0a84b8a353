import { and, eq, gt, gte, inArray, lt, sql } from "drizzle-orm";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import { customFilter } from "../customisation/fields/custom-filter.js";
import { releaseRangeTest } from "../joomla/version-ranges.js";
import { checkLevelReferences, isLevel, levelAlias, PUBLIC } from "../licensing/level-references.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { categories, items, releases, releaseStatuses } from "../platform/db/tables/catalogue.js";
import { changelogKinds, MAX_ENTRIES, MAX_ENTRY_LENGTH } from "../joomla/changelog/changelog-section.js";
import { joomlaLimits } from "../joomla/identity.js";
import { inferMaturity, maturities, VERSION_SYNTAX, versionKey } from "../joomla/version.js";
import { refersTo, type Condition, type FilterContext } from "../platform/records/conditions.js";
import { customValues } from "../platform/records/custom-values.js";
import { id, moment, requiredText } from "../platform/records/field-schemas.js";
import { rowAnswersTo } from "../platform/records/former-aliases.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import { checkReferences } from "../platform/records/references.js";
import { badQuery, failure, success, type Result } from "../platform/records/result.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { filterInSlices } from "../runtime/map-in-slices.js";
import { checkForgottenAudience } from "./forgotten-audience.js";
import { guardFields } from "./guard-fields.js";
import { announceReleases, unschedule } from "./release-events.js";
import { editNotes, notesFields, prepareNotes } from "./release-notes.js";
import { noteCiRun } from "./release-runs.js";
import type { Release } from "./rows.js";
import { ruledReleaseFields } from "./rules/category-state.js";
import { searchReleases } from "./searches.js";

export const version = requiredText(joomlaLimits.version).refine(
  (value) => VERSION_SYNTAX.test(value) && /\d/.test(value),
  "must be digits and letters joined by . - _ or +, such as 1.2.3 or 2.0.0-beta1",
);

const PERCENTAGE = "must be a whole percentage, from 0 to 100";
export const rollout = z.int(PERCENTAGE).min(0, PERCENTAGE).max(100, PERCENTAGE);

const schema = z.strictObject({
  categoryId: id,
  version,
  /** Null infers it from the version. */
  maturity: z.enum(maturities).nullish(),
  status: z.enum(releaseStatuses).optional(),
  releasedAt: moment.nullish(),
  ...notesFields,
  securityLevel: z.int32().min(0).max(4).optional(),
  changelog: z
    .array(z.strictObject({ kind: z.enum(changelogKinds), text: requiredText(MAX_ENTRY_LENGTH) }))
    .max(MAX_ENTRIES)
    .optional(),
  availableToLapsed: z.boolean().optional(),
  rollout: rollout.optional(),
  required: z.boolean().optional(),
  audience: levelAlias.nullish(),
  ...guardFields,
  custom: customValues,
});

type PendingRelease = PendingRecord<Release, z.output<typeof schema>>;

function inferFromVersion(pending: PendingRelease): void {
  const { before, input, row } = pending;
  const wasInferred = !before || (pending.changes("version") && before.maturity === inferMaturity(before.version));
  if (input.maturity === null || (input.maturity === undefined && wasInferred))
    row.maturity = inferMaturity(row.version);
  if (pending.changes("version")) row.versionKey = versionKey(row.version);
}

function checkStatus(pending: PendingRelease, now: Date): void {
  if (pending.before?.status === "yanked" && (pending.input.status ?? "yanked") !== "yanked") {
    pending.refuse(
      "INVALID_STATE",
      "status",
      withCure("This release was yanked.", "republishRelease", "Only releasePublish undoes that."),
    );
  }
  if (pending.row.status === "published") pending.row.releasedAt ??= now;
}

async function applyNotes({ workerPool }: Write, batch: PendingRelease[]): Promise<void> {
  // A publish gives its notes as they are to be stored.
  const edits = batch.filter(({ derived }) => !("notes" in derived));
  for (const [index, edited] of (await editNotes(workerPool, edits)).entries()) {
    const pending = edits[index] as PendingRelease;
    if (edited.ok) Object.assign(pending.row, edited.value);
    else pending.errors.push(...edited.errors);
  }
}

export const RANGE_CURE = "must be a semver range, such as ^2.1 or >=1.4 <3";

/** SQL knows no semver, so the range is tried on each distinct version. */
async function isInRange(range: string, { db, scope, given }: FilterContext): Promise<Condition> {
  if (!range) return undefined;
  const fits = releaseRangeTest(range);
  if (!fits) throw badQuery(`versionRange ${RANGE_CURE}.`);
  const candidates = and(scope, refersTo(releases.categoryId, given.categoryId as string | undefined));
  const all = await db.selectDistinct({ version: releases.version }).from(releases).where(candidates);
  return isAnyOf(
    releases.version,
    await filterInSlices(
      all.map((release) => release.version),
      fits,
    ),
  );
}

export const releaseKind: RecordKind<Release, z.output<typeof schema>> = {
  name: "release",
  noun: "release",
  table: releases,
  read: "readCatalogue",
  write: "writeCatalogue",
  categoryField: "categoryId",
  schema,
  fixed: ["categoryId"],
  reviewed: ruledReleaseFields,
  unique: [
    {
      fields: ["categoryId", "version"],
      message: (release) =>
        `The category has a release ${release.version} already. Update that one, or raise the version.`,
    },
  ],
  label: (release) => release.version,
  cacheTags: (release) => [cacheTags.category(release.categoryId)],
  transfer: { name: "releases", description: "Releases.", key: ["category", "version"] },
  defaultOrder: { field: "versionKey", direction: "desc" },
  filters: {
    search: searchReleases,
    categoryId: releases.categoryId,
    category: (alias: string, { db }) =>
      inArray(
        releases.categoryId,
        db.select({ id: categories.id }).from(categories).where(rowAnswersTo(categories, alias)),
      ),
    version: releases.version,
    versionRange: isInRange,
    status: releases.status,
    scheduled: (wanted: boolean, { now }) => sql`coalesce(${gt(releases.releasedAt, now)}, false) = ${wanted}`,
    maturity: releases.maturity,
    security: (isSecurity: boolean) => (isSecurity ? gt : eq)(releases.securityLevel, 0),
    accessLevel: (level: string) => isLevel(releases.accessLevel, level),
    releasedSince: (date: Date) => gte(releases.releasedAt, date),
    releasedBefore: (date: Date) => lt(releases.releasedAt, date),
    custom: customFilter("release", releases.custom),
  },

  prepare: prepareNotes,

  async check(write, batch) {
    for (const pending of batch) {
      inferFromVersion(pending);
      checkStatus(pending, write.now);
      if (pending.row.audience === PUBLIC) pending.row.audience = null;
    }
    await applyNotes(write, batch);
    await checkReferences(write, batch, "categoryId", { noun: "category", table: categories });
    await checkLevelReferences(write, batch);
    await checkLevelReferences(write, batch, "audience");
    await checkForgottenAudience(write, batch);
  },

  async afterSave(write, batch) {
    await announceReleases(write, batch);
    const made = batch.filter((pending) => pending.changes("status") && pending.row.status !== "yanked");
    await noteCiRun(
      write,
      made.map(({ row }) => ({ releaseId: row.id, categoryId: row.categoryId })),
    );
  },

  beforeRemove: ({ tx }, { id }) => unschedule(tx, [id]).then(() => undefined),

  deletedWith: ({ id }) => [{ noun: "items", table: items, where: eq(items.releaseId, id) }],
};

/** Publishes a release inside a larger write. This alone undoes a yank. `now` drops a date that is still to come. */
export function publishRelease(write: Write, release: Release, { now = false } = {}): Promise<Result<Release>> {
  const input = now && release.releasedAt && release.releasedAt > write.now ? { releasedAt: write.now } : {};
  return write.save(releaseKind, { before: release, input, derived: { status: "published" } }, "publish");
}

/** For a caller who has added the release's items already, and would want to know that there are none. */
export async function publishFinishedRelease(
  write: Write,
  release: Release,
  options?: { now?: boolean },
): Promise<Result<Release>> {
  const published = await publishRelease(write, release, options);
  const itemCount = await write.tx.$count(items, and(eq(items.releaseId, release.id), eq(items.published, true)));
  if (!published.ok || itemCount > 0) return published;
  const message = `${release.version} has no published item, so it is in no feed yet.`;
  return success(published.value, [{ code: "NO_ITEMS", message }]);
}

export async function yankRelease(write: Write, release: Release): Promise<Result<Release>> {
  if (release.status === "draft")
    return failure("INVALID_STATE", "id", "A draft was never offered, so there is nothing to yank. Delete it instead.");
  return write.save(releaseKind, { before: release, input: { status: "yanked" } }, "yank");
}
