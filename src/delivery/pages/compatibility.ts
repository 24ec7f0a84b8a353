import type { LiveRelease } from "../read-model/category-source.js";
import type { VisibleItem } from "../read-model/category-view.js";
import type { Requirements } from "../../joomla/requirements.js";
import {
  readPackedVersion,
  rangesInclude,
  type PackedVersion,
  type VersionRange,
} from "../../joomla/version-ranges.js";
import { describeRange, joomlaRangesOf, NO_END } from "./version-ranges.js";

type Cell = LiveRelease | null;

/** The latest release for each range of Joomla versions (rows, newest first) and of PHP versions (columns, newest first). */
export interface Compatibility {
  php: string[];
  rows: { joomla: string; releases: Cell[] }[];
}

interface Candidate {
  release: LiveRelease;
  joomla: VersionRange[];
  php: PackedVersion;
}

/** Best first. Of the offers that ask the same of a site, only the best can ever be chosen. */
function candidatesOf(offers: VisibleItem[]): Candidate[] {
  const isStable = ({ release }: VisibleItem) => release.maturity === "stable";
  const best = new Map<Requirements, LiveRelease>();
  for (const { requirements, release } of [...offers.filter(isStable), ...offers.filter((offer) => !isStable(offer))]) {
    if (!best.has(requirements)) best.set(requirements, release);
  }
  return [...best].map(([requirements, release]) => ({
    release,
    joomla: joomlaRangesOf(requirements),
    php: readPackedVersion(requirements.phpMinimum ?? "0") ?? 0,
  }));
}

/** Cuts the versions at each bound, joins neighbours whose cells are alike, and leaves out those that nothing fits. */
function distinctRanges(bounds: PackedVersion[], cellsAt: (version: PackedVersion) => Cell[]): VersionRange[] {
  const starts = [...new Set(bounds)].filter((bound) => bound < NO_END).sort((a, b) => a - b);
  const ranges: { span: VersionRange; cells: Cell[] }[] = [];
  for (const [index, start] of starts.entries()) {
    const [cells, end, previous] = [cellsAt(start), starts[index + 1] ?? NO_END, ranges.at(-1)];
    if (previous?.cells.every((cell, column) => cell === cells[column])) previous.span = [previous.span[0], end];
    else ranges.push({ span: [start, end], cells });
  }
  return ranges.flatMap(({ span, cells }) => (cells.some(Boolean) ? [span] : [])).reverse();
}

/** Takes offers with the highest version first. Null when none of them names a Joomla version. */
export function compatibilityOf(offers: VisibleItem[]): Compatibility | null {
  const candidates = candidatesOf(offers);
  const latest = (joomla: PackedVersion, php: PackedVersion) =>
    candidates.find((candidate) => php >= candidate.php && rangesInclude(candidate.joomla, joomla))?.release ?? null;
  const joomlaBounds = [...new Set(candidates.flatMap((candidate) => candidate.joomla.flat()))];
  const phpBounds = [...new Set(candidates.map((candidate) => candidate.php))];
  const rows = distinctRanges(joomlaBounds, (joomla) => phpBounds.map((php) => latest(joomla, php)));
  const columns = distinctRanges(phpBounds, (php) => rows.map(([joomla]) => latest(joomla, php)));
  if (rows.length === 0) return null;
  return {
    php: columns.map(describeRange),
    rows: rows.map((row) => ({ joomla: describeRange(row), releases: columns.map(([php]) => latest(row[0], php)) })),
  };
}
