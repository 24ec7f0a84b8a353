import { posix } from "node:path";
import { quoted } from "../../runtime/text.js";
import type { ArchiveEntry } from "./archive-entries.js";
import { normalPath } from "./archive-paths.js";
import { readStart, type Contents } from "./archive-scan.js";
import { readExtension, type ListedChild } from "./extension-reading.js";
import { warning, refusal, type Problem } from "./problem.js";
import { LimitExceeded, type ReadingBudget } from "./reading-budget.js";

/** How deep packages may lie inside each other. */
const MAX_DEPTH = 3;
/** A child's archive is read in memory, as Joomla reads it. */
const MAX_CHILD_MIB = 128;

export interface Parent {
  contents: Contents;
  children: ListedChild[];
  /** 0 for the file that is published. */
  depth: number;
  /** Goes through the archive once more. */
  entries(): AsyncIterable<ArchiveEntry>;
}

type ReadArchive = (filename: string, bytes: Buffer, depth: number) => Promise<Problem[]>;

/** The problems of a package's children, each of which stops the package's own install. It throws for an unreadable archive. */
export async function childProblems(parent: Parent, budget: ReadingBudget, read: ReadArchive): Promise<Problem[]> {
  const problems: Problem[] = [];
  const files = new Set(parent.contents.files);
  const archives = new Map<string, ListedChild & { depth: number }>();
  // A child in a folder may be a package, whose own children join the queue.
  const queue = parent.children.map((child) => ({ ...child, depth: parent.depth + 1 }));
  for (const child of queue) {
    budget.addChild();
    if (child.depth > MAX_DEPTH) {
      throw new LimitExceeded(
        `Packages lie more than ${MAX_DEPTH} deep in each other. List the children in one package.`,
      );
    }
    if (files.has(child.path)) {
      archives.set(child.path, child);
      continue;
    }
    const contents = within(parent.contents, child.path);
    // One that is absent is among the package's missing files.
    if (contents.files.length === 0) continue;
    for (const bytes of contents.manifests.values()) budget.addKept(bytes?.length ?? 0);
    const reading = readExtension(contents, budget.limits, true);
    problems.push(...reading.problems.map((problem) => ofChild(child, problem)));
    for (const { path } of reading.children ?? []) {
      queue.push({ path: normalPath(`${child.path}/${path}`), line: child.line, depth: child.depth + 1 });
    }
  }
  if (archives.size === 0) return problems;

  for await (const entry of parent.entries()) {
    const child = entry.isFile && archives.get(normalPath(entry.path));
    if (!child) continue;
    const own =
      uncheckable(entry) ?? (await read(posix.basename(child.path), await readStart(entry, entry.size), child.depth));
    problems.push(...own.map((problem) => ofChild(child, problem)));
    archives.delete(child.path);
    if (archives.size === 0) break;
  }
  return problems;
}

function uncheckable({ path, size }: ArchiveEntry): Problem[] | null {
  if (/\.(tbz2|bz2|bzip2)$/i.test(path)) {
    const message =
      "A bzip2 archive is not checked, and only a site with PHP's bz2 extension unpacks it. Make it a zip.";
    return [warning("CHILD_NOT_CHECKED", message)];
  }
  if (size <= MAX_CHILD_MIB * 1024 * 1024) return null;
  const message = `An archive of over ${MAX_CHILD_MIB} MiB is not checked, and Joomla needs as much memory to unpack it. Check it with slipway inspect, or add it to the package as a folder.`;
  return [warning("CHILD_NOT_CHECKED", message)];
}

function within({ files, manifests }: Contents, folder: string): Contents {
  const prefix = folder && `${folder}/`;
  const inside = files.filter((path) => path.startsWith(prefix));
  const relative = (path: string) => path.slice(prefix.length);
  return {
    files: inside.map(relative),
    manifests: new Map(
      inside.filter((path) => manifests.has(path)).map((path) => [relative(path), manifests.get(path) ?? null]),
    ),
    translations: new Map(),
  };
}

function ofChild({ path, line }: ListedChild, problem: Problem): Problem {
  const message = `In the child ${quoted(path)}: ${problem.message}`;
  if (problem.code !== "NO_MANIFEST") return { ...problem, message, line };
  const effect = "The package's install stops there. Build the child again, or take it out of the manifest.";
  return refusal("CHILD_NOT_AN_EXTENSION", `${message} ${effect}`, line);
}
