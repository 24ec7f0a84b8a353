import type { LiveRelease } from "../read-model/category-source.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { joomlaRangesOf } from "../../joomla/requirements.js";
import { neverReleased } from "../../joomla/version-grid.js";
import {
  NO_END,
  PART_LIMIT,
  readPackedVersion,
  subtractRanges,
  type PackedVersion,
  type VersionRange,
} from "../../joomla/version-ranges.js";
import { groupBy } from "../../runtime/group-by.js";
import { latestOffer } from "../offers/offers.js";

type Choice = LiveRelease | null;

/** Cuts the versions at each bound, joins neighbours whose choices are alike, and leaves out those that nothing fits. */
function distinctRanges(bounds: PackedVersion[], choicesAt: (version: PackedVersion) => Choice[]): VersionRange[] {
  const starts = bounds.filter((bound) => bound < NO_END).sort((a, b) => a - b);
  const ranges: { range: VersionRange; choices: Choice[] }[] = [];
  for (const [index, start] of starts.entries()) {
    const [choices, end, previous] = [choicesAt(start), starts[index + 1] ?? NO_END, ranges.at(-1)];
    if (previous?.choices.every((choice, at) => choice === choices[at])) previous.range = [previous.range[0], end];
    else ranges.push({ range: [start, end], choices });
  }
  return ranges.flatMap(({ range, choices }) => (choices.some(Boolean) ? [range] : [])).reverse();
}

/** Leaves out the versions that Joomla never had, so that "4.4 – 4.x" is "4.4", and "4.5 – 4.x" is nothing. */
function released(range: VersionRange): VersionRange[] {
  const parts = subtractRanges([range], neverReleased);
  const [first] = parts;
  if (!first) return [];
  const isOneMinor = parts.length === 1 && first[1] - first[0] <= PART_LIMIT;
  return [isOneMinor ? first : [first[0], range[1]]];
}

function latestAmong(offers: VisibleItem[]) {
  // Of the offers that ask the same of a site, only the latest can ever be chosen.
  const alike = groupBy(offers, (offer) => offer.requirements);
  const best = new Set([...alike.values()].map((group) => latestOffer(group, {}, "stableElseAny")));
  const candidates = offers.filter((offer) => best.has(offer));
  return (joomla: PackedVersion, php: PackedVersion) =>
    latestOffer(candidates, { joomla, php }, "stableElseAny")?.release ?? null;
}

/**
 * A table of Joomla versions (rows) and PHP versions (columns), newest first. Each cell has the latest release of
 * `offers`, and the latest of those that are `available`. Both lists have the highest version first. Null when no
 * offer names a Joomla version.
 */
export function compatibilityOf(offers: VisibleItem[], available: VisibleItem[]) {
  const [latest, latestAvailable] = [latestAmong(offers), latestAmong(available)];
  const cell = (joomla: PackedVersion, php: PackedVersion) =>
    [latest(joomla, php), latestAvailable(joomla, php)] as const;
  const needs = [...new Set(offers.map((offer) => offer.requirements))];
  const joomlaBounds = [...new Set(needs.flatMap(joomlaRangesOf).flat())];
  const phpBounds = [...new Set(needs.map(({ phpMinimum }) => readPackedVersion(phpMinimum ?? "0") ?? 0))];
  const rows = distinctRanges(joomlaBounds, (joomla) => phpBounds.flatMap((php) => cell(joomla, php))).flatMap(
    released,
  );
  const columns = distinctRanges(phpBounds, (php) => rows.flatMap(([joomla]) => cell(joomla, php)));
  if (rows.length === 0) return null;
  return { php: columns, rows: rows.map((row) => ({ joomla: row, cells: columns.map(([php]) => cell(row[0], php)) })) };
}
