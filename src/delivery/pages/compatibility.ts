import type { LiveRelease } from "../read-model/category-source.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { joomlaRangesOf } from "../../joomla/requirements.js";
import { NO_END, readPackedVersion, type PackedVersion, type VersionRange } from "../../joomla/version-ranges.js";
import { groupBy } from "../../runtime/group-by.js";
import { latestOffer } from "../offers/offers.js";
import { describeRange } from "./version-ranges.js";

type Cell = LiveRelease | null;

/** Cuts the versions at each bound, joins neighbours whose cells are alike, and leaves out those that nothing fits. */
function distinctRanges(bounds: PackedVersion[], cellsAt: (version: PackedVersion) => Cell[]): VersionRange[] {
  const starts = bounds.filter((bound) => bound < NO_END).sort((a, b) => a - b);
  const ranges: { range: VersionRange; cells: Cell[] }[] = [];
  for (const [index, start] of starts.entries()) {
    const [cells, end, previous] = [cellsAt(start), starts[index + 1] ?? NO_END, ranges.at(-1)];
    if (previous?.cells.every((cell, column) => cell === cells[column])) previous.range = [previous.range[0], end];
    else ranges.push({ range: [start, end], cells });
  }
  return ranges.flatMap(({ range, cells }) => (cells.some(Boolean) ? [range] : [])).reverse();
}

/**
 * A table of the latest release for each range of Joomla versions (rows) and of PHP versions (columns), newest first.
 * `offers` have the highest version first. Null when none of them names a Joomla version.
 */
export function compatibilityOf(offers: VisibleItem[]) {
  // Of the offers that ask the same of a site, only the latest can ever be chosen.
  const alike = groupBy(offers, (offer) => offer.requirements);
  const best = new Set([...alike.values()].map((group) => latestOffer(group, {}, "stableElseAny")));
  const candidates = offers.filter((offer) => best.has(offer));
  const latest = (joomla: PackedVersion, php: PackedVersion) =>
    latestOffer(candidates, { joomla, php }, "stableElseAny")?.release ?? null;
  const needs = [...alike.keys()];
  const joomlaBounds = [...new Set(needs.flatMap(joomlaRangesOf).flat())];
  const phpBounds = [...new Set(needs.map(({ phpMinimum }) => readPackedVersion(phpMinimum ?? "0") ?? 0))];
  const rows = distinctRanges(joomlaBounds, (joomla) => phpBounds.map((php) => latest(joomla, php)));
  const columns = distinctRanges(phpBounds, (php) => rows.map(([joomla]) => latest(joomla, php)));
  if (rows.length === 0) return null;
  return {
    php: columns.map(describeRange),
    rows: rows.map((row) => ({ joomla: describeRange(row), releases: columns.map(([php]) => latest(row[0], php)) })),
  };
}
