// Which files a write lets more people download.
import { forEachInSlices } from "../../runtime/map-in-slices.js";
import type { CatalogueFile, CategoryState } from "./category-state.js";
import { editionKey, editionsIn } from "./editions.js";
import { isFree, isOfPaidEdition, isOpened } from "./free-file.js";

/** One category that a write touches, as it was and as it would be. */
export interface CategoryChange {
  before: CategoryState | undefined;
  /** Undefined when the write deletes it. */
  after: CategoryState | undefined;
}

export interface FreedFiles {
  /** Those that more people can download than before. */
  opened: CatalogueFile[];
  /** Public files that are new to a paid edition. */
  addedToPaidEdition: CatalogueFile[];
  /** The other public files whose bytes or link are new. They may be copies of paid files. */
  newlyFree: CatalogueFile[];
}

const AFTER_EVERY_VERSION = "9";

/** `earlier` has the files of every category that the write touches, by item id, since a release may move. */
export async function freedFiles(
  { before, after }: CategoryChange,
  earlier: ReadonlyMap<number, CatalogueFile>,
  isHistory: boolean,
): Promise<FreedFiles> {
  const freed: FreedFiles = { opened: [], addedToPaidEdition: [], newlyFree: [] };
  const editionsBefore = await editionsIn(before);
  // An imported edition may well have been paid at one time and free at another.
  const editions = isHistory ? [editionsBefore] : [editionsBefore, await editionsIn(after)];
  const isInPaidEdition = (file: CatalogueFile) => editions.some((each) => each.paidFileOf(file));
  await forEachInSlices(after?.files ?? [], (file) => {
    const was = earlier.get(file.item.id);
    const hasMoved = !was || (editionKey(was) !== editionKey(file) && !editionsBefore.paidFileOf(was));
    if (was && isOpened(was, file)) freed.opened.push(file);
    else if (!isFree(file)) return;
    else if (hasMoved && isInPaidEdition(file)) freed.addedToPaidEdition.push(file);
    else if (was?.item.sha256 !== file.item.sha256 || was.item.url !== file.item.url) freed.newlyFree.push(file);
  });
  return freed;
}

/**
 * The newest file of each series that was paid until this write deleted, renamed or moved its paid files. With only its
 * old free versions left, the next build would inherit from those.
 */
export async function lastFreeFilesOfPaidSeries({ before, after }: CategoryChange): Promise<CatalogueFile[]> {
  if (!after || !before?.files.some(isOfPaidEdition)) return [];
  const [editionsBefore, editionsAfter] = [await editionsIn(before), await editionsIn(after)];
  const marked = new Set(before.files.filter(({ item }) => item.freeFromNowOn).map(({ item }) => item.id));
  const isLastFree = (file: CatalogueFile) => {
    const next = { ...file, release: { ...file.release, versionKey: AFTER_EVERY_VERSION } };
    const paid = isFree(file) && !editionsAfter.paidFileOf(next) && editionsBefore.paidFileOf(next);
    if (!paid || paid.series !== file.series) return false;
    // Unless this very write says that the series is free, or takes back that a file was given away.
    const isSaidFree = ({ series, item }: CatalogueFile) =>
      series === file.series &&
      ((item.freeFromNowOn && !marked.has(item.id)) || (item.id === paid.item.id && isFree(paid)));
    return !after.files.some(isSaidFree);
  };
  const seen = new Set<string>();
  const found: CatalogueFile[] = [];
  await forEachInSlices(after.files, (file) => {
    if (!seen.has(editionKey(file)) && isLastFree(file)) found.push(file);
    seen.add(editionKey(file));
  });
  return found;
}
