// Which releases a bleeding-edge category keeps.
import { DAY_MS } from "../../runtime/clock.js";
import type { Category } from "../rows.js";
import { liveFiles, type CategoryState, type RuledRelease } from "./category-state.js";

export function deletesOldReleases({ keepReleases, keepDays }: Category): boolean {
  return keepReleases !== null || keepDays !== null;
}

export function isStable({ maturity, status }: RuledRelease): boolean {
  return maturity === "stable" && status !== "draft";
}

const dateOf = (release: RuledRelease) => (release.releasedAt ?? release.createdAt).getTime();

/**
 * The releases that a category no longer keeps. They are ranked by date, because the version of a development build may
 * be a commit's hash. Only published releases count towards `keepReleases`, so neither a draft nor a yank can push out
 * the last good build. The newest stable release and the newest release of each feed are always kept.
 */
export function expiredReleases({ category, releases, streams }: CategoryState, now: Date): RuledRelease[] {
  const { keepReleases, keepDays } = category;
  const byDate = releases.filter((one) => dateOf(one) <= now.getTime()).sort((a, b) => dateOf(b) - dateOf(a));
  const spared = new Set([byDate.find((release) => release.status === "published" && isStable(release))]);
  for (const stream of streams) {
    const offered = new Set(liveFiles(stream, now).map((file) => file.release));
    spared.add(byDate.find((release) => offered.has(release)));
  }
  const expired: RuledRelease[] = [];
  let newer = 0;
  for (const release of byDate) {
    const isSurplus = release.status !== "draft" && newer >= (keepReleases ?? Infinity);
    const isOld = dateOf(release) < now.getTime() - (keepDays ?? Infinity) * DAY_MS;
    if ((isSurplus || isOld) && !spared.has(release)) expired.push(release);
    if (release.status === "published") newer++;
  }
  return expired;
}
