import { beforeAll, describe, expect, it } from "vitest";
import { findStreamIdByArsUrl } from "../../src/ars/ars-ids.js";
import { servedPastRouter } from "../support/routing.js";
import { useServer } from "../support/server.js";
import { statementsOf } from "../support/statements.js";
import { ARS, download, importSite, streamUrl } from "./import-site.js";
import { fileItem, gallerySite, keyOf, menuItem, release } from "./site-dump.js";

const server = useServer();
const PRO = "gallery-1.1.0-pro.zip";
const ITEM = "gallery-1-1-0-pro-zip";
const feedOf = (id) => `view=update&layout=stream&stream_id=${id}&format=xml`;

function siteWithMenu() {
  const site = gallerySite();
  // Its release and its item have the aliases of the gallery's, so only the menu item tells them apart.
  site.ars_categories.push({ id: 2, title: "Forum", alias: "forum", directory: "repo/forum" });
  site.ars_releases.push(release(15, "1.1.0", { category_id: 2 }));
  site.ars_items.push(fileItem(27, 15, "forum.zip", { alias: ITEM, updatestream: 8, environments: "[2]" }));
  site.ars_updatestreams.push({ id: 8, name: "Forum", alias: "forum", element: "pkg_forum", category: 2 });
  const menu = [
    menuItem(100, "downloads", "view=categories&layout=repository"),
    menuItem(101, "products/pictures", "view=releases&category_id=1"),
    menuItem(102, "products/pictures/feed", feedOf(7)),
    menuItem(103, "board", "view=Category", { params: '{"catid":"2"}' }),
    menuItem(104, "current", "view=items&release_id=12"),
    menuItem(105, "old-feed", "view=Updates&layout=stream", { params: '{"streamid":7}' }),
    menuItem(106, "live", "view=update&layout=ini&stream_id=7&format=ini"),
    menuItem(107, "all", "view=update&layout=all&format=xml"),
    menuItem(108, "bundles", "view=update&layout=category&category=packages&format=xml"),
    menuItem(109, "news", feedOf(7), { language: "en-GB" }),
    menuItem(110, "news", feedOf(8), { language: "de-AT" }),
    { id: 111, path: "shortcut", type: "alias", link: "index.php?Itemid=", params: '{"aliasoptions":"102"}' },
    menuItem(112, "keys", "view=dlidlabels"),
    menuItem(113, "загрузки", "view=releases&category_id=1"),
    menuItem(114, "files", "view=releases&category_id=1"),
    menuItem(115, "releases", "view=categories"),
    menuItem(116, "start", "view=releases&category_id=2", { home: 1 }),
    menuItem(120, "updates", feedOf(7)),
    menuItem(121, "trashed", feedOf(7), { published: -2 }),
    menuItem(122, "retired", feedOf(99)),
    menuItem(123, "backend", "view=items", { client_id: 1 }),
    { id: 124, path: "blog", link: "index.php?option=com_content&view=category&id=1" },
  ];
  const languages = [
    { lang_code: "en-GB", sef: "en" },
    { lang_code: "de-AT", sef: "austria" },
  ];
  return { ...site, menu, languages, modules_menu: [{ moduleid: 1, menuid: 102 }] };
}

let report;
beforeAll(async () => void (report = await importSite(server, siteWithMenu())));

