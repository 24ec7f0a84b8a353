import type { MenuTables } from "../ars-rows.js";
import type { ArsMenuItem } from "../extract.js";

type MenuRow = MenuTables["menu"][number];

/** Older versions of ARS kept these among a menu item's parameters, and not in its link. */
const PARAMETERS = {
  catid: "category_id",
  relid: "release_id",
  stream_id: "stream_id",
  streamid: "stream_id",
  category: "category",
};

function parameterOf({ params }: MenuRow, name: string): string | undefined {
  const value = new RegExp(`"${name}"\\s*:\\s*"?(\\w+)`).exec(params)?.[1];
  return value === "0" || value === "null" ? undefined : value;
}

/** Undefined for a menu item of another component. */
function queryOf(row: MenuRow): string | undefined {
  const query = new URLSearchParams(row.link.replace(/^[^?]*/, "").replaceAll("&amp;", "&"));
  if (row.type !== "component" || query.get("option")?.toLowerCase() !== "com_ars") return undefined;
  query.delete("option");
  for (const [parameter, name] of Object.entries(PARAMETERS)) {
    const value = parameterOf(row, parameter);
    if (value && ["", "0"].includes(query.get(name) ?? "")) query.set(name, value);
  }
  return query.toString();
}

/** The site's menu items that lead to ARS, by themselves or as an alias of one that does. */
export function readMenuItems({ menu, languages }: MenuTables): ArsMenuItem[] {
  const ofSite = new Map(menu.filter((row) => row.client_id === 0).map((row) => [row.id, row]));
  const prefixOf = (tag: string) =>
    languages.find((language) => language.lang_code === tag)?.sef ?? tag.replace(/^\*$|-.*/, "");
  return [...ofSite.values()].flatMap((row) => {
    const target = row.type === "alias" ? ofSite.get(Number(parameterOf(row, "aliasoptions"))) : row;
    const query = target && queryOf(target);
    if (!target || query === undefined) return [];
    return {
      id: row.id,
      path: row.path.toLowerCase(),
      language: prefixOf(row.language).toLowerCase(),
      query,
      home: row.home,
      published: row.published && target.published,
    };
  });
}
