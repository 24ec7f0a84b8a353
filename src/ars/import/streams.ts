import { takenAliases } from "../../catalogue/aliases.js";
import type { Category, Release, UpdateStream } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import {
  describeIdentity,
  extensionTypes,
  identityKey,
  joomlaLimits,
  pluralOf,
  type Identity,
} from "../../joomla/identity.js";
import { compareVersions } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import { mendIdentity } from "../../transfer/mend-identity.js";
import type { ArsStream } from "../ars-rows.js";
import { claimAlias, clipped } from "./normalise.js";
import { RecordSync } from "./record-sync.js";
import type { Run } from "./run.js";

/** The identity that Joomla can match, and what kept it from matching ARS's. */
function readIdentity(row: ArsStream): { identity: Identity; problems: string[] } {
  const type = extensionTypes.find((known) => pluralOf(known) === row.type) ?? "file";
  const given: Identity = {
    type,
    element: row.element,
    folder: row.folder || null,
    client: row.client_id === 0 ? "site" : "administrator",
  };
  const foreign = type === "file" ? /[^\w. -]/g : type === "library" ? /[^\w./-]/g : /[^\w.-]/g;
  const element =
    row.element
      .replace(foreign, "")
      .trim()
      .slice(0, joomlaLimits.element - 4) || `stream-${row.id}`;
  const typed = { ...given, element, folder: row.folder.replace(/[^\w.-]/g, "").slice(0, joomlaLimits.folder) || null };
  const first = mendIdentity(typed);
  const lacksFolder = "problem" in first;
  const reading = lacksFolder ? mendIdentity({ ...typed, folder: "system" }) : first;
  const identity = "identity" in reading ? reading.identity : typed;

  const problems: string[] = [];
  if (identityKey(identity) !== identityKey(given) || pluralOf(type) !== row.type) {
    const was = `type "${row.type}", element "${row.element}", folder "${row.folder}" and client ${given.client}`;
    const guess = lacksFolder ? " Its folder is a guess, so check it." : "";
    problems.push(`No extension has its ${was}. It is now the ${describeIdentity(identity)}.${guess}`);
  }
  if ("warning" in reading && reading.warning && identity.element === element) problems.push(reading.warning);
  if (row.name.includes("&")) problems.push('The "&" in its name emptied the name in the feed. It is offered now.');
  if (clipped(row.name, joomlaLimits.name) !== row.name.trim() || !row.name.trim()) {
    problems.push(`Joomla needs a name of 1 to ${joomlaLimits.name} characters. It has one now.`);
  }
  return { identity, problems };
}

export async function importStreams(
  run: Run,
  categories: Map<number, Category>,
  releases: Map<number, Release>,
): Promise<Map<number, UpdateStream>> {
  const { ars_updatestreams: inArs, ars_items: items } = run.extract;
  const sync = await RecordSync.open(run, updateStreamKind);
  const taken = takenAliases(sync.rows);
  const identities = new Map(run.extract.files.map((file) => [file.itemId, file.identity]));
  const itemsOf = groupBy(items, (item) => item.updatestream);

  function latestOf(row: ArsStream) {
    const offered = (itemsOf.get(row.id) ?? []).flatMap((item) => {
      const release = releases.get(item.release_id);
      return item.published && release?.status === "published" ? { release, packaged: identities.get(item.id) } : [];
    });
    return offered.sort((a, b) => compareVersions(b.release.version, a.release.version))[0];
  }

  // Of the streams of one identity the first is listed in the collections, and that should be an enabled one.
  const enabledFirst = inArs.toSorted((a, b) => Number(b.published) - Number(a.published));
  const records = enabledFirst.flatMap((row) => {
    const latest = latestOf(row);
    // ARS lets a stream hold items of any category. Here it has one: that of the release which sites are offered.
    const categoryId = latest?.release.categoryId ?? categories.get(row.category)?.id;
    if (categoryId === undefined && !sync.earlier(row.id)) {
      run.notices.add(`${row.name} (${row.id})`, "Streams with no category and no item were left out");
      return [];
    }
    const { identity, problems } = readIdentity(row);
    if (latest?.packaged && identityKey(latest.packaged) !== identityKey(identity)) {
      const [ours, theirs] = [identity, latest.packaged].map(describeIdentity);
      problems.push(`It is for the ${ours}, but its latest package is the ${theirs}. Correct the stream.`);
    }
    for (const problem of problems) run.report.unmatchableStreams.push(`Stream ${row.id} (${row.name}): ${problem}`);
    const values = {
      name: clipped(row.name, joomlaLimits.name) || identity.element,
      identity,
      pattern: clipped(row.packname.trim() || (row.element.trim() && `${row.element.trim()}*`), 255),
      enabled: row.published,
    };
    function request({ identity, ...changed }: Partial<typeof values>, before: UpdateStream | null) {
      const input = { ...changed, ...identity };
      if (before) return { input };
      return { input: { ...input, categoryId, alias: claimAlias(taken, row.alias, row.name, `stream-${row.id}`) } };
    }
    return { arsId: row.id, name: row.name, values, request };
  });

  return sync.save("streams", records, inArs);
}
