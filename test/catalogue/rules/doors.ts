// The ways in which a link can be added to a release, each answering with the codes of its refusals.
import { tryImport } from "../../transfer/transfers.js";
import { codesOf } from "../../publishing/vendor.js";

// ARS's errors have a status for a code.
const WORDS = { CONFIRMATION_REQUIRED: /can't confirm/, REQUIRED: /Give its access level/ };

export async function callArs(server, method, path, fields) {
  const headers = { ...server.authorization, "content-type": "application/json" };
  const body = fields && JSON.stringify(fields);
  const response = await server.request(`/api/index.php/v1/ars/${path}`, { method, headers, body });
  const document = JSON.parse((await response.text()) || "{}");
  return (document.errors ?? []).map(
    ({ title }) => Object.keys(WORDS).find((code) => WORDS[code].test(title)) ?? title,
  );
}

export async function emptyRelease(server, categoryId, version) {
  const { id } = await server.create("release", { categoryId, version });
  await server.act("releasePublish", { id });
  return id;
}

export const linkTo = (filename) => `https://cdn.example.com/${filename}?signed=1`;

export function linkDoors(server) {
  return {
    async itemCreate({ releaseId, filename, accessLevel, confirm }) {
      const input = { releaseId, url: linkTo(filename), accessLevel };
      return codesOf((await server.mutate("itemCreate", { input, confirm })).userErrors);
    },
    async "a table import"({ category, version, filename, accessLevel = "", confirm }) {
      const rows = `category,version,url,access_level\n${category},${version},${linkTo(filename)},${accessLevel}\n`;
      const run = await tryImport(server, "ITEMS", rows, {}, { confirm });
      return codesOf(run.userErrors);
    },
    async "ARS's API"({ releaseId, filename, accessLevel }) {
      const levels = (await server.query("{ accessLevels { nodes { id alias } } }")).accessLevels.nodes;
      const access = accessLevel === "public" ? 1 : accessLevel && levels.find(({ alias }) => alias === accessLevel).id;
      const fields = { release_id: releaseId, type: "link", url: linkTo(filename), access, published: 1 };
      return callArs(server, "POST", "items", fields);
    },
  };
}
