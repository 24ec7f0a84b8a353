import { takenAliases } from "../../catalogue/aliases.js";
import { accessLevelKind, type AccessLevel } from "../../licensing/access-levels.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import { webUrl } from "../../platform/records/field-schemas.js";
import { isUnusualShare } from "../../transfer/unusual-share.js";
import type { ArsCategory } from "../ars-rows.js";
import type { ViewLevel } from "../extract.js";
import { claimAlias, clipped } from "./normalise.js";
import { RecordSync, type SourceRecord } from "./record-sync.js";
import { refuse, type Run } from "./run.js";

/** The alias of each view level. */
export type Levels = Map<number, string>;

type LevelValues = Pick<AccessLevel, "title" | "includes">;

/**
 * A dump that lacks a table's rows could close a built-in level. That revokes no entitlement, so it is asked about
 * here.
 */
function confirmClosedLevel({ write, extract }: Run, { id, audience, lackedBy }: ViewLevel, was: string): void {
  const { customers } = extract.site;
  const count = audience === "nobody" ? customers : lackedBy.length;
  if (!isBuiltIn(was) || (audience !== "nobody" && !isUnusualShare(count, customers))) return;
  const effect = audience === "nobody" ? "let nobody in" : `shut out ${count} of the ${customers} users`;
  const message = `View level ${id} was "${was}", and would now ${effect}. Check that the dump is whole.`;
  write.needsConfirmation({ effect: "close-access-level", count, message });
}

/** A level of ARS is never joined to one of the vendor's own, which may admit other people. */
export async function importLevels(run: Run): Promise<Levels> {
  const { levels } = run.extract;
  const sync = await RecordSync.open(run, accessLevelKind);
  const own = levels.filter(({ audience }) => !isBuiltIn(audience));
  const taken = takenAliases(sync.rows);

  const saved = new Map<number, AccessLevel>();
  function toSourceRecord({
    id,
    title: given,
    includes: includedIds,
  }: ViewLevel): SourceRecord<AccessLevel, LevelValues> {
    const title = clipped(given, 255) || `View level ${id}`;
    return {
      arsId: id,
      name: title,
      values: { title, includes: includedIds.flatMap((included) => saved.get(included)?.alias ?? []) },
      // A level that was open to all may have been closed since.
      replacesEarlier: isBuiltIn(sync.earlier(id)?.alias ?? ""),
      request(changed, before) {
        // What a level includes is only added to, as buyers and the vendor's own bundles depend on it.
        const includes = changed.includes && [...new Set([...(before?.includes ?? []), ...changed.includes])];
        const alias = before ? undefined : claimAlias(taken, title, `level-${id}`);
        return { input: { ...changed, includes, alias } };
      },
    };
  }
  // A level is saved before those that include it.
  const isIncluded = ({ id }: ViewLevel) => own.some((level) => level.includes.includes(id));
  for (const step of [own.filter(isIncluded), own.filter((level) => !isIncluded(level))]) {
    for (const [id, level] of await sync.save("accessLevels", step.map(toSourceRecord))) saved.set(id, level);
  }
  const shared = levels.flatMap(({ id, audience }) => {
    const record = isBuiltIn(audience) && sync.rows.find((level) => level.alias === audience);
    return record ? { arsId: id, record } : [];
  });
  await sync.linkShared(shared.map(({ arsId, record }) => ({ arsId, recordId: record.id })));
  for (const { arsId, record } of shared) saved.set(arsId, record);

  for (const { id, title } of levels.filter(({ audience }) => audience === "nobody")) {
    const cause = title ? `(${title}) names no user group of the dump` : "is not in the dump";
    run.report.unresolvedLevels.push(
      `View level ${id} ${cause}, so its access level "${saved.get(id)?.alias}" lets nobody in.`,
    );
  }
  for (const level of own) confirmClosedLevel(run, level, sync.earlier(level.id)?.alias ?? "");
  return new Map([...saved].map(([id, level]) => [id, level.alias]));
}

export function levelAliasOf(levels: Levels, id: number): string {
  return levels.get(id) ?? refuse(`The view level ${id} was not sent. Use the command that came with this server.`);
}

type Guarded = Pick<ArsCategory, "access" | "show_unauth_links" | "redirect_unauth">;

/** Who may download from a category, a release or an item, and what the others see. */
export function guardOf(run: Run, levels: Levels, record: Guarded) {
  // ARS only redirects from a record whose links it shows.
  const redirect = record.show_unauth_links ? record.redirect_unauth.trim() : "";
  const noAccessUrl = webUrl.safeParse(redirect).data || null;
  if (redirect && !noAccessUrl) run.notices.add(redirect, "Redirects that are no whole URL were left out");
  return {
    accessLevel: levelAliasOf(levels, record.access),
    showLinksWithoutAccess: record.show_unauth_links,
    noAccessUrl,
  };
}
