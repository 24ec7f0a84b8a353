import { upperFirst } from "es-toolkit";
import { freeAlias, takenAliases } from "../catalogue/aliases.js";
import type { Category, UpdateStream } from "../catalogue/rows.js";
import { shellPattern } from "../catalogue/shell-pattern.js";
import { updateStreamKind } from "../catalogue/update-streams.js";
import { joomlaLimits } from "../joomla/identity.js";
import { editionOf } from "../joomla/package/file-series.js";
import type { Write } from "../platform/records/record-kind.js";
import type { Result } from "../platform/records/result.js";
import { cutTo } from "../runtime/text.js";
import { loadItemsInStream, seriesOfItem } from "./earlier-items.js";
import { aliasesOf, titleOf } from "./new-names.js";
import type { FileToPublish } from "./publish-request.js";
import type { UpdateServers } from "./update-servers.js";

/** Makes the stream of a package, or the one that the caller named for any other file. */
export async function createStream(
  write: Write,
  file: FileToPublish,
  category: Category,
  streams: UpdateStream[],
  servers: UpdateServers,
): Promise<Result<UpdateStream>> {
  const { manifest, series, givenStream } = file;
  const shared = { categoryId: category.id, pattern: await findSafePattern(write, series, category) };
  if (!manifest) {
    const input = { ...shared, alias: givenStream, name: cutTo(category.title, joomlaLimits.name), type: "file" };
    return write.save(updateStreamKind, { before: null, input });
  }
  const { type, element, folder, client } = manifest;
  const edition = editionOf(series, [element, folder ?? "", manifest.name]);
  // A manifest that was built for this server already knows the alias that its sites will ask for.
  const expected = manifest.updateServers.flatMap(({ url }) => servers.aliasIn(url) ?? []);
  const alias = givenStream ?? freeAlias([...expected, ...aliasesOf(manifest, edition)], takenAliases(streams));
  const name = cutTo([titleOf(manifest), ...edition.split("-").map(upperFirst)].join(" "), joomlaLimits.name);
  return write.save(updateStreamKind, {
    before: null,
    input: { ...shared, alias, name, type },
    derived: { element, folder, client },
  });
}

/** The series as the stream's pattern, or null if it would also match another edition's items that name no stream. */
async function findSafePattern({ tx }: Write, series: string, category: Category): Promise<string | null> {
  if (!shellPattern.safeParse(series).success) return null;
  const picked = await loadItemsInStream(tx, { id: 0, categoryId: category.id, pattern: series });
  return picked.every((item) => seriesOfItem(item) === series) ? series : null;
}
