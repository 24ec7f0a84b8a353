import { versionProblem } from "../../joomla/version.js";
import type { CategoryState } from "./category-state.js";
import { WARNED, REFUSED, type Findings } from "./problem.js";

/** Versions that Joomla ranks otherwise than their author would. */
export function* versionProblems({ category, releases }: CategoryState): Findings {
  const code = "VERSION_ORDER";
  for (const [index, release] of releases.entries()) {
    yield;
    const { version, versionKey } = release;
    const problem = versionProblem(version);
    if (problem) {
      // A development build may be named after its commit.
      const severities =
        problem.isRefusal && !category.bleedingEdge ? ({ ...REFUSED, lasts: "always" } as const) : WARNED;
      yield { release, code, severities, explanation: problem.message, facts: { version } };
    }
    const previous = releases[index - 1];
    if (previous?.versionKey !== versionKey) continue;
    const explanation = `Joomla takes ${version} and ${previous.version} for the same version, so a site that has one is never offered the other.`;
    yield { release, code, severities: WARNED, explanation, facts: { sameAs: previous.version } };
  }
}
