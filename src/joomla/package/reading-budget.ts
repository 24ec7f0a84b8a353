import { quoted } from "../../runtime/text.js";
import type { ArchiveEntry } from "./archive-entries.js";

export interface PackageLimits {
  manifestBytes: number;
  archiveEntries: number;
  archiveRatio: number;
  xmlDepth: number;
}

/** Below this size nothing is a bomb, however well it packs. */
const HARMLESS_BYTES = 64 * 1024 * 1024;
/** What is kept in memory, as a multiple of one manifest's limit. */
const KEPT_MANIFESTS = 32;
const MAX_CHILDREN = 1000;

/** Its message names the limit and the cure. */
export class LimitExceeded extends Error {}

/** What one file may cost to read, together with every archive inside it. Each method throws `LimitExceeded`. */
export class ReadingBudget {
  private readonly spent = { entries: 0, unpacked: 0, kept: 0, children: 0 };

  constructor(
    readonly limits: PackageLimits,
    private readonly fileSize: number,
  ) {}

  expectEntries(count: number): void {
    const { archiveEntries } = this.limits;
    if (this.spent.entries + count <= archiveEntries) return;
    throw new LimitExceeded(
      `The archive has more than ${archiveEntries} entries (SLIPWAY_MAX_ARCHIVE_ENTRIES). Leave out what sites don't need, or raise the limit.`,
    );
  }

  addEntry({ path, size }: ArchiveEntry): void {
    const { archiveRatio } = this.limits;
    this.expectEntries(1);
    this.spent.entries++;
    this.spent.unpacked += size + path.length;
    if (this.spent.unpacked <= Math.max(HARMLESS_BYTES, this.fileSize * archiveRatio)) return;
    throw new LimitExceeded(
      `The archive unpacks to more than ${archiveRatio} times its size (SLIPWAY_MAX_ARCHIVE_RATIO). Look at ${quoted(path)}, or raise the limit.`,
    );
  }

  addKept(bytes: number): void {
    this.spent.kept += bytes;
    if (this.spent.kept <= KEPT_MANIFESTS * this.limits.manifestBytes) return;
    throw new LimitExceeded(
      `The archive's manifests and language files are more than ${KEPT_MANIFESTS} times SLIPWAY_MAX_MANIFEST_BYTES. Leave some out, or raise the limit.`,
    );
  }

  addChild(): void {
    if (++this.spent.children <= MAX_CHILDREN) return;
    throw new LimitExceeded(`The package has more than ${MAX_CHILDREN} children. Split it into several packages.`);
  }
}