const GALLERY = "/streams/gallery-pro.xml";
const FORUM = "/streams/forum.xml";
const feeds = [
  ["/products/pictures/feed?format=xml", GALLERY],
  ["/products/pictures/feed", GALLERY],
  ["/products/pictures/feed.xml", GALLERY],
  ["/products/pictures/feed.html?format=xml", GALLERY],
  ["/products/pictures/feed/extension.xml", GALLERY],
  ["/products/pictures/feed?format=xml/extension.xml", GALLERY],
  ["/products/pictures/feed?view=update&amp;task=stream&amp;id=0", GALLERY],
  ["/products/pictures/feed?id=8", FORUM],
  [`/products/pictures/feed?format=xml&dlid=${keyOf(1)}`, `${GALLERY}?dlid=${keyOf(1)}`],
  ["/products/pictures/feed.ini", "/streams/gallery-pro.ini?min-maturity=dev"],
  ["/index.php/products/pictures/feed?format=xml", GALLERY],
  ["/index.php/en/Products/Pictures/Feed/", GALLERY],
  [`${ARS}&Itemid=102`, GALLERY],
  [`${ARS}&amp;Itemid=102&amp;format=xml`, GALLERY],
  [`${ARS}&${feedOf(8)}&Itemid=102`, FORUM],
  [`${streamUrl(8)}&Itemid=101`, FORUM],
  ["/index.php?Itemid=102", GALLERY],
  ["/?Itemid=102", GALLERY],
  ["/?option=com_ars&Itemid=110", FORUM],
  ["/component/ars/?Itemid=102", GALLERY],
  ["/component/ars/update?task=stream&format=xml&id=8", FORUM],
  ["/downloads?view=update&task=stream&format=xml&id=8", FORUM],
  ["/old-feed?format=xml", GALLERY],
  ["/shortcut", GALLERY],
  ["/live", "/streams/gallery-pro.ini?min-maturity=dev"],
  ["/all?format=xml", "/updates.xml"],
  ["/bundles.xml", "/updates/packages.xml"],
  ["/en/news?format=xml", GALLERY],
  ["/austria/news?format=xml", FORUM],
  ["/news?format=xml&lang=austria", FORUM],
  ["/index.php/updates.xml", GALLERY],
];

const downloads = [
  [`/products/pictures/1-1-0/${ITEM}?format=zip`, PRO],
  [`/index.php/en/products/pictures/1-1-0/${ITEM}.zip?`, PRO],
  [`/board/1-1-0/${ITEM}?format=raw`, "forum.zip"],
  [`/current/${ITEM}?format=zip`, PRO],
  [`/downloads/forum/1-1-0/${ITEM}?format=zip`, "forum.zip"],
  [`${encodeURI("/загрузки")}/1-1-0/${ITEM}?`, PRO],
  [`/files/1-1-0/${ITEM}?`, PRO],
  [`/releases/gallery/1-1-0/${ITEM}?`, PRO],
  ["/releases?view=update&task=download&format=raw&id=7", "gallery-2.0.0.b1-pro.zip"],
  [`/component/ars/item/${ITEM}?category_id=2&release_id=15&Itemid=124`, "forum.zip"],
  ["/products/pictures/feed?task=download&format=raw", "gallery-2.0.0.b1-pro.zip"],
];

describe("the URLs of menu items", () => {
  it.each(feeds)("answers %s as %s, cold and warm", async (old, own) => {
    const expected = await server.text(own);
    expect([await server.text(old), await server.text(old)]).toEqual([expected, expected]);
  });

  it.each([...downloads, [`/1-1-0/${ITEM}?`, "forum.zip"], [`/en/1-1-0/${ITEM}?`, "forum.zip"]])(
    "downloads %s",
    async (url, file) => expect(await download(server, `${url}&dlid=${keyOf(1)}`)).toBe(file),
  );

  it.each([
    [`/products/pictures/1-1-0/${ITEM}`, "missing-key"],
    [`/current/${ITEM}?dlid=${keyOf(4)}`, "not-entitled"],
    ["/board/1-0-0/gallery-1-0-0-pro-zip", 404],
    ["/current/gallery-1-0-0-pro-zip", 404],
    ["/trashed?format=xml", 404],
    ["/blog", 404],
    ["/streams/shortcut.xml", 404],
    ["/index.php?option=com_users&Itemid=102", 404],
  ])("refuses %s", async (url, outcome) => {
    expect(await download(server, url)).toBe(outcome);
  });

  it.each([
    ["/downloads", "/"],
    ["/downloads/forum", "/releases/forum"],
    ["/releases/forum.html", "/releases/forum"],
    ["/en/products/pictures.html", "/releases/gallery"],
    [`${ARS}&Itemid=103`, "/releases/forum"],
    ["/board/1-1-0", "/releases/forum/1.1.0"],
    ["/current", "/releases/gallery/1.1.0"],
    [`${ARS}&view=release&id=11&Itemid=104`, "/releases/gallery/1.0.0"],
    ["/keys/5", "/account"],
  ])("sends the page %s to %s", async (url, path) => {
    expect((await server.request(url)).headers.get("location")).toBe(server.url + path);
  });

  it("serves a warm feed past the router, and asks the database nothing", async () => {
    const urls = ["/shortcut?format=xml", "/index.php?Itemid=102", "/bundles.xml"];
    const askAll = () => Promise.all(urls.map(server.text));
    await askAll();
    expect(await statementsOf(server, askAll)).toBe(0);
    expect(await servedPastRouter(server, urls)).toEqual([true, true, true]);
  });

  it("knows the stream of a package that names one", async () => {
    const { updateStream } = await server.query('{ updateStream(alias: "forum") { id } }');
    const found = await findStreamIdByArsUrl(server.db, "https://www.example.com/austria/news?format=xml");
    expect(String(found)).toBe(updateStream.id);
  });
});

