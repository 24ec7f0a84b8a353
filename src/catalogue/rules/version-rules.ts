import { versionProblem } from "../../joomla/version.js";
import type { CategoryState } from "./category-state.js";
import { DOUBTFUL, REFUSED, type CatalogueProblem } from "./problem.js";

/** Versions that Joomla ranks otherwise than their author would. */
export function* versionProblems({ category, releases }: CategoryState): Iterable<CatalogueProblem> {
  const code = "VERSION_ORDER";
  for (const [index, release] of releases.entries()) {
    const { version, versionKey } = release;
    const problem = versionProblem(version);
    if (problem) {
      // A development build may be named after its commit.
      const weight =
        problem.isRefusal && !category.bleedingEdge ? ({ ...REFUSED, lasts: "always" } as const) : DOUBTFUL;
      yield { release, code, weight, explanation: problem.message, facts: { version } };
    }
    const twin = releases[index - 1];
    if (twin?.versionKey !== versionKey) continue;
    const explanation = `Joomla takes ${version} and ${twin.version} for the same version, so a site that has one is never offered the other.`;
    yield { release, code, weight: DOUBTFUL, explanation, facts: { sameAs: twin.version } };
  }
}
