import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { shapeProblem } from "../../../src/customisation/plugins/plugin-shape.js";
import { OperatorError } from "../../../src/runtime/operator-error.js";
import { runCommand } from "../../support/commands.js";
import { newFolder } from "../../support/places.js";
import { startTestServer } from "../../support/server.js";

const type = { name: "colour", label: "Colour", control: () => ({ kind: "text" }) };

async function pluginFile(source: string) {
  const path = join(await newFolder(), "bad.mjs");
  await writeFile(path, source);
  return path;
}

it("stops the start, in one line, for a plugin that throws and leaves a timer", async () => {
  const cwd = dirname(await pluginFile('setInterval(() => {}, 1000); throw new Error("No shop\\nis set.");'));
  const { code, stderr } = await runCommand(["serve"], { cwd, settings: { PORT: "0", SLIPWAY_PLUGINS: "bad.mjs" } });
  expect(code).toBe(1);
  expect(stderr.trim().split("\n")).toEqual([expect.stringContaining("bad.mjs can't be loaded. No shop is set.")]);
});

it("stops the start for a plugin that takes a built-in type's name", async () => {
  const path = await pluginFile(
    'export default { name: "shop", fieldTypes: [{ name: "text", label: "Text", control() {} }] };',
  );
  const refusal = await startTestServer({ SLIPWAY_PLUGINS: path }).catch((error) => error);
  expect(refusal).toBeInstanceOf(OperatorError);
  expect(refusal.message).toContain(
    `bad.mjs can't be loaded. The field type "text" is taken by slipway. Give it another name.`,
  );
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
