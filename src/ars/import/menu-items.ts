import { insertStatement, isAnyOf, matchesAnyRow } from "../../platform/db/row-sets.js";
import { arsMenuItems } from "../../platform/db/tables/ars.js";
import { ARS_CACHE_TAG } from "../ars-names.js";
import type { Run } from "./run.js";

/** A path that an earlier import brought keeps answering, unless another menu item has it now. */
export async function importMenuItems({ write, extract }: Run): Promise<void> {
  const published = extract.menu.filter((item) => item.published);
  const byPlace = new Map(published.map((item) => [`${item.language} ${item.path}`, { ...item, menuId: item.id }]));
  const rows = [...byPlace.values()];
  if (rows.length === 0) return;
  await write.tx.delete(arsMenuItems).where(matchesAnyRow(arsMenuItems, ["path", "language"], rows));
  const menuIds = rows.map((row) => row.menuId);
  await write.tx.update(arsMenuItems).set({ menuId: null, home: false }).where(isAnyOf(arsMenuItems.menuId, menuIds));
  const homeLanguages = rows.filter((row) => row.home).map((row) => row.language);
  await write.tx.update(arsMenuItems).set({ home: false }).where(isAnyOf(arsMenuItems.language, homeLanguages));
  await write.tx.execute(insertStatement(arsMenuItems, ["path", "language", "menuId", "query", "home"], rows));
  write.invalidate(ARS_CACHE_TAG);
}
