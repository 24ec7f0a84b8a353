import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { identityKey } from "../../joomla/identity.js";
import { forEachInSlices } from "../../runtime/map-in-slices.js";
import type { UpdateStream } from "../rows.js";
import { isYanked, type CatalogueFile, type CategoryState } from "./category-state.js";
import { isFree } from "./free-file.js";

type Files = readonly CatalogueFile[];

/** The number of files, in a list that rises by version, whose version is below this one. */
function countBelow(files: Files, versionKey: string): number {
  let [low, high] = [0, files.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((files[middle]?.release.versionKey ?? "") < versionKey) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A version key that ranks just above this one, and below every higher one. */
const justAbove = (versionKey: string) => `${versionKey} `;

function byVersion({ release: a }: CatalogueFile, { release: b }: CatalogueFile): number {
  return a.versionKey < b.versionKey ? -1 : Number(a.versionKey > b.versionKey);
}

function highestBelow(lists: Files[], versionKey: string): CatalogueFile | undefined {
  const highest = lists.flatMap((files) => files[countBelow(files, versionKey) - 1] ?? []);
  return highest.sort(byVersion).at(-1);
}

function lowestFrom(lists: Files[], versionKey: string): CatalogueFile | undefined {
  return lists.flatMap((files) => files[countBelow(files, versionKey)] ?? []).sort(byVersion)[0];
}

/**
 * A `givenAway` file is free, but shows that its edition is paid. From a `freeFromNowOn` file on, the edition is free.
 */
const roles = ["any", "paid", "givenAway", "freeFromNowOn"] as const;
type Role = (typeof roles)[number];

function roleOf(file: CatalogueFile): Role | undefined {
  if (!isFree(file)) return "paid";
  if (file.item.freeFromNowOn) return "freeFromNowOn";
  return file.item.givenAway ? "givenAway" : undefined;
}

/** A key that is equal for files of the same series in the same streams. */
export function editionKey({ series, streams }: Pick<CatalogueFile, "series" | "streams">): string {
  return `${streams.map(({ id }) => id).join()} ${series}`;
}

const inSeries = (series: string, streamId: number | "none" | "all") => `${streamId} ${series}`;
const inStream = (streamId: number) => `${streamId}`;

/**
 * The files of one category, by edition. A file's edition is its stream, or its series of file names. A series that is
 * in two streams is two editions, as when Core and Pro are both called pkg_example.zip.
 */
export class Editions {
  /** Each list rises by version. */
  private readonly groups = new Map<string, Record<Role, CatalogueFile[]>>();
  private readonly editionsByIdentity = new Map<string, Set<string>>();
  private readonly archiveSeries = new Set<string>();

  static async of(files: Files): Promise<Editions> {
    const editions = new Editions();
    await forEachInSlices(files.toSorted(byVersion), (file) => editions.add(file));
    return editions;
  }

  add(file: CatalogueFile): void {
    const { series, streams, release, item } = file;
    const places = streams.length > 0 ? streams.map(({ id }) => id) : ["none" as const];
    const keys = [inSeries(series, "all"), ...places.map((id) => inSeries(series, id)), ...this.streamKeys(file)];
    for (const key of keys) {
      const group = this.groups.get(key) ?? { any: [], paid: [], givenAway: [], freeFromNowOn: [] };
      this.groups.set(key, group);
      for (const role of roles.filter((each) => each === "any" || each === roleOf(file))) {
        const files = group[role];
        if (byVersion(files.at(-1) ?? file, file) <= 0) files.push(file);
        else files.splice(countBelow(files, justAbove(release.versionKey)), 0, file);
      }
    }
    if (archiveExtensionOf(item.filename)) this.archiveSeries.add(series);
    if (!item.manifest) return;
    const identity = identityKey(item.manifest);
    const known = this.editionsByIdentity.get(identity) ?? new Set<string>();
    this.editionsByIdentity.set(identity, known.add(editionKey(file)));
  }

  /** The nearest lower version of the file's series. */
  previousInSeries(file: CatalogueFile): CatalogueFile | undefined {
    return highestBelow(this.lists(this.seriesKeys(file), "any"), file.release.versionKey);
  }

  /** The nearest lower version of any series in the file's streams. */
  previousInStreams(file: CatalogueFile): CatalogueFile | undefined {
    return highestBelow(this.lists(this.streamKeys(file), "any"), file.release.versionKey);
  }

  /** A free file of the series. One that was yanked doesn't count: it may have been withdrawn for being public. */
  freeInSeries(file: CatalogueFile): CatalogueFile | undefined {
    const isStanding = (other: CatalogueFile) => isFree(other) && !isYanked(other);
    const previous = this.previousInSeries(file);
    if (previous && isStanding(previous)) return previous;
    return this.lists(this.seriesKeys(file), "any").flatMap((files) => files.findLast(isStanding) ?? [])[0];
  }

  /** The streams that have a file of the same series. */
  streamsOfSeries({ series }: CatalogueFile, streams: UpdateStream[]): UpdateStream[] {
    return streams.filter(({ id }) => this.groups.has(inSeries(series, id)));
  }

  hasArchiveOfOtherSeries({ series }: CatalogueFile): boolean {
    return this.archiveSeries.size > Number(this.archiveSeries.has(series));
  }

  /** Whether the category has a package of the same extension in another series or stream. */
  hasOtherEditionOf({ item, series, streams }: CatalogueFile): boolean {
    const known = item.manifest && this.editionsByIdentity.get(identityKey(item.manifest));
    return [...(known ?? [])].some((edition) => edition !== editionKey({ series, streams }));
  }

  /**
   * The file that shows this one's edition to be paid: the nearest lower version that is paid, else the nearest higher,
   * and one that was given away only if there is no other. Files up to the last `freeFromNowOn` don't count.
   */
  paidFileOf(file: CatalogueFile): CatalogueFile | undefined {
    const { versionKey } = file.release;
    const seriesKeys = this.seriesKeys(file);
    const isNewToItsStream = this.lists(seriesKeys, "any").every((files) => files.every((other) => other === file));
    const scopes = [seriesKeys, this.streamKeys(file), isNewToItsStream ? [inSeries(file.series, "all")] : []];
    const mark = highestBelow(this.lists(scopes.flat(), "freeFromNowOn"), justAbove(versionKey));
    const floor = mark ? justAbove(mark.release.versionKey) : "";
    for (const role of ["paid", "givenAway"] as const) {
      for (const keys of scopes) {
        const lists = this.lists(keys, role);
        const lower = highestBelow(lists, justAbove(versionKey));
        const found = lower && lower.release.versionKey >= floor ? lower : lowestFrom(lists, justAbove(versionKey));
        if (found) return found;
      }
    }
    return undefined;
  }

  private seriesKeys({ series, streams }: CatalogueFile): string[] {
    if (streams.length === 0) return [inSeries(series, "all")];
    return [...streams.map(({ id }) => inSeries(series, id)), inSeries(series, "none")];
  }

  private streamKeys({ streams }: CatalogueFile): string[] {
    return streams.map(({ id }) => inStream(id));
  }

  private lists(keys: string[], role: Role): Files[] {
    return keys.map((key) => this.groups.get(key)?.[role] ?? []);
  }
}

const editionsOfStates = new WeakMap<CategoryState, Promise<Editions>>();

/** The editions of a state, which all rules share. Nothing may be added to them. */
export function editionsIn(state: CategoryState | undefined): Promise<Editions> {
  if (!state) return Editions.of([]);
  const editions = editionsOfStates.get(state) ?? Editions.of(state.files);
  editionsOfStates.set(state, editions);
  return editions;
}
