import { itemKind } from "../../catalogue/items.js";
import type { Item, Release, UpdateStream } from "../../catalogue/rows.js";
import type { ArsItem } from "../ars-rows.js";
import type { Platforms } from "./environments.js";
import { filenameOf, fileSource, linkSource, type Source } from "./item-sources.js";
import { guardOf, type Levels } from "./levels.js";
import { clipped } from "./normalise.js";
import type { ReceivedFile } from "./received-files.js";
import { RecordSync } from "./record-sync.js";
import type { ImportedRecords, Run } from "./run.js";

type ItemParents = Pick<ImportedRecords, "releases" | "streams"> & { levels: Levels; platforms: Platforms };

function reportMissing({ extract, report }: Run, row: ArsItem, name: string, earlier: Item | undefined): void {
  const recorded = row.sha256.trim().toLowerCase();
  if (earlier?.stored && row.type !== "link" && [earlier.sha256, ""].includes(recorded)) return;
  const cause =
    row.type === "link"
      ? "its link is no whole http or https URL"
      : `"${row.filename}" ${extract.site.hasFiles ? "is not in its category's directory under --files" : "needs --files"}`;
  report.missingFiles.push(`${name}: ${cause}. The item ${earlier ? "keeps what it had" : "is left out"}.`);
}

function membershipOf(run: Run, row: ArsItem, name: string, release: Release, stream: UpdateStream | undefined) {
  if (stream?.categoryId === release.categoryId) return { streamId: stream.id, excludedFromStreams: false };
  if (stream) {
    run.report.feedDifferences.push(
      `${name} has left stream ${row.updatestream} (${stream.name}), which holds items of one category only.`,
    );
  }
  return { streamId: null, excludedFromStreams: true };
}

export async function importItems(
  run: Run,
  files: Map<number, ReceivedFile>,
  parents: ItemParents,
): Promise<Map<number, Item>> {
  const { levels, platforms, releases, streams } = parents;
  const inArs = run.extract.ars_items;
  const sync = await RecordSync.open(run, itemKind);
  const holders = new Map(sync.rows.map((row) => [`${row.releaseId} ${row.filename}`, row]));
  const inDump = new Set(inArs.map(({ id }) => sync.earlier(id)?.id));
  const claimed = new Set<string>();

  function claimFilename(row: ArsItem, releaseId: number): string {
    const plain = filenameOf(row);
    const holder = holders.get(`${releaseId} ${plain}`);
    const isTaken =
      claimed.has(`${releaseId} ${plain}`) || (holder && holder !== sync.earlier(row.id) && inDump.has(holder.id));
    const filename = isTaken ? `${row.id}-${plain}` : plain;
    if (isTaken) run.notices.add(filename, "Items that share a file name in one release were renamed");
    claimed.add(`${releaseId} ${filename}`);
    return filename;
  }

  const records = inArs.flatMap((row) => {
    const release = releases.get(row.release_id);
    if (!release) {
      run.notices.add(`${row.title} (${row.id})`, "Items whose release is not in the dump were left out");
      return [];
    }
    const name = `Item ${row.id} (${filenameOf(row)}, version ${release.version})`;
    const earlier = sync.earlier(row.id);
    const file = files.get(row.id);
    const source: Source | undefined =
      row.type === "link" ? linkSource(run, row, name) : file && fileSource(run, row, name, file);
    if (!source) reportMissing(run, row, name, earlier);
    if (!source && !earlier) return [];

    const filename = claimFilename(row, release.id);
    const existing = earlier ? undefined : holders.get(`${release.id} ${filename}`);
    if (existing && !sync.isImported(existing))
      run.notices.add(filename, "Items that were made here too are kept as they are");
    const values = {
      releaseId: release.id,
      filename,
      bytes: file?.sha256 ?? source?.input,
      title: clipped(row.title, 255),
      description: clipped(run.texts.descriptionOf(row), 65_535),
      environments: platforms.of(row)[run.exactPlatforms ? "named" : "offered"],
      published: row.published,
      ordering: row.ordering,
      membership: membershipOf(run, row, name, release, streams.get(row.updatestream)),
      hits: row.hits,
      ...guardOf(run, levels, row),
    };
    function request(changes: Partial<typeof values>, before: Item | null) {
      const { bytes, membership, hits = 0, releaseId, ...changed } = changes;
      const newSource = bytes ? source : undefined;
      // Downloads go on in both places until the switch, so only those since the last import are added.
      const newHits = Math.max(0, hits - (earlier ? sync.earlierNumber(row.id, "hits") : 0));
      const input = {
        ...changed,
        ...(before?.yanked && { published: undefined }),
        ...newSource?.input,
        ...membership,
        downloadCount: (before?.downloadCount ?? 0) + newHits,
      };
      if (!before) return { input: { ...input, releaseId }, derived: { ...newSource?.derived } };
      return { input, derived: { ...newSource?.derived, ...(releaseId && { releaseId }) } };
    }
    return { arsId: row.id, name: filename, alias: row.alias, values, existing, request };
  });

  return sync.save("items", records, inArs);
}
