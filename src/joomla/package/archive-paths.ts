import { posix } from "node:path";
import { quoted } from "../../runtime/text.js";
import { warning, refusal, type Problem } from "./problem.js";

export function normalPath(path: string): string {
  return path
    .split(/[\\/]/)
    .filter((part) => part && part !== ".")
    .join("/");
}

/** Where a path that a manifest lists leads, through any "..". */
export function resolvedPath(path: string): string {
  return normalPath(posix.normalize(normalPath(path)));
}

const flawProblems = {
  backslash: (path: string) =>
    refusal(
      "ARCHIVE_PATHS",
      `The zip has \\ in its paths, as in ${path}. Joomla unpacks that only on Windows, and stops on every other site. Build it with a tool that writes /, such as zip, 7-Zip or PowerShell 7.`,
    ),
  misreadInTar: (path: string) =>
    refusal(
      "ARCHIVE_PATHS",
      `The tar keeps long or non-ASCII paths, such as ${path}, in a form that Joomla doesn't read. It would unpack those files under other names, and say nothing. Build a zip, or use tar --format=gnu.`,
    ),
  leadingSlash: (path: string) =>
    warning(
      "ARCHIVE_PATHS",
      `The archive's paths start with /, as in ${path}. Joomla ignores the slash and installs it, but other tools refuse such an archive. Have the build add each file by its relative path, with no / in front.`,
    ),
  link: (path: string) =>
    warning(
      "ARCHIVE_PATHS",
      `The tar holds links, such as ${path}, which Joomla silently leaves out. If sites need them, build it with tar --dereference --hard-dereference.`,
    ),
};

/** A way in which an archive stores an entry that Joomla doesn't unpack as it was meant. */
export type PathFlaw = keyof typeof flawProblems;

/** `examples` has the first path with each flaw. */
export function pathProblems(examples: Map<PathFlaw, string>): Problem[] {
  return [...examples].map(([flaw, path]) => flawProblems[flaw](quoted(path)));
}
