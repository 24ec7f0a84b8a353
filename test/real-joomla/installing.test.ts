import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { buildCase, packageCases, type JoomlaOutcome, type PackageCase } from "../support/faulty-packages.js";
import { drive } from "./support/site.js";

async function outcomeOf(fault: PackageCase): Promise<{ outcome: JoomlaOutcome; said?: string[] }> {
  // A failed install leaves files behind, which must not meet the next run.
  const name = `slip${randomBytes(4).toString("hex")}`;
  const { filename, bytes, identity } = await buildCase(fault, name);
  const file = { filename, bytes: bytes.toString("base64") };
  onTestFinished(async () => {
    if (!(await drive("uninstall", { identity })).value) await drive("forget", { identity });
  });

  const installed = await drive("install", file);
  if (!installed.value) return { outcome: "refuses it", said: installed.problems };
  if (installed.problems.length > 0) return { outcome: "complains", said: installed.problems };
  if (fault.delivers && !existsSync(join(process.env.JOOMLA_ROOT, "plugins/system", name, fault.delivers))) {
    return { outcome: "loses a file" };
  }
  const wantsKey = fault.options?.dlid || /dlid/i.test(fault.what);
  if (wantsKey && !(await drive("hasKeyField", { identity })).value) return { outcome: "has no field for a key" };

  const updated = await drive("install", { ...file, route: "update" });
  if (!updated.value) return { outcome: "can't update", said: updated.problems };
  if (updated.problems.length > 0) return { outcome: "complains", said: updated.problems };
  const removed = await drive("uninstall", { identity });
  return { outcome: removed.value ? "works" : "can't remove it", said: removed.problems };
}

it.each(packageCases)("given $what, Joomla $joomla", async (fault) => {
  const { outcome, said } = await outcomeOf(fault);
  expect(outcome, said?.join("\n")).toBe(fault.joomla);
});
