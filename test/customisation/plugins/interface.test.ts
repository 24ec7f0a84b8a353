import { mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";
import { newFolder } from "../../support/places.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const example = await readFile(join(root, "examples/shop-plugin.mjs"), "utf8");

it("types the example for an author who installs the package, and catches a mistake in it", async () => {
  const folder = await newFolder();
  await mkdir(join(folder, "node_modules"));
  await symlink(root, join(folder, "node_modules/slipway"), "junction");
  const [good, bad] = [join(folder, "good.mjs"), join(folder, "bad.mjs")];
  await writeFile(good, example);
  await writeFile(bad, example.replace('"download.refused"', '"download.allowed"'));
  const options = { checkJs: true, strict: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([good, bad], options);
  const problems = (file) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
  expect(problems(good)).toEqual([]);
  expect(problems(bad)).toEqual([expect.stringContaining("'reason' does not exist")]);
});

it("is built, line for line, by the page on plugins", async () => {
  const page = await readFile(join(root, "docs/plugins.md"), "utf8");
  const [empty, ...steps] = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  expect([empty.slice(0, empty.indexOf("\n") + 1), ...steps].join("\n")).toBe(example);
});
