import { embeddable, patternOfRanges, rangesOfPattern } from "./platform-pattern.js";
import type { Requirements } from "./requirements.js";
import { versionGrid } from "./version-grid.js";
import { rangesInclude, subtractRanges, uniteRanges, type VersionRange } from "./version-ranges.js";

/** Gives each Joomla version to the first item that claims it. Collection rows that overlap would make two offers. */
export class PlatformClaims {
  private spans: VersionRange[] = [];
  private readonly patterns: string[] = [];
  private spansOfPatterns: VersionRange[] = [];
  private readonly triedPatterns = new Set<string>();

  /** Patterns for those versions of these requirements that no earlier call has claimed. */
  claim({ joomlaRanges, joomlaPatterns }: Requirements): string[] {
    return [this.claimRange(joomlaRanges), ...joomlaPatterns.map((pattern) => this.claimPattern(pattern))].filter(
      (claimed) => claimed !== null,
    );
  }

  private claimRange(spans: VersionRange[]): string | null {
    const free = subtractRanges(spans, this.spans);
    if (free.length === 0) return null;
    const isWanted = this.patterns.length === 0 || this.leavesSome(free);
    this.spans = uniteRanges([...this.spans, ...free]);
    return isWanted ? unless(this.patterns.map(embeddable)) + patternOfRanges(free) : null;
  }

  private claimPattern(pattern: string): string | null {
    if (this.triedPatterns.has(pattern)) return null;
    this.triedPatterns.add(pattern);
    if (!this.leavesSome(rangesOfPattern(pattern))) return null;
    const taken = [...(this.spans.length > 0 ? [patternOfRanges(this.spans)] : []), ...this.patterns.map(embeddable)];
    this.patterns.push(pattern);
    this.spansOfPatterns = uniteRanges([...this.spansOfPatterns, ...rangesOfPattern(pattern)]);
    return taken.length > 0 ? unless(taken) + embeddable(pattern) : pattern;
  }

  /** Whether any site could match such a row. Every site downloads it, all the same. */
  private leavesSome(wanted: VersionRange[]): boolean {
    const free = subtractRanges(wanted, [...this.spans, ...this.spansOfPatterns]);
    return free.length > 0 && versionGrid().some(({ range }) => rangesInclude(free, range[0]));
  }
}

function unless(patterns: string[]): string {
  return patterns.length > 0 ? `(?!${patterns.join("|")})` : "";
}
