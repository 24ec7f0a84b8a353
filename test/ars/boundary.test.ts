import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, it } from "vitest";

const SOURCE = join(import.meta.dirname, "../../src");
const OWN = /^(ars\/|cli\/ars\/|cli\/commands\/import-ars\.ts$|graphql\/ars\.ts$|db\/tables\/ars\.ts$)/;
const IMPORTS_ARS = /(from |import\()"\.[^"]*[/-]ars[/.]/;

it("is known to the rest of the product only where it is wired in", () => {
  const importers = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => /\.tsx?$/.test(path) && !OWN.test(path))
    .filter((path) => IMPORTS_ARS.test(readFileSync(join(SOURCE, path), "utf8")));
  expect(importers.sort()).toEqual([
    "app.ts",
    "cli/program.ts",
    "graphql/kit/context.ts",
    "graphql/schema.ts",
    "operations/customer-merge.ts",
  ]);
});
