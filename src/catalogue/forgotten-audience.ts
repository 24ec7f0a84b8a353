import { and, desc, inArray, isNotNull } from "drizzle-orm";
import { isAnyOf } from "../platform/db/row-sets.js";
import { releases } from "../platform/db/tables/catalogue.js";
import type { PendingRecord, Write } from "../platform/records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import type { Release } from "./rows.js";

/**
 * A release inherits no audience, and a forgotten one opens a closed beta's successor to all who take betas. That can't be
 * taken back, so it needs a confirmation, unless it is history.
 */
export async function checkForgottenAudience(write: Write, batch: PendingRecord<Release, { audience?: unknown }>[]) {
  const { tx } = write;
  const unnamed = batch.filter(
    ({ before, input, row }) => !before && input.audience === undefined && row.maturity !== "stable",
  );
  if (unnamed.length === 0) return;
  const { categoryId, version, versionKey, audience } = releases;
  const categoryIds = [...new Set(unnamed.map(({ row }) => row.categoryId))];
  const withClosed = tx
    .select({ categoryId })
    .from(releases)
    .where(and(isAnyOf(categoryId, categoryIds), isNotNull(audience)));
  const stored = await tx
    .select({ categoryId, version, versionKey, audience })
    .from(releases)
    .where(inArray(categoryId, withClosed))
    .orderBy(desc(versionKey));
  const byCategory = groupBy(stored, (release) => release.categoryId);
  for (const pending of unnamed) {
    const { row } = pending;
    const previous = byCategory.get(row.categoryId)?.find((release) => release.versionKey < row.versionKey);
    if (!previous?.audience) continue;
    const message = `${row.version} is for everyone, though ${previous.version} is only for ${previous.audience}. Give it that audience, or public if you mean it.`;
    if (write.isHistory)
      pending.warn("OPEN_AFTER_CLOSED", message, { version: row.version, audience: previous.audience });
    else write.needsConfirmation({ effect: "opens-releases", count: 1, message });
  }
}
