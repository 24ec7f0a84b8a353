// Which releases a bleeding-edge category keeps.
import { DAY_MS } from "../../runtime/clock.js";
import type { Category } from "../rows.js";
import { liveFiles, type CategoryState, type RuledRelease } from "./category-state.js";
import { isForEveryone, steppingStone } from "./required-steps.js";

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
 * the last good build. The newest stable release and the newest release of each feed are always kept, and so are the
 * newest of those that everyone gets. A required release is kept too, since sites below it can't go on without it.
 */
export function expiredReleases({ category, releases, streams }: CategoryState, now: Date): RuledRelease[] {
  const { keepReleases, keepDays } = category;
  const byDate = releases.filter((one) => dateOf(one) <= now.getTime()).sort((a, b) => dateOf(b) - dateOf(a));
  const spared = new Set<RuledRelease | undefined>(
    byDate.filter(({ required, status }) => required && status !== "draft"),
  );
  function spareNewest(fits: (release: RuledRelease) => boolean): void {
    spared.add(byDate.find(fits)).add(byDate.find((release) => fits(release) && isForEveryone(release)));
  }
  spareNewest((release) => release.status === "published" && isStable(release));
  for (const stream of streams) {
    const offered = new Set(liveFiles(stream, now).map((file) => file.release));
    spareNewest((release) => offered.has(release));
    const available = [...offered].filter(({ audience }) => audience === null);
    for (const required of releases.filter((release) => release.required))
      spared.add(steppingStone(required, available));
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
