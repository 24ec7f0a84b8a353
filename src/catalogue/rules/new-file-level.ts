import { isBuiltIn, PUBLIC } from "../../licensing/level-references.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { editionOf, paidWordIn } from "../../joomla/package/file-series.js";
import type { ItemDefault } from "../rows.js";
import type { CatalogueFile } from "./category-state.js";
import type { Editions } from "./editions.js";
import { isFree, levelsToPass } from "./free-file.js";

export interface NewFileContext {
  editions: Editions;
  /** The first item default whose pattern fits the file. */
  itemDefault: ItemDefault | undefined;
  /** The aliases of the access levels that the vendor made. */
  ownLevels: string[];
}

export type LevelChoice =
  | { level: string; source: "ITEM_DEFAULT" | "EARLIER_VERSION" | "FIRST_PACKAGE"; from?: CatalogueFile }
  /** Why the level has to be asked for. */
  | { whyUnknown: string };

function asksForKey({ item: { manifest } }: CatalogueFile): boolean {
  return Boolean(manifest?.downloadKey ?? manifest?.misplacedDownloadKey);
}

function whyLooksPaid(file: CatalogueFile, { editions, ownLevels }: NewFileContext): string | undefined {
  const { manifest, filename } = file.item;
  if (manifest?.downloadKey) return "its manifest has a <dlid>";
  if (manifest?.misplacedDownloadKey) return "its manifest has a <dlid>, though in a place where Joomla won't see it";
  if (editions.hasOtherEditionOf(file)) return "it is another edition of an extension that is here already";
  if (!archiveExtensionOf(filename)) return undefined;
  const plainNames = manifest ? [manifest.element, manifest.folder ?? ""] : [file.category.alias];
  const words = editionOf(file.series, plainNames).split("-");
  const telling = words.find((word) => paidWordIn(word) ?? ownLevels.includes(word));
  if (telling) return `its name says "${telling}"`;
  // With no manifest to go by, any new series of archives may be another edition.
  const mayBeEdition = !manifest && ownLevels.length > 0 && editions.hasArchiveOfOtherSeries(file);
  return mayBeEdition ? "it is a new line beside others" : undefined;
}

function levelInPaidEdition(file: CatalogueFile, paid: CatalogueFile, editions: Editions): LevelChoice {
  const previous = editions.previousInSeries(file);
  const isFreeSoFar = previous && isFree(previous) && !previous.item.givenAway;
  // This may be a backport to versions that were free, or a free series beside a paid one, so either guess could be
  // wrong.
  const isRemote = paid.series !== file.series || paid.release.versionKey > file.release.versionKey;
  if (isFree(paid) || (isFreeSoFar && isRemote)) return { whyUnknown: "its edition has been both free and paid" };
  const [level = PUBLIC, second] = levelsToPass(paid.item, paid.release);
  if (second !== undefined) return { whyUnknown: `${paid.item.filename} needs two levels, ${level} and ${second}` };
  return { level, source: "EARLIER_VERSION", from: paid };
}

/** The access level of a new file that was given none. It is public only where nothing suggests a paid build. */
export function levelOfNewFile(file: CatalogueFile, context: NewFileContext): LevelChoice {
  const { editions, itemDefault, ownLevels } = context;
  const byDefault = itemDefault?.accessLevel;
  if (byDefault && byDefault !== PUBLIC) return { level: byDefault, source: "ITEM_DEFAULT" };
  const paid = editions.paidFileOf(file);
  if (paid) return levelInPaidEdition(file, paid, editions);

  const free = editions.freeInSeries(file);
  if (free?.item.manifest && asksForKey(file) && !asksForKey(free)) {
    return { whyUnknown: `its manifest has a <dlid>, and that of ${free.release.version} has none` };
  }
  const sign = whyLooksPaid(file, context);
  // A Core pattern such as pkg_x-*.zip also fits the Pro file. So a public item default doesn't free a file that looks
  // paid, unless its pattern is exactly the file's series.
  if (byDefault && (free || !sign || itemDefault.pattern === file.series))
    return { level: PUBLIC, source: "ITEM_DEFAULT" };
  if (free) return { level: PUBLIC, source: "EARLIER_VERSION", from: free };
  if (sign) return { whyUnknown: sign };
  const isPaidByParent = levelsToPass(file.category, file.release).some((level) => !isBuiltIn(level));
  if (ownLevels.length === 0 || (isPaidByParent && !file.item.manifest))
    return { level: PUBLIC, source: "FIRST_PACKAGE" };
  return { whyUnknown: "this server has access levels for paid files" };
}
