import { expect, it, onTestFinished } from "vitest";
import { importSite, streamUrl } from "../ars/import-site.js";
import { fileItem, gallerySite, keyOf, menuItem, release, sha256 } from "../ars/site-dump.js";
import { buildPackage } from "../support/packages.js";
import { startTestServer } from "../support/server.js";
import { aboutJoomla, installInJoomla } from "./support/site.js";

it.each([
  streamUrl(7),
  "/en/updates/gallery?format=xml",
  "/index.php/updates/gallery.xml",
  "/index.php?option=com_ars&Itemid=102",
])("updates through %s with an old add-on ID, on a Joomla that only liar mode claimed", async (path) => {
  const server = await startTestServer();
  onTestFinished(server.stop);
  const build = (version) =>
    buildPackage({
      type: "package",
      name: "gallery",
      version,
      dlid: true,
      updateServer: { url: server.url + path },
    });
  const [installed, next] = [await build("1.0.0"), await build("1.1.0")];
  const previousMajor = parseInt((await aboutJoomla()).joomla) - 1;
  const filename = "gallery-1.1.0-pro.zip";
  const site = {
    ...gallerySite(),
    ars_environments: [{ id: 1, xmltitle: `joomla/${previousMajor}.4` }],
    menu: [menuItem(102, "updates/gallery", "view=update&layout=stream&stream_id=7&format=xml")],
    ars_releases: [release(12, "1.1.0")],
    ars_items: [
      fileItem(22, 12, filename, { updatestream: 7, access: 10, environments: "[1]", sha256: sha256(next.bytes) }),
    ],
  };
  await importSite(server, site, { files: { [`repo/gallery/${filename}`]: next.bytes } });
  const extension = await installInJoomla(installed);

  await extension.enterDownloadId(`101:${keyOf(6)}`);
  expect(await extension.findUpdates()).toEqual({ offered: ["1.1.0"], problems: [] });
  expect((await extension.update()).updated).toBe(false);

  await extension.enterDownloadId(`101:${keyOf(5)}`);
  await extension.findUpdates();
  expect(await extension.update()).toEqual({ updated: true, problems: [] });
  expect(await extension.version()).toBe("1.1.0");
});
