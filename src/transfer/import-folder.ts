import { constants } from "node:fs";
import { access, realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { failure, success, type Failure, type Result } from "../platform/records/result.js";

export interface ConfinedPath {
  /** The real path, with every link resolved. Never show it to a client. */
  path: string;
  kind: "file" | "folder";
  size: number;
  modifiedAt: Date;
}

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/**
 * Finds a file or folder under SLIPWAY_IMPORT_DIR. A folder may hold links of its own, so find each file in it through
 * this function too. `field` names the input at fault in an error.
 */
export async function findInImportFolder(
  importDir: string | undefined,
  path: string,
  { kind, field = "path" }: { kind?: ConfinedPath["kind"]; field?: string } = {},
): Promise<Result<ConfinedPath>> {
  if (importDir === undefined) {
    return failure(
      "INVALID_STATE",
      field,
      "The server has no import folder. Set SLIPWAY_IMPORT_DIR, or upload the file.",
    );
  }
  const root = await realpath(importDir).catch(() => null);
  if (root === null) {
    return failure("INVALID_STATE", field, "The folder that SLIPWAY_IMPORT_DIR names doesn't exist. Create it.");
  }
  const named = resolve(importDir, path);
  if (!isWithin(importDir, named) && !isWithin(root, named)) {
    return failure("INVALID", field, `"${path}" is outside SLIPWAY_IMPORT_DIR. Give a path within that folder.`);
  }
  // A link that leads out gets the same answer as a missing file, so that nothing is told about what lies outside.
  const real = await realpath(named).catch(() => null);
  const stats = real !== null && isWithin(root, real) ? await stat(real).catch(() => null) : null;
  if (real === null || stats === null) return notFound(path, field);

  const found = stats.isFile() ? "file" : stats.isDirectory() ? "folder" : null;
  if (found === null || (kind !== undefined && found !== kind)) {
    return failure("INVALID", field, `"${path}" is not a ${kind ?? "file or folder"}. Give the path of one.`);
  }
  try {
    await access(real, constants.R_OK);
  } catch {
    return failure("INVALID_STATE", field, `The server may not read "${path}". Change its permissions.`);
  }
  return success({ path: real, kind: found, size: stats.size, modifiedAt: stats.mtime });
}

function notFound(path: string, field: string): Failure {
  const cure = "Check the spelling. A link that leads out of that folder is not followed.";
  return failure("NOT_FOUND", field, `There is no "${path}" in SLIPWAY_IMPORT_DIR. ${cure}`);
}
