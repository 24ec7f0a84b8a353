// What a write may do only when it comes with a confirmation.
import { describeIdentity, sameIdentity } from "../../joomla/identity.js";
import { REGISTERED } from "../../licensing/level-references.js";
import type { CostlyEffect } from "../../platform/records/record-kind.js";
import { counted, someOf } from "../../runtime/text.js";
import {
  liveFiles,
  type CatalogueFile,
  type CategoryState,
  type RuledRelease,
  type StreamState,
} from "./category-state.js";
import { isFree } from "./free-file.js";
import type { CategoryChange, FreedFiles } from "./freed-files.js";
import { joomlaKeysOf } from "./joomla-reach.js";
import { isStable } from "./keeping.js";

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

/** The versions that were only for an audience, and that this write opens to everyone or to every key. */
export function openedReleases({ before, after }: CategoryChange): string[] {
  const closed = before?.releases.filter(({ audience, status }) => audience !== null && status !== "draft") ?? [];
  const audiences = new Map(closed.map(({ id, audience }) => [id, audience]));
  const isOpened = ({ id, audience }: RuledRelease) =>
    audiences.has(id) && audience !== audiences.get(id) && (audience === null || audience === REGISTERED);
  return after?.releases.filter(isOpened).map(({ version }) => version) ?? [];
}

export function audienceEffects(opened: string[]): CostlyEffect[] {
  const say = (count: number) => `This opens ${counted(count, "closed release")} to people outside the audience`;
  return effect("opens-releases", opened, say);
}

const NO_MORE_UPDATES = " Sites that read it get no more updates.";
const feeds = (count: number) => counted(count, "live feed");

/** The effects of detaching one of a stream's paths. */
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

export interface LostFeed {
  how: "removed" | "emptied" | "redirected";
  name: string;
}

export function lostFeeds({ before, after }: CategoryChange, now: Date): LostFeed[] {
  const remaining = new Map(after?.streams.map((state) => [state.stream.id, state]));
  const live = before?.streams.filter((state) => liveFiles(state, now).length > 0) ?? [];
  return live.flatMap((was): LostFeed | [] => {
    const [is, name] = [remaining.get(was.stream.id), was.stream.alias];
    if (!is?.stream.enabled) return { how: "removed", name };
    if (isEmptied(was, is, now)) return { how: "emptied", name };
    if (sameIdentity(was.stream, is.stream)) return [];
    return { how: "redirected", name: `${name}, of the ${describeIdentity(was.stream)}` };
  });
}

export function feedEffects(lost: LostFeed[]): CostlyEffect[] {
  const those = (wanted: LostFeed["how"]) => lost.flatMap(({ how, name }) => (how === wanted ? name : []));
  return [
    ...effect("removes-feeds", those("removed"), (count) => `This removes ${feeds(count)}`, NO_MORE_UPDATES),
    ...effect("empties-feeds", those("emptied"), (count) => `This empties ${feeds(count)}`, NO_MORE_UPDATES),
    ...effect(
      "changes-identity",
      those("redirected"),
      (count) => `This makes ${feeds(count)} name another extension`,
      NO_MORE_UPDATES,
    ),
  ];
}

export function deletionEffects(deleted: RuledRelease[]): CostlyEffect[] {
  const versions = deleted.filter(isStable).map(({ version }) => version);
  const steps = deleted.filter(({ required, status }) => required && status !== "draft").map(({ version }) => version);
  return [
    ...effect(
      "deletes-stable-releases",
      versions,
      (count) => `This deletes ${counted(count, "stable release")} for good`,
    ),
    ...effect(
      "deletes-required-releases",
      steps,
      (count) => `This deletes ${counted(count, "required release")}`,
      " Sites that are still below can then go straight to a later version.",
    ),
  ];
}
