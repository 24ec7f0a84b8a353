import { eq } from "drizzle-orm";
import { releaseKind } from "../../catalogue/releases.js";
import type { Release, UpdateStream } from "../../catalogue/rows.js";
import { versionKey } from "../../joomla/version.js";
import { releases } from "../../platform/db/tables/catalogue.js";
import { groupBy } from "../../runtime/group-by.js";
import { quoted } from "../../runtime/text.js";
import type { PlacedSection } from "./feed-files.js";
import type { ImportWriter, PlacedRequest } from "./import-writer.js";
import { mendVersion } from "./update-entry.js";

interface Targets {
  /** The streams that a section may be about. */
  streams: UpdateStream[];
  /** The only category of this import, where there is one. */
  soleCategoryId: number | undefined;
  /** Whether the caller named that category. If so, it also gets the sections that match no stream. */
  isChosen: boolean;
}

// Joomla reads only the version of a changelog, so its element is often spelled loosely.
function isAbout({ element, type, folder }: PlacedSection, stream: UpdateStream): boolean {
  const bare = (name: string) => name.toLowerCase().replace(/^(com|pkg|mod|tpl|lib|plg)_/, "");
  const agrees = (written: string | null, own: string | null) => !written || !own || bare(written) === bare(own);
  const names = [bare(stream.element), `${stream.folder}_${stream.element}`.toLowerCase()];
  return names.includes(bare(element ?? "")) && agrees(type, stream.type) && agrees(folder, stream.folder);
}

function categoryIdOf(section: PlacedSection, { streams, soleCategoryId, isChosen }: Targets): number | undefined {
  const ids = new Set(streams.filter((stream) => isAbout(section, stream)).map((stream) => stream.categoryId));
  if (ids.size === 1) return [...ids][0];
  return isChosen || !section.element || ids.has(soleCategoryId ?? 0) ? soleCategoryId : undefined;
}

/** Adds each section's entries to the release of its version, and answers with the categories that took some. */
export async function saveChangelogs(
  writer: ImportWriter,
  sections: PlacedSection[],
  targets: Targets,
): Promise<number[]> {
  const byCategory = groupBy(sections, (section) => categoryIdOf(section, targets));
  for (const [categoryId, ofCategory] of byCategory) {
    if (categoryId !== undefined) await saveInCategory(writer, categoryId, ofCategory);
    for (const { place, element } of categoryId === undefined ? ofCategory : []) {
      writer.notices.add(
        place,
        `The changelog of ${quoted(element ?? "")} was left out, since no one stream is for it. Give its updates file too, or import it alone into a category.`,
      );
    }
  }
  return [...byCategory.keys()].filter((id) => id !== undefined);
}

async function saveInCategory(writer: ImportWriter, categoryId: number, sections: PlacedSection[]): Promise<void> {
  const { notices, write } = writer;
  const rankOf = (version: string) => versionKey(version.toLowerCase().replace(/^v(?=\d)/, ""));
  const stored = await write.tx.select().from(releases).where(eq(releases.categoryId, categoryId));
  const byRank = new Map(stored.map((release) => [rankOf(release.version), release]));

  const requests = [...groupBy(sections, (section) => rankOf(section.version))].flatMap(
    ([rank, same]): PlacedRequest<Release>[] => {
      const [{ place, version: written }] = same;
      const before = byRank.get(rank) ?? null;
      const entries = [...(before?.changelog ?? []), ...same.flatMap((section) => section.entries)];
      const changelog = [...new Map(entries.map(({ kind, text }) => [`${kind} ${text}`, { kind, text }])).values()];
      if (before) return [{ place, before, input: { changelog } }];
      const version = mendVersion(written.replace(/^v(?=\d)/i, ""));
      if (!version) notices.add(place, `The changelog of ${quoted(written)} was left out, since that is no version.`);
      if (!version || changelog.length === 0) return [];
      notices.add(place, "No update has this version, so its changelog is kept in a draft release.");
      return [{ place, before, input: { categoryId, version, changelog } }];
    },
  );
  await writer.saveAll("releases", releaseKind, requests);
}
