import { groupBy } from "../../runtime/group-by.js";
import { allOf } from "../../runtime/text.js";
import type { Dependents } from "./record-kind.js";
import { failure, type Failure } from "./result.js";

export type CountedDependents = Pick<Dependents, "noun" | "fate"> & { count: number };

/** Such as "releases (3) and update streams (1)". Empty when there are none. */
export function listed(dependents: CountedDependents[]): string {
  return allOf(dependents.map(({ noun, count }) => `${noun} (${count})`));
}

/** Refuses a deletion, and says what it would do to the records that go with this one. */
export function hasChildren(noun: string, children: CountedDependents[]): Failure {
  const effects = [...groupBy(children, ({ fate }) => fate ?? "are deleted with it")]
    .map(([fate, some]) => `It has ${listed(some)}, which ${fate}.`)
    .join(" ");
  return failure("HAS_CHILDREN", "cascade", `${effects} Pass cascade: true to delete this ${noun} all the same.`, {
    children: listed(children),
    effects,
    deletesAll: children.every(({ fate }) => fate === undefined),
  });
}
