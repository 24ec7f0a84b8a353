// What an edit of one item does to the sites that are offered it.
import { formatOfName } from "../../joomla/package/archive-entries.js";
import { namesJoomla, requirementsOf } from "../../joomla/requirements.js";
import type { Warning } from "../../platform/records/result.js";
import type { Item } from "../rows.js";
import { joomlaVersionsOnlyIn, formatJoomlaVersion } from "./joomla-reach.js";

/** Joomla unpacks a package by the end of its name, and the bytes stay what they were. */
export function renameProblem(before: Item, after: Item): string | undefined {
  const format = formatOfName(before.filename);
  const isSamePackage = after.manifest !== null && after.sha256 === before.sha256;
  if (!isSamePackage || format === null || format === formatOfName(after.filename)) return undefined;
  return `Joomla unpacks a package by the end of its name, and ${before.filename} is a ${format}. End the new name in .${format}.`;
}

export function environmentWarnings(before: Item, { filename, environments }: Item): Warning[] {
  const [was, is] = [requirementsOf(before.environments), requirementsOf(environments)];
  if (!namesJoomla(is)) return [];
  const warnings: Warning[] = [];
  const [lost] = joomlaVersionsOnlyIn(before.environments, environments);
  if (lost !== undefined) {
    const message = `${filename} is no longer offered to sites on Joomla ${formatJoomlaVersion(lost)}. Add their environment again, unless you mean to drop them.`;
    warnings.push({ code: "NARROWER_JOOMLA_SUPPORT", message, params: { filename } });
  }
  if (was.phpMinimum !== null && is.phpMinimum === null) {
    const message = `${filename} needed PHP ${was.phpMinimum}, and is now offered on any PHP. Add php/${was.phpMinimum} again, unless it runs on all.`;
    warnings.push({ code: "WIDER_SUPPORT", message, params: { filename } });
  }
  return warnings;
}
