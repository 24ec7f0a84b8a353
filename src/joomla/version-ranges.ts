import semver from "semver";

/** An `x.y.z` as one number, so that a set of versions is a list of intervals. */
export type PackedVersion = number;

/** From one version up to, and without, another. */
export type VersionRange = readonly [from: PackedVersion, to: PackedVersion];

/** Each part of a version is below this. */
export const PART_LIMIT = 10_000;
export const NO_END = PART_LIMIT ** 3;

export function packVersion(parts: number[]): PackedVersion {
  return parts.reduce((point, part) => point * PART_LIMIT + Math.min(part, PART_LIMIT - 1), 0);
}

export function unpackVersion(point: PackedVersion): number[] {
  return [2, 1, 0].map((place) => Math.floor(point / PART_LIMIT ** place) % PART_LIMIT);
}

/** Reads `5`, `5.2` or `5.2.1`. A pre-release counts as its `x.y.z`. */
export function readPackedVersion(version: string): PackedVersion | null {
  const match = /^(\d{1,4})(?:\.(\d{1,4}))?(?:\.(\d{1,4}))?(?:[-+~.]?[A-Za-z][\w.+~-]*|-[\w.+~-]+)?$/.exec(
    version.trim(),
  );
  return match && packVersion(match.slice(1, 4).map((part: string | undefined) => Number(part ?? 0)));
}

function spanOfComparators(comparators: readonly semver.Comparator[]): VersionRange {
  let [from, to] = [0, NO_END];
  for (const { operator, semver: bound, value } of comparators) {
    if (value === "") continue;
    const point = packVersion([bound.major, bound.minor, bound.patch]);
    if (!operator.startsWith("<")) from = Math.max(from, operator === ">" ? point + 1 : point);
    if (!operator.startsWith(">")) to = Math.min(to, operator === "<" ? point : point + 1);
  }
  return [from, to];
}

/** The versions of a semver range, where `4.4+` is `>=4.4`. Null when the text is no range. */
export function readRanges(text: string): VersionRange[] | null {
  const range = text.replace(/^(\d+(?:\.\d+){0,2})\+$/, ">=$1");
  // An empty alternative would mean every version.
  if (range.split("||").some((part) => !part.trim()) || semver.validRange(range) === null) return null;
  return uniteRanges(new semver.Range(range).set.map(spanOfComparators));
}

/** Sorts spans, and joins those that touch. */
export function uniteRanges(spans: readonly VersionRange[]): VersionRange[] {
  const united: VersionRange[] = [];
  for (const [from, to] of spans.filter(([from, to]) => from < to).sort(([a], [b]) => a - b)) {
    const last = united.at(-1);
    if (last && from <= last[1]) united[united.length - 1] = [last[0], Math.max(last[1], to)];
    else united.push([from, to]);
  }
  return united;
}

export function subtractRanges(spans: readonly VersionRange[], taken: readonly VersionRange[]): VersionRange[] {
  const cut = (rest: readonly VersionRange[], [cutFrom, cutTo]: VersionRange) =>
    rest
      .flatMap(([from, to]): VersionRange[] => [
        [from, Math.min(to, cutFrom)],
        [Math.max(from, cutTo), to],
      ])
      .filter(([from, to]) => from < to);
  return [...taken.reduce(cut, spans)];
}

export function rangesInclude(spans: readonly VersionRange[], point: PackedVersion): boolean {
  return spans.some(([from, to]) => from <= point && point < to);
}

/** A test of release versions against a semver range, by their leading `x.y.z`. Null when the text is no range. */
export function releaseRangeTest(range: string): ((version: string) => boolean) | null {
  if (!range.trim() || semver.validRange(range) === null) return null;
  const parsed = new semver.Range(range, { includePrerelease: true });
  return (version) => {
    const leading = semver.coerce(version, { loose: true });
    return leading !== null && parsed.test(leading);
  };
}
