import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { newFolder } from "../support/places.js";
import { mysqldump, siteFiles } from "./site-dump.js";

export const ARS = "/index.php?option=com_ars";
export const streamUrl = (id) => `${ARS}&view=update&task=stream&format=xml&id=${id}`;
export const itemUrl = (id, dlid = "") => `${ARS}&view=item&format=raw&item_id=${id}&dlid=${dlid}`;

export async function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content);
  }
}

/** Runs `slipway import ars` on the dump and the files of a site. */
export async function runImport(client, site, { flags = [], files = siteFiles(site), ownProcess = false } = {}) {
  const cwd = await newFolder();
  await writeFiles(cwd, { "site.sql": mysqldump(site), "www/index.php": "" });
  await writeFiles(join(cwd, "www"), files);
  return client.cli(["import", "ars", "site.sql", "--files", "www", ...flags], { cwd, ownProcess });
}

/** Like `runImport`, but it must succeed. Answers with the report. */
export async function importSite(client, site, { flags = [], ...options } = {}) {
  const { code, stdout, stderr } = await runImport(client, site, { ...options, flags: [...flags, "--json"] });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The file that a URL leads to, or else the refusal or the status. */
export async function download(client, url) {
  const response = await client.request(url);
  if (response.status !== 302) return response.headers.get("slipway-refusal") ?? response.status;
  const location = response.headers.get("location");
  return location.startsWith(client.url) ? client.text(location) : location;
}

/** The versions in a feed whose platform pattern a Joomla matches. */
export function versionsFor(xml, joomla) {
  const entries = [...xml.matchAll(/<version>(.*?)<\/version>.*?<targetplatform name="joomla" version="(.*?)"/g)];
  const fitting = entries.filter(([, , pattern]) => new RegExp(`^${pattern}`).test(joomla));
  return [...new Set(fitting.map(([, version]) => version))];
}
