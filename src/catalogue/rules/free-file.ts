import { PUBLIC, REGISTERED } from "../../licensing/level-references.js";

interface Guard {
  accessLevel: string;
}

/** The records whose levels a download must pass, in that order. */
export const guards = ["category", "release", "item"] as const;

/** An item with the two records above it. */
export type GuardedFile = Record<(typeof guards)[number], Guard>;

/** Whether anyone may download the file, with no Download ID. */
export function isFree({ category, release, item }: GuardedFile): boolean {
  return item.accessLevel === PUBLIC && release.accessLevel === PUBLIC && category.accessLevel === PUBLIC;
}

/** A file that is only given away still belongs to a paid edition, whose sites need a place for their key. */
export function isOfPaidEdition(file: GuardedFile & { item: { givenAway: boolean; freeFromNowOn: boolean } }): boolean {
  return !isFree(file) || (file.item.givenAway && !file.item.freeFromNowOn);
}

/** The levels that a download must pass. Any level of the vendor's own implies `registered`, which is then left out. */
export function levelsToPass(...records: Guard[]): string[] {
  const levels = [...new Set(records.map((record) => record.accessLevel))].filter((level) => level !== PUBLIC);
  return levels.length > 1 ? levels.filter((level) => level !== REGISTERED) : levels;
}

/** Whether a file has lost a level and gained none, so that more people can download it. */
export function isOpened(before: GuardedFile, after: GuardedFile): boolean {
  const was = levelsToPass(before.category, before.release, before.item);
  const is = levelsToPass(after.category, after.release, after.item);
  const gainsLevel = is.some((level) => level !== REGISTERED && !was.includes(level));
  return !gainsLevel && was.some((level) => (level === REGISTERED ? is.length === 0 : !is.includes(level)));
}
