import { quoted } from "../../runtime/text.js";
import { entriesOf, type ArchiveEntry, type ArchiveFormat } from "./archive-entries.js";
import { normalPath, type PathFlaw } from "./archive-paths.js";
import { SourceFailure, type BlockReader } from "./byte-source.js";
import { looksLikeManifest } from "./manifest-search.js";
import { refusal, type Problem } from "./problem.js";
import { LimitExceeded, type ReadingBudget } from "./reading-budget.js";

/** All of an archive, or of a folder in it, that matters for reading its manifest. Nothing is unpacked to disk. */
export interface Contents {
  /** Joomla unpacks only files, so a folder exists only where a file is in it. */
  files: string[];
  /** Null for one that is past the limit. */
  manifests: Map<string, Buffer | null>;
  translations: Map<string, Buffer>;
}

export interface ArchiveScan extends Contents {
  /** The first path with each flaw. */
  flaws: Map<PathFlaw, string>;
}

/** The longest path that Linux opens. */
const MAX_PATH_LENGTH = 4096;

export async function scanArchive(
  reader: BlockReader,
  format: ArchiveFormat,
  budget: ReadingBudget,
): Promise<ArchiveScan | Problem> {
  const scan: ArchiveScan = { files: [], manifests: new Map(), translations: new Map(), flaws: new Map() };
  try {
    for await (const entry of entriesOf(reader, format, (count) => budget.expectEntries(count))) {
      budget.addEntry(entry);
      if (entry.path.length > MAX_PATH_LENGTH) throw new Error("a path is longer than any site can unpack");
      if (entry.flaw && !scan.flaws.has(entry.flaw)) scan.flaws.set(entry.flaw, entry.path);
      if (entry.isFile) budget.addKept(await addToScan(entry, scan, budget.limits.manifestBytes));
    }
    return scan;
  } catch (error) {
    return problemOfFailure(error, format);
  }
}

/** The problem for a failure to read an archive. A failure of the disk or the bucket is thrown again. */
export function problemOfFailure(error: unknown, format: ArchiveFormat): Problem {
  if (error instanceof SourceFailure || !(error instanceof Error)) throw error;
  if (error instanceof LimitExceeded) return refusal("ARCHIVE_TOO_BIG", error.message);
  return refusal(
    "ARCHIVE_UNREADABLE",
    `The ${format} archive can't be read: ${quoted(error.message)}. Build it again.`,
  );
}

/** Answers with the number of bytes that it kept. */
async function addToScan(entry: ArchiveEntry, scan: Contents, maxBytes: number): Promise<number> {
  const path = normalPath(entry.path);
  scan.files.push(path);
  // Manifests are kept at any depth, because a package's child may be a folder.
  if (path.endsWith(".xml")) {
    const bytes = await readStart(entry, maxBytes);
    if (!looksLikeManifest(bytes)) return 0;
    scan.manifests.set(path, entry.size > maxBytes ? null : bytes);
    return bytes.length;
  }
  if (path.endsWith(".sys.ini") && /(^|\/)en-GB[./]/.test(path) && entry.size <= maxBytes) {
    scan.translations.set(path, await readStart(entry, maxBytes));
    return entry.size;
  }
  return 0;
}

export async function readStart(entry: ArchiveEntry, maxBytes: number): Promise<Buffer> {
  const bytes = Buffer.alloc(Math.min(entry.size, maxBytes));
  let length = 0;
  // The entry is read to its end, because leaving a tar entry early closes the whole archive.
  for await (const chunk of await entry.open()) length += chunk.copy(bytes, length);
  return bytes;
}
