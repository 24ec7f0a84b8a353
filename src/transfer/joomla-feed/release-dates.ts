import { and, eq, isNull, lte } from "drizzle-orm";
import { compareVersions } from "../../joomla/version.js";
import { loadBundles } from "../../licensing/level-bundles.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import { entitlements } from "../../platform/db/tables/access.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { FeedImportRequest } from "./feed-import.js";

/** The earliest date by which, on the vendor's word, this version was out. */
export function latestDateOf(version: string, bounds: FeedImportRequest["releasedBy"] = []): Date | undefined {
  const times = bounds.filter((bound) => compareVersions(version, bound.version) <= 0).map(({ date }) => +date);
  return times.length > 0 ? new Date(Math.min(...times)) : undefined;
}

/** Asks before old versions are dated today, because customers who keep past releases would then be refused them. */
export async function confirmUndatedHistory(write: Write, levels: ReadonlySet<string>): Promise<void> {
  const paid = [...levels].filter((level) => !isBuiltIn(level));
  if (paid.length === 0) return;
  const { tx, now } = write;
  const bundles = await loadBundles(tx);
  const lapsed = await tx
    .selectDistinct({ customerId: entitlements.customerId, level: entitlements.accessLevel })
    .from(entitlements)
    .where(
      and(eq(entitlements.keepsPastReleases, true), isNull(entitlements.revokedAt), lte(entitlements.expiresAt, now)),
    );
  const affected = lapsed.filter(({ level }) => paid.some((each) => bundles.get(level)?.has(each)));
  const count = new Set(affected.map(({ customerId }) => customerId)).size;
  if (count === 0) return;
  write.needsConfirmation({
    effect: "undated-history",
    count,
    message: `The files give no dates, so their paid versions would be dated today. An ended entitlement that keeps past releases wouldn't open them, and ${count === 1 ? "1 customer has" : `${count} customers have`} one. Say by when the versions were released.`,
  });
}
