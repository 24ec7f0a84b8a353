import "reflect-metadata";
import { expect, it } from "vitest";
import { CategoryType } from "../../src/api/graphql/categories.js";
import { filterType } from "../../src/api/graphql/kit/connections.js";
import { recordApi } from "../../src/api/graphql/kit/record-api.js";
import { categoryKind } from "../../src/catalogue/categories.js";

function declare(kind, filterName: string) {
  const filter = filterType("TrialFilter", "Conditions.", { [filterName]: [String, "A condition."] });
  const list = { name: "trials", description: "Trials.", filter, orderBy: { title: "Its title." } };
  return () => recordApi({ kind: { ...kind, name: "trial" }, type: CategoryType, list });
}

it("refuses to declare a filter that the record kind lacks", () => {
  expect(declare(categoryKind, "colour")).toThrow("the field colour");
});

it("refuses to declare an input field that the record kind's schema lacks", () => {
  const schema = categoryKind.schema.omit({ keepDays: true });
  expect(declare({ ...categoryKind, schema }, "search")).toThrow("the field keepDays");
});
