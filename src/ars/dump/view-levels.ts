import type { CatalogueTables, PeopleTables } from "../ars-rows.js";
import type { ArsCustomer, ViewLevel } from "../extract.js";
import { groupBy } from "../../runtime/group-by.js";

export const PUBLIC_LEVEL = 1;
export const REGISTERED_LEVEL = 2;
const ROOT_GROUP = 1;
const REGISTERED_GROUP = 2;

export interface Audience {
  levels: ViewLevel[];
  /** Only users with a Download ID or a paid level. */
  customers: ArsCustomer[];
  keysWithoutUser: number;
}

/** Works out who has each view level that guards something in ARS. */
export function resolveViewLevels(rows: CatalogueTables & PeopleTables, guestGroup: number | null): Audience {
  const parentOf = new Map(rows.usergroups.map((group) => [group.id, group.parent_id]));
  const memberships = groupBy(rows.user_usergroup_map, (row) => row.user_id);
  const keysOf = groupBy(rows.ars_dlidlabels, (key) => key.user_id);
  const users = rows.users.map((user) => {
    const groups = (memberships.get(user.id) ?? []).map((row) => row.group_id);
    return { user, groups: withAncestors(groups, parentOf), keys: keysOf.get(user.id) ?? [] };
  });
  const keyHolders = users.filter(({ user, keys }) => !user.block && keys.length > 0);
  const guests = withAncestors([guestGroup ?? stockGuestGroup(rows)], parentOf);

  const levels = levelsInUse(rows).map((id) => {
    const row = rows.viewlevels.find((level) => level.id === id);
    const rules = (row?.rules ?? []).filter((group) => parentOf.has(group));
    const admits = (groups: number[]) => rules.some((group) => groups.includes(group));
    const isFree = rules.includes(REGISTERED_GROUP);
    const lacking = isFree ? keyHolders.filter(({ groups }) => !admits(groups)) : [];
    let audience: ViewLevel["audience"] = "entitled";
    // Joomla gives level 1 to everyone, whatever its rules say.
    if (id === PUBLIC_LEVEL || admits(guests)) audience = "public";
    else if (rules.length === 0) audience = "nobody";
    // "registered" admits any valid key, which is looser than ARS as soon as one key's owner lacks the level.
    else if (isFree && lacking.length === 0) audience = "registered";
    return { id, title: row?.title ?? "", audience, admits, isFree, lacking };
  });

  const byEntitlement = levels.filter((level) => level.audience === "entitled");
  const open = levels.filter(({ id, audience }) => id !== PUBLIC_LEVEL && ["public", "registered"].includes(audience));
  const customers = users.flatMap(({ user, groups, keys }) => {
    const held = byEntitlement.filter((level) => level.admits(groups));
    if (keys.length === 0 && held.every((level) => level.isFree)) return [];
    const openLevelsLacked = open.filter((level) => !level.admits(groups)).map((level) => level.id);
    return { ...user, levels: held.map((level) => level.id), openLevelsLacked, keys };
  });

  // In Joomla a buyer registered first. Here the paid level brings the free one along, where that lets no other key in.
  const includedIn = (paid: (typeof levels)[number]) =>
    byEntitlement.filter((free) => free.isFree && !free.lacking.some(({ groups }) => paid.admits(groups)));
  return {
    levels: levels.map((level) => {
      const { id, title, audience, isFree, lacking } = level;
      const lackedBy = audience === "entitled" ? lacking.map(({ user }) => user.id) : [];
      const includes = audience === "entitled" && !isFree ? includedIn(level).map((free) => free.id) : [];
      return { id, title, audience, lackedBy, includes };
    }),
    customers,
    keysWithoutUser: rows.ars_dlidlabels.length - users.reduce((sum, { keys }) => sum + keys.length, 0),
  };
}

function levelsInUse(rows: CatalogueTables): number[] {
  const defaults = rows.ars_autoitemdesc.filter((row) => row.access > 0);
  const guarded = [...rows.ars_categories, ...rows.ars_releases, ...rows.ars_items, ...defaults];
  return [...new Set(guarded.map((row) => row.access))].sort((a, b) => a - b);
}

/** Goes by title, not by id: on a site that began before Joomla 3, group 9 may be a paying one. */
function stockGuestGroup({ usergroups }: PeopleTables): number {
  return usergroups.find((group) => group.title === "Guest" && group.parent_id === ROOT_GROUP)?.id ?? ROOT_GROUP;
}

function withAncestors(groups: number[], parentOf: Map<number, number>): number[] {
  const all = new Set(groups);
  // A set visits what is added while it is walked, and takes nothing twice, so a cycle ends the walk too.
  for (const group of all) all.add(parentOf.get(group) ?? group);
  return [...all];
}
