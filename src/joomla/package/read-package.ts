import { quoted } from "../../runtime/text.js";
import { entriesOf, formatOfBytes, formatOfName, type ArchiveFormat } from "./archive-entries.js";
import { pathProblems } from "./archive-paths.js";
import { problemOfFailure, scanArchive } from "./archive-scan.js";
import { BlockReader, bufferSource, type ByteSource } from "./byte-source.js";
import { childProblems } from "./children.js";
import { readExtension, noManifest, type PackageReading } from "./extension-reading.js";
import { warning, refusal, type Problem } from "./problem.js";
import { LimitExceeded, ReadingBudget, type PackageLimits } from "./reading-budget.js";

export { readBareManifest, type PackageReading } from "./extension-reading.js";

/** A fault of the build may be repeated in every child, and a few examples are enough. */
const MAX_CHILD_PROBLEMS = 20;

/** What Joomla's installer will make of a file. It throws only when the bytes themselves can't be had. */
export function readPackage(filename: string, source: ByteSource, limits: PackageLimits): Promise<PackageReading> {
  return readArchive(filename, source, new ReadingBudget(limits, source.size), 0);
}

async function readArchive(
  filename: string,
  source: ByteSource,
  budget: ReadingBudget,
  depth: number,
): Promise<PackageReading> {
  const reader = new BlockReader(source);
  const [named, actual] = [formatOfName(filename), await formatOfBytes(reader)];
  const format = actual ?? named;
  const scan = format && (await scanArchive(reader, format, budget));
  // Only a file that is both named and shaped like an archive can be a damaged one: a .sql.gz is none.
  if (!scan || ("code" in scan && !(named && actual))) {
    return noManifest(warning("NO_MANIFEST", "The file is no zip, tar or tar.gz archive, so Joomla can't install it."));
  }
  if ("code" in scan) return noManifest(scan);
  const { manifest, problems, children = [] } = readExtension(scan, budget.limits, depth > 0);
  // How Joomla unpacks a file that isn't meant for it doesn't matter.
  if (!manifest && depth === 0) return { manifest, problems };
  problems.unshift(...(format === named ? [] : [wrongExtension(filename, format)]), ...pathProblems(scan.flaws));

  const parent = { contents: scan, children, depth, entries: () => entriesOf(reader, format, () => undefined) };
  const readChild = async (name: string, bytes: Buffer, childDepth: number) => {
    const { problems } = await readArchive(name, bufferSource(bytes), budget, childDepth);
    // The budget is shared, so every later child would only say the same.
    const exceeded = problems.find(({ code }) => code === "ARCHIVE_TOO_BIG");
    if (exceeded) throw new LimitExceeded(`In the child ${quoted(name)}: ${exceeded.message}`);
    return problems;
  };
  const ofChildren = await childProblems(parent, budget, readChild).catch((error: unknown) => [
    problemOfFailure(error, format),
  ]);
  const errorsFirst = ofChildren.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  return { manifest, problems: [...problems, ...errorsFirst.slice(0, MAX_CHILD_PROBLEMS)] };
}

function wrongExtension(filename: string, format: ArchiveFormat): Problem {
  const message = `Joomla unpacks a file by its name, and doesn't take ${quoted(filename)} for the ${format} archive that it is. End its name in .${format}.`;
  return refusal("WRONG_FILE_EXTENSION", message);
}
