import { expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { importSite } from "./import-site.js";
import { gallerySite, siteFiles } from "./site-dump.js";

const server = useServer();

it("moves a release's items with it as an edit of each, out of the stream that stays behind", async () => {
  const site = gallerySite();
  await importSite(server, site, { files: siteFiles(site) });
  const query = "{ items { nodes { filename revision excludedFromStreams release { version category { alias } } } } }";
  const itemsOfRelease = async () =>
    (await server.query(query)).items.nodes.filter((item) => item.release.version === "1.1.0");
  const before = await itemsOfRelease();

  site.ars_categories.push({ id: 2, title: "Archive", alias: "archive", directory: "repo/gallery" });
  site.ars_releases.find(({ id }) => id === 12).category_id = 2;
  const { counts } = await importSite(server, site, { files: siteFiles(site) });

  const after = await itemsOfRelease();
  expect(before.length).toBeGreaterThan(0);
  expect(counts.items.updated).toBe(before.length);
  expect(after).toEqual(
    before.map(({ filename, revision }) => ({
      filename,
      revision: revision + 1,
      excludedFromStreams: true,
      release: { version: "1.1.0", category: { alias: "archive" } },
    })),
  );
});
