import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { ArsSiteTables } from "./site-tables.js";

export interface ArsSiteSettings {
  joomla: string | null;
  liarMode: boolean;
  guestGroup: number | null;
}

/** The three settings that shaped ARS's answers. Only a whole site's dump has them. */
export async function readArsSiteSettings(site: ArsSiteTables, siteRoot: string | undefined): Promise<ArsSiteSettings> {
  // A library and several plugins are called "joomla" too.
  const extension = (element: string) =>
    site.rows.extensions.find((row) => row.element === element && ["file", "component"].includes(row.type));
  const setting = (json: string | undefined, name: string) =>
    new RegExp(`"${name}"\\s*:\\s*"?(\\d+(?:\\.\\d+)?)`).exec(json ?? "")?.[1];
  const guestGroup = setting(extension("com_users")?.params, "guest_usergroup");
  return {
    joomla: setting(extension("joomla")?.manifest_cache, "version") ?? (await installedJoomla(siteRoot)),
    liarMode: setting(extension("com_ars")?.params, "liar_mode") !== "0",
    guestGroup: guestGroup === undefined ? null : Number(guestGroup),
  };
}

async function installedJoomla(siteRoot: string | undefined): Promise<string | null> {
  if (siteRoot === undefined) return null;
  const manifest = await readFile(join(siteRoot, "administrator/manifests/files/joomla.xml"), "utf8").catch(() => "");
  return /<version>\s*(\d+\.\d+)/.exec(manifest)?.[1] ?? null;
}
