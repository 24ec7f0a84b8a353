import { symlink } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { clientWithRoles } from "../support/client.js";
import { buildPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { download, importSite, itemUrl, streamUrl, versionsFor, writeFiles } from "./import-site.js";
import { gallerySite, keyOf, sha256 } from "./site-dump.js";

const server = useServer(async () => ({ SLIPWAY_IMPORT_DIR: await newFolder() }));
const FORM = "application/x-www-form-urlencoded";
const ZERO_DATE = "0000-00-00 00:00:00";
let publisher;

/** A call as Release Maker makes it: JSON that is labelled as a form. */
async function call(method, path, fields, { token } = publisher) {
  const body = typeof fields === "string" ? fields : fields && JSON.stringify(fields);
  const headers = {
    "x-joomla-token": token,
    accept: "application/vnd.api+json",
    ...(body && { "content-type": FORM }),
  };
  const response = await server.request(`/api/index.php/v1/ars/${path}`, { method, headers, body });
  const document = JSON.parse((await response.text()) || "{}");
  const records = [document.data ?? []].flat().map((record) => record.attributes);
  return { status: response.status, error: document.errors?.[0].title, records, record: records[0], document };
}

async function save(type, record) {
  const answer = await (record.id ? call("PATCH", `${type}/${record.id}`, record) : call("POST", type, record));
  expect(answer.error).toBeUndefined();
  return answer.record;
}

/** The steps of a release script, which looks each record up, saves it unpublished, and publishes at the end. */
async function releaseScript(version, filename, bytes) {
  await writeFiles(server.settings.SLIPWAY_IMPORT_DIR, { [`repo/gallery/${filename}`]: bytes });
  const blank = { id: null, alias: null, created: null, checked_out_time: ZERO_DATE, hits: 0, language: "*" };
  const oldRelease = (await call("GET", `releases?category_id=1&search=version:${version}`)).record;
  const release = await save("releases", {
    ...(oldRelease ?? { ...blank, category_id: 1, version, access: 1 }),
    notes: "<p>New</p>",
    published: 0,
  });
  const oldItem = (await call("GET", `items?release_id=${release.id}&search=file:${filename}`)).record;
  const fields = { release_id: release.id, type: "file", filename, url: "", access: 1, published: 0 };
  const { id } = await save("items", {
    ...(oldItem ?? { ...blank, title: null, md5: null, environments: null }),
    ...fields,
  });
  expect(await server.text(streamUrl(7))).not.toContain(`<version>${version}<`);
  const item = await save("items", { ...(await call("GET", `items/${id}`)).record, published: 1 });
  await save("releases", { ...release, published: 1 });
  return item;
}

async function gallery(version, note = "") {
  return (await buildPackage({ type: "package", name: "gallery", version, dlid: true, extraFiles: { note } })).bytes;
}

const downloadedDigest = async (url) => {
  const location = (await server.request(url)).headers.get("location");
  return sha256(Buffer.from(await (await fetch(location)).arrayBuffer()));
};

beforeAll(async () => {
  await importSite(server, gallerySite());
  publisher = await clientWithRoles(server, ["PUBLISH"]);
});

describe("the JSON:API", () => {
  it("shows records by ARS's ids, and in ARS's words", async () => {
    expect((await call("GET", "items/22")).document.data).toMatchObject({
      type: "items",
      id: "22",
      attributes: { id: 22, release_id: 12, type: "file", alias: "gallery-1-1-0-pro-zip", updatestream: 7, access: 10 },
    });
    expect((await call("GET", "releases/12")).record).toMatchObject({
      category_id: 1,
      created: "2024-02-01 00:00:00",
      published: 1,
    });
    expect((await call("GET", "updatestreams")).records).toMatchObject([
      { id: 7, type: "packages", category: 1, client_id: 0 },
    ]);
    expect((await call("GET", "environments/3")).record).toMatchObject({ id: 3, xmltitle: "php/8.1" });
  });

  const ids = async (path) => (await call("GET", path)).records.map(({ id }) => id);

  it("pages lists", async () => {
    const { document } = await call("GET", "releases?category_id=1&page[limit]=2");
    expect(document.meta).toEqual({ "total-pages": 2 });
    expect(await ids(document.links.next.replace(/.*\/ars\//, ""))).toEqual([11]);
  });

  it("filters lists, where a prefixed search must match exactly", async () => {
    expect(await ids("releases?search=1.0&page[limit]=200")).toEqual([12, 11]);
    expect(await ids("releases?search=version:1.0")).toEqual([]);
    expect(await ids("releases?category_id=5")).toEqual([]);
    expect(await ids("items?search=link:https://cdn.example.com/manual.pdf")).toEqual([25]);
  });

  it("publishes a release script's file, with its item default and the platforms of the release before", async () => {
    const bytes = await gallery("1.2.0");
    const item = await releaseScript("1.2.0", "gallery-1.2.0-pro.zip", bytes);
    expect(item).toMatchObject({ title: "Professional", access: 10, updatestream: 7, sha256: sha256(bytes) });
    const xml = await server.text(streamUrl(7));
    for (const joomla of ["5.2.0", "5.3.0", "6.0.0"])
      expect(versionsFor(xml, joomla)).toEqual(expect.arrayContaining(["1.2.0", "1.1.0"]));
    expect(versionsFor(xml, "4.4.0")).not.toContain("1.2.0");
  });

  it("takes the new bytes when the script runs again, and keeps the file protected", async () => {
    const bytes = await gallery("1.2.0", "second");
    const { id } = await releaseScript("1.2.0", "gallery-1.2.0-pro.zip", bytes);
    expect(await download(server, itemUrl(id))).toBe("missing-key");
    expect(await downloadedDigest(itemUrl(id, keyOf(1)))).toBe(sha256(bytes));
  });

  it("takes the bytes on the disk when a published item names its file again", async () => {
    const [filename, bytes] = ["gallery-1.2.0-pro.zip", await gallery("1.2.0", "third")];
    await writeFiles(server.settings.SLIPWAY_IMPORT_DIR, { [`repo/gallery/${filename}`]: bytes });
    const { id } = (await call("GET", `items?search=file:${filename}`)).record;
    expect(await save("items", { id, type: "file", filename, published: 1 })).toMatchObject({ sha256: sha256(bytes) });
  });

  it("doesn't undo the yank of a file", async () => {
    const { id } = (await call("GET", "items?search=file:gallery-1.2.0-pro.zip")).record;
    await server.cli(["release", "yank", "gallery", "1.2.0", "--file", "gallery-1.2.0-pro.zip"]);
    await save("items", { id, published: 0 });
    expect((await call("PATCH", `items/${id}`, { published: 1 })).error).toContain("was yanked");
  });

  it("refuses a package of another version than its release", async () => {
    const filename = "gallery-1.3.0-pro.zip";
    await writeFiles(server.settings.SLIPWAY_IMPORT_DIR, { [`repo/gallery/${filename}`]: await gallery("1.2.0") });
    const release = await save("releases", { category_id: 1, version: "1.3.0" });
    expect((await call("POST", "items", { release_id: release.id, type: "file", filename })).error).toContain(
      "has the version 1.2.0, and the release is 1.3.0",
    );
  });

  it("refuses what needs a confirmation", async () => {
    expect(await call("PATCH", "items/25", { access: 1, confirm: true })).toMatchObject({
      status: 400,
      error: expect.stringMatching(/opens 1 file[^]*can't confirm/),
    });
  });

  it("takes a real form, and drops the checksums of a link that moves", async () => {
    const { record } = await call(
      "POST",
      "items",
      `release_id=12&access=1&type=link&alias=guide&url=https://cdn.example.com/a.pdf&sha256=${sha256("a")}&environments[]=4`,
    );
    expect(record).toMatchObject({ sha256: sha256("a"), environments: '["4"]' });
    expect(await save("items", { ...record, url: "https://cdn.example.com/b.pdf" })).toMatchObject({ sha256: "" });
    expect(await download(server, "/downloads/gallery/1-1-0/guide")).toBe("https://cdn.example.com/b.pdf");
    expect((await call("DELETE", `items/${record.id}`)).status).toBe(204);
    expect((await call("GET", `items/${record.id}`)).status).toBe(404);
  });

  it("takes files from the category's own directory, and from nowhere else", async () => {
    const root = server.settings.SLIPWAY_IMPORT_DIR;
    await writeFiles(root, { "repo/other/paid.zip": "paid" });
    await symlink(join(root, "repo/other/paid.zip"), join(root, "repo/gallery/link.zip"));
    for (const filename of ["../other/paid.zip", join(root, "repo/other/paid.zip"), "link.zip", "paid.zip", "a\0b"]) {
      expect(await call("POST", "items", { release_id: 12, type: "file", filename })).toMatchObject({
        status: 400,
        error: expect.stringContaining("has no file"),
      });
    }
  });

  it("lets only an admin see or set a directory", async () => {
    const { record } = await call("GET", "categories/1");
    expect(record.directory).toBe("");
    await save("categories", { ...record, title: "Gallery Suite" });
    expect((await call("GET", "categories/1", undefined, server)).record).toMatchObject({
      title: "Gallery Suite",
      directory: "repo/gallery",
    });
    expect((await call("PATCH", "categories/1", { directory: "repo/other" })).status).toBe(403);
    expect((await call("PATCH", "categories/1", { directory: "../etc" }, server)).status).toBe(400);

    const other = await save("categories", { title: "Other" });
    const release = await save("releases", { category_id: other.id, version: "1.0.0" });
    const item = { release_id: release.id, type: "file", filename: "paid.zip", access: 10 };
    expect((await call("POST", "items", item)).error).toContain("The category has no directory");
    const { category } = await server.query('{ category(alias: "other") { id } }');
    await server.act("arsDirectorySet", { categoryId: category.id, directory: "repo/other" });
    expect(await save("items", item)).toMatchObject({ sha256: sha256("paid") });
  });

  it("holds a token to its role and its categories", async () => {
    const reader = await clientWithRoles(server, ["READ"]);
    expect((await call("GET", "items/25", undefined, reader)).record).toMatchObject({ type: "link", url: "" });
    expect((await call("GET", "items?search=link:https://cdn.example.com/manual.pdf", undefined, reader)).status).toBe(
      403,
    );
    expect((await call("PATCH", "items/22", { access: 1 }, reader)).status).toBe(403);
    expect((await call("GET", "items", undefined, { token: "wrong" })).status).toBe(401);

    const { id } = await server.create("category", { title: "Own" });
    const limited = await clientWithRoles(server, ["PUBLISH"], [id]);
    expect((await call("GET", "releases", undefined, limited)).records).toEqual([]);
    expect((await call("PATCH", "items/22", { access: 1 }, limited)).status).toBe(404);
    expect((await call("DELETE", "items/22", undefined, limited)).status).toBe(403);
    expect((await call("POST", "releases", { category_id: 1, version: "9.0.0" }, limited)).status).toBe(403);
  });

  it.each([
    ["POST", "releases", { category_id: 1 }, 400, "version needs a value"],
    ["POST", "releases", { category_id: 1, version: "1.0.0" }, 400, "has a release 1.0.0 already"],
    ["POST", "releases", { category_id: 2, version: "3.0.0" }, 400, "category_id must be"],
    ["POST", "releases", { category_id: 1, version: "3.0.0", access: 99 }, 400, "No access level has the id 99"],
    ["POST", "releases", '{"version":', 400, "not valid JSON"],
    ["PATCH", "items/22", { environments: [99] }, 400, "No environment has the id 99"],
    ["PATCH", "items/22", { published: "yes" }, 400, "published must be a whole number"],
    ["DELETE", "releases/12", undefined, 409, "not empty"],
    ["GET", "items/abc", undefined, 404, "Resource not found"],
    ["GET", "items?page[limit]=-1", undefined, 400, "page[limit] must be"],
    ["POST", "updatestreams", {}, 404, "Resource not found"],
  ])("refuses %s %s %j", async (method, path, fields, status, message) => {
    expect(await call(method, path, fields)).toMatchObject({ status, error: expect.stringContaining(message) });
  });
});
