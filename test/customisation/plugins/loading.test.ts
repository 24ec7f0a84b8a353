import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { shapeProblem } from "../../../src/customisation/plugins/plugin-shape.js";
import { runCommand } from "../../support/commands.js";
import { newFolder } from "../../support/places.js";

const type = { name: "colour", label: "Colour", control: () => ({ kind: "text" }) };

it.each([
  [
    "throws, and leaves a timer",
    'setInterval(() => {}, 1000); throw new Error("No shop\\nis set.");',
    "No shop is set.",
  ],
  [
    "takes a built-in type's name",
    'export default { name: "shop", fieldTypes: [{ name: "text", label: "Text", control() {} }] };',
    'The field type "text" is taken by slipway. Give it another name.',
  ],
])("stops the start, in one line, for a plugin that %s", async (_, source, reason) => {
  const cwd = await newFolder();
  await writeFile(join(cwd, "bad.mjs"), source);
  const { code, stderr } = await runCommand(["serve"], { cwd, settings: { PORT: "0", SLIPWAY_PLUGINS: "bad.mjs" } });
  expect(code).toBe(1);
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(`bad.mjs can't be loaded. ${reason}`)]);
});

it.each([
  [undefined, "export default definePlugin"],
  [{ name: "My Shop" }, "name may hold only"],
  [{ name: "shop", listeners: { "release.created"() {} } }, "listeners has no field release.created"],
  [{ name: "shop", fieldTypes: [{ ...type, control: undefined }] }, "control must be a function"],
  [{ name: "shop", fieldTypes: [{ ...type, async check() {} }] }, "check must not be async"],
  [{ name: "shop", fieldTypes: [{ ...type, filledByCustomer: true }] }, "must be customer, downloadId or both"],
  [
    {
      name: "shop",
      fieldTypes: [
        { ...type, parameters: { size: { label: "Size", control: { kind: "number" }, defaultValue: "big" } } },
      ],
    },
    "size defaultValue must be null, or fit",
  ],
])("says what is wrong with the export %j", (exported, problem) => {
  expect(shapeProblem(exported)).toContain(problem);
});