describe("the report", () => {
  it("lists what answers", () => {
    expect(report.answeredUrls).toEqual(
      expect.arrayContaining([
        "/products/pictures (Itemid 101): the category gallery, with downloads at /products/pictures/RELEASE/ITEM.",
        "/products/pictures/feed?format=xml (Itemid 102): the XML of the stream gallery-pro.",
        "/austria/news?format=xml (Itemid 110): the XML of the stream forum.",
        `${streamUrl(8)}: the XML of the stream forum.`,
      ]),
    );
  });

  it("lists what can't, with the cause", () => {
    expect(report.unansweredUrls).toEqual([
      "/updates.xml: it is one of the server's own addresses. Have your web server pass it on as /index.php/updates.xml.",
      "/retired (Itemid 122): stream 99 is not in the import, so the feed is empty.",
      "/trashed (Itemid 121): the menu item is not published, so it didn't answer in ARS either.",
    ]);
  });

  it("gives the web server a pattern for ARS's URLs and no others", () => {
    const pattern = new RegExp(report.webServerPattern, "i");
    const urls = [...feeds, ...downloads].map(([url]) => url).filter((url) => !url.includes("option=com_ars"));
    expect(urls.filter((url) => !pattern.test(url))).toEqual([]);
    const others = [
      "/",
      "/blog",
      "/products",
      "/newsletter",
      "/index.php?Itemid=1020",
      "/?option=com_users&Itemid=102",
    ];
    expect(others.filter((url) => pattern.test(url))).toEqual([]);
  });
});

describe("later", () => {
  it("a path that is attached to a stream wins, also over a warm feed", async () => {
    await server.text("/old-feed");
    const { updateStream } = await server.query('{ updateStream(alias: "forum") { id } }');
    await server.act("updateStreamPathAttach", { id: updateStream.id, path: "/old-feed" });
    const expected = await server.text(FORUM);
    for (const url of ["/old-feed", "/old-feed?format=xml", "/old-feed?format=xml"]) {
      expect(await server.text(url)).toBe(expected);
    }
  });

  it("an import follows a menu item that changed, and keeps the paths that are gone", async () => {
    const menu = [menuItem(102, "moved", feedOf(7)), menuItem(130, "shortcut", feedOf(8))];
    const { answeredUrls, unansweredUrls } = await importSite(server, { ...siteWithMenu(), menu });
    for (const [old, own] of [
      ["/moved", GALLERY],
      ["/products/pictures/feed", GALLERY],
      ["/?Itemid=102", GALLERY],
      ["/shortcut", FORUM],
      ["/austria/news", FORUM],
    ]) {
      expect(await server.text(old), old).toBe(await server.text(own));
    }
    expect(answeredUrls).toContainEqual(expect.stringContaining("/products/pictures/feed?format=xml (a former path)"));
    expect(unansweredUrls).toContainEqual(expect.stringContaining("/old-feed: it is attached to a stream"));
  });
});
