import { expect } from "vitest";
import type { Client } from "../../support/client.js";

/** One `<update>` on one line, so that a test can count lines. A field that is null is left out. */
export function update(
  element,
  version,
  { platform = "5\\.", url = `https://cdn.example.com/${element}-${version}.zip`, more = "", ...given } = {},
) {
  const fields = Object.entries({ name: element, element, type: "package", client: "site", version, ...given });
  const tags = fields.map(([name, text]) => (text === null ? "" : `<${name}>${text}</${name}>`)).join("");
  const link = url === null ? "" : `<downloads><downloadurl type="full" format="zip">${url}</downloadurl></downloads>`;
  return `<update>${tags}${link}${platform === null ? "" : `<targetplatform name="joomla" version="${platform}"/>`}${more}</update>`;
}

/** Its first entry is on line 2. */
export const document = (root, entries) => `<${root}>\n${entries.join("\n")}\n</${root}>\n`;
export const updates = (...entries) => document("updates", entries);

const counts = "categories updateStreams releases items";
export const nothing = { categories: 0, updateStreams: 0, releases: 0, items: 0 };

export const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

export function importsOn(server: Client) {
  async function tryImport(files, { confirm = false, ...input } = {}, client = server) {
    const named = Object.entries(typeof files === "string" ? { "feed.xml": files } : files);
    const uploadIds = await Promise.all(named.map(async ([name, body]) => (await client.upload(name, body)).id));
    const selection = `report { streams { alias extension xmlUrl } created { ${counts} } updated { ${counts} } }`;
    const { report, userErrors, warnings } = await client.mutate(
      "joomlaFeedImport",
      { input: { uploadIds, ...input }, confirm },
      selection,
    );
    return { ...report, userErrors, notices: warnings.map((warning) => warning.message) };
  }

  async function imported(files, input = {}) {
    const { userErrors, ...report } = await tryImport(files, input);
    expect(userErrors).toEqual([]);
    return report;
  }

  const filesOf = async (alias) =>
    JSON.parse(await server.text(`/streams/${alias}.json`)).map((entry) => entry.filename);
  return { tryImport, imported, filesOf };
}
