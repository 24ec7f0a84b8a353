// What a write may do only when it comes with a confirmation.
import { describeIdentity, sameIdentity } from "../../joomla/identity.js";
import { someOf } from "../../joomla/package/problem.js";
import type { CostlyEffect } from "../../records/record-kind.js";
import { counted } from "../../runtime/counted.js";
import { liveFiles, type CatalogueFile, type CategoryState, type StreamState } from "./category-state.js";
import { editionKey, Editions } from "./editions.js";
import { isFree, isOpened } from "./free-file.js";
import { joomlaKeysOf } from "./joomla-reach.js";
import { deletesOldReleases, isStable } from "./keeping.js";

/** The categories that a write touches, as they were and as they would be. */
export interface CatalogueChange {
  before: CategoryState[];
  after: CategoryState[];
  now: Date;
  isHistory: boolean;
}

export interface FreedFiles {
  /** Those that more people can download than before. */
  opened: CatalogueFile[];
  /** Public files that are new to a paid edition. */
  addedToPaidEdition: CatalogueFile[];
  /** The other public files whose bytes or link are new. They may be copies of paid files. */
  newlyFree: CatalogueFile[];
}

const sameCategory = (states: CategoryState[], { category }: CategoryState) =>
  states.find((other) => other.category.id === category.id);

export function freedFiles({ before, after, isHistory }: CatalogueChange): FreedFiles {
  const earlier = new Map(before.flatMap(({ files }) => files.map((file) => [file.item.id, file])));
  const freed: FreedFiles = { opened: [], addedToPaidEdition: [], newlyFree: [] };
  for (const state of after) {
    const editionsBefore = new Editions(sameCategory(before, state)?.files ?? []);
    // History may well have been paid at one time and free at another.
    const editions = isHistory ? [editionsBefore] : [editionsBefore, new Editions(state.files)];
    const isInPaidEdition = (file: CatalogueFile) => editions.some((each) => each.paidFileOf(file));
    for (const file of state.files) {
      const was = earlier.get(file.item.id);
      const hasMoved = !was || (editionKey(was) !== editionKey(file) && !editionsBefore.paidFileOf(was));
      if (was && isOpened(was, file)) freed.opened.push(file);
      else if (!isFree(file)) continue;
      else if (hasMoved && isInPaidEdition(file)) freed.addedToPaidEdition.push(file);
      else if (was?.item.sha256 !== file.item.sha256 || was.item.url !== file.item.url) freed.newlyFree.push(file);
    }
  }
  return freed;
}

function effect(name: string, subjects: string[], say: (count: number) => string, advice = ""): CostlyEffect[] {
  const count = subjects.length;
  return count > 0 ? [{ effect: name, count, message: `${say(count)} (${someOf(subjects, 5)}).${advice}` }] : [];
}

const namesOf = (files: CatalogueFile[]) => files.map(({ item }) => item.filename);

/** `copies` are new public files with the bytes or the link of a paid one. */
export function accessEffects({ opened, addedToPaidEdition }: FreedFiles, copies: CatalogueFile[]): CostlyEffect[] {
  const audience = opened.every(isFree) ? "to everyone" : "to people who couldn't download them";
  const endsPaying = addedToPaidEdition.every(({ item }) => item.freeFromNowOn);
  return [
    ...effect("opens-files", namesOf(opened), (count) => `This opens ${counted(count, "file")} ${audience}`),
    ...effect(
      "copies-paid-files",
      namesOf(copies),
      (count) => `This opens a copy of ${counted(count, "paid file")} to everyone`,
    ),
    ...effect(
      "adds-public-files",
      namesOf(addedToPaidEdition),
      (count) => `This adds ${counted(count, "public file")} to a paid line`,
      endsPaying
        ? " Later versions are free too."
        : " Later versions stay paid, unless one is marked as free from now on.",
    ),
  ];
}

const NO_MORE_UPDATES = " Sites that read it get no more updates.";
const feeds = (count: number) => counted(count, "live feed");

/** Of taking one of its paths away from a stream. */
export function pathEffects(
  state: CategoryState | undefined,
  streamId: number,
  path: string,
  now: Date,
): CostlyEffect[] {
  const isLive = state?.streams.some((each) => each.stream.id === streamId && liveFiles(each, now).length > 0);
  return effect("removes-feeds", isLive ? [path] : [], (count) => `This removes ${feeds(count)}`, NO_MORE_UPDATES);
}

function isEmptied(before: StreamState, after: StreamState, now: Date): boolean {
  const [had, has] = [liveFiles(before, now), liveFiles(after, now)];
  return has.length === 0 || (joomlaKeysOf(had).length > 0 && joomlaKeysOf(has).length === 0);
}

export function feedEffects({ before, after, now }: CatalogueChange): CostlyEffect[] {
  const remaining = new Map(after.flatMap(({ streams }) => streams.map((state) => [state.stream.id, state])));
  const [removed, emptied, redirected]: [string[], string[], string[]] = [[], [], []];
  for (const was of before.flatMap(({ streams }) => streams).filter((state) => liveFiles(state, now).length > 0)) {
    const is = remaining.get(was.stream.id);
    if (!is?.stream.enabled) removed.push(was.stream.alias);
    else if (isEmptied(was, is, now)) emptied.push(was.stream.alias);
    else if (!sameIdentity(was.stream, is.stream))
      redirected.push(`${was.stream.alias}, of the ${describeIdentity(was.stream)}`);
  }
  return [
    ...effect("removes-feeds", removed, (count) => `This removes ${feeds(count)}`, NO_MORE_UPDATES),
    ...effect("empties-feeds", emptied, (count) => `This empties ${feeds(count)}`, NO_MORE_UPDATES),
    ...effect(
      "changes-identity",
      redirected,
      (count) => `This makes ${feeds(count)} name another extension`,
      NO_MORE_UPDATES,
    ),
  ];
}

function tightensKeeping({ category: was }: CategoryState, { category: is }: CategoryState): boolean {
  return (["keepReleases", "keepDays"] as const).some((limit) => (is[limit] ?? Infinity) < (was[limit] ?? Infinity));
}

export function deletionEffects({ before, after }: CatalogueChange): CostlyEffect[] {
  const remaining = new Set(after.flatMap(({ releases }) => releases.map(({ id }) => id)));
  const [deleted, doomed]: [string[], string[]] = [[], []];
  for (const was of before) {
    const is = sameCategory(after, was);
    const stable = was.releases.filter(isStable);
    // To set a limit was to agree to what it deletes.
    const isRoutine = is && deletesOldReleases(was.category);
    if (!isRoutine) for (const { id, version } of stable) if (!remaining.has(id)) deleted.push(version);
    if (is && tightensKeeping(was, is)) for (const { version } of stable.slice(1)) doomed.push(version);
  }
  const releases = (count: number) => counted(count, "stable release");
  return [
    ...effect("deletes-stable-releases", deleted, (count) => `This deletes ${releases(count)} for good`),
    ...effect(
      "deletes-stable-releases",
      doomed,
      (count) => `This limit deletes ${releases(count)} for good, at once or as newer builds come`,
    ),
  ];
}
