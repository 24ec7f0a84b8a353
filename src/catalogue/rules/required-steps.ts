// Which sites a release reaches, as both the rules and the feeds see it.
import type { Release } from "../rows.js";

type Ranked = Pick<Release, "version" | "versionKey" | "maturity">;

/** Whether those who don't say who they are get it. */
export function isForEveryone({ audience, rollout }: Pick<Release, "audience" | "rollout">): boolean {
  return audience === null && rollout === 100;
}

/** 1.5.0-beta1 and 1.5.2 are both of the series 1.5. */
export const seriesOfVersion = (version: string) => /^\d+(\.\d+)?/.exec(version)?.[0] ?? version;

/**
 * The release that takes a site over a required one. That is the required release itself, unless it was withdrawn or
 * is a pre-release: then the next stable release of its series stands in, since that has what made it required.
 * `available` has the highest version first. Undefined when none will do, and sites must stay below.
 */
export function steppingStone<Each extends Ranked>(required: Ranked, available: Each[]): Each | undefined {
  const series = seriesOfVersion(required.version);
  const able = available.filter(
    ({ version, versionKey }) => versionKey >= required.versionKey && seriesOfVersion(version) === series,
  );
  return able.findLast(({ maturity }) => maturity === "stable") ?? able.at(-1);
}
