import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, signIn, visitorOf } from "./shop.js";

const server = useServer();
const stranger = () => visitorOf(server);
const addCategory = async (alias: string, more = {}) =>
  (await server.create("category", { alias, title: alias, ...more })).id;
const [free, pro] = [{ filename: "free.zip" }, { filename: "pro.zip", accessLevel: "pro" }];
const manual = { filename: "manual.pdf", environments: [] };
/** The version that a link with these words leads to. */
const targetOf = (html: string, words: string) => new RegExp(`href="[^"]*/([^"/]+)">${words}`).exec(html)?.[1];

let customers = 0;
const signedIn = async (...levels: string[]) => {
  const { email } = await addCustomer(
    server,
    `buyer${++customers}@example.com`,
    ...levels.map((accessLevel) => ({ accessLevel })),
  );
  return signIn(server, email);
};

beforeAll(async () => {
  for (const alias of ["pro", "testers"]) await server.create("accessLevel", { alias, title: alias });
});

describe.each([true, false])(
  "where the latest release is paid, and showLinksWithoutAccess is %s",
  (showLinksWithoutAccess) => {
    const alias = `mixed-${showLinksWithoutAccess}`;
    beforeAll(async () => {
      const id = await addCategory(alias, { showLinksWithoutAccess });
      await addRelease(server, id, { version: "1.0.0", items: [free, pro] });
      await addRelease(server, id, { version: "1.0.1", items: [pro, manual] });
    });

    it("leads a stranger to the newest free package, and marks what is free and what is paid", async () => {
      const { open } = stranger();
      expect(targetOf((await open("/")).html, `Get it<span class="unseen">: ${alias}`)).toBe("1.0.0");
      const { html, words } = await open(`/releases/${alias}`);
      expect(targetOf(html, "Get version")).toBe("1.0.0");
      expect(words).toMatch(/Any PHP 5\.x 1\.0\.0/);
      expect(words).toMatch(/Atom feed 1\.0\.1 Paid .* 1\.0\.0 Free Paid Joomla 5\.x/);
      expect((await open(`/releases/${alias}/1.0.1`)).words).toContain(
        `The newest release that you can download is ${alias} 1.0.0`,
      );
      const older = await open(`/releases/${alias}/1.0.0`);
      expect(older.words).toContain(`newer release: ${alias} 1.0.1. It needs a subscription.`);
      expect(older.html).toContain('name="dlid"');
      expect(older.html.includes("pro.zip")).toBe(showLinksWithoutAccess);
    });

    it("knows a customer on every page, and lets them download there", async () => {
      const { open } = await signedIn("pro");
      expect(targetOf((await open("/")).html, `Get it<span class="unseen">: ${alias}`)).toBe("1.0.1");
      expect(targetOf((await open(`/releases/${alias}`)).html, "Get version")).toBe("1.0.1");
      const { html } = await open(`/releases/${alias}/1.0.1`);
      expect(html).not.toContain('name="dlid"');
      const [link] = /(?<=href=")[^"]*pro\.zip/.exec(html) ?? [""];
      expect((await open((await open(link)).location)).location).toBe("https://cdn.example.com/real/pro.zip");
      for (const path of ["/", `/releases/${alias}`, "/none"])
        expect((await open(path)).html, path).toContain("Sign out");
    });
  },
);

it("shows hidden files beside a free one to a key that is typed there", async () => {
  const { key } = await addCustomer(server, "typist@example.com", { accessLevel: "pro" });
  const { open, post } = stranger();
  expect((await open("/releases/mixed-false/1.0.0")).words).toContain("This release has more files for customers");
  const { html } = await post("/releases/mixed-false/1.0.0", { dlid: key });
  expect(html).toContain(`pro.zip?dlid=${key}`);
  expect(html).not.toContain("more files");
});

it("keeps a customer's pages from every cache, every other visitor and every frame", async () => {
  const id = await addCategory("inner", { accessLevel: "pro" });
  await addRelease(server, id, { version: "1.0.0" });
  await addRelease(server, id, { version: "2.0.0-beta1", audience: "testers" });
  const open = await addCategory("open");
  await addRelease(server, open, { version: "1.0.0" });
  await addRelease(server, open, { version: "3.0.0-beta1", audience: "testers" });

  const [tester, buyer] = [await signedIn("pro", "testers"), await signedIn("pro")];
  const paths = [
    "/",
    "/account",
    "/releases/inner",
    "/releases/inner/2.0.0-beta1",
    "/releases/open",
    "/releases/open/3.0.0-beta1",
  ];
  async function seenBy(visitor, init = {}) {
    let all = "";
    for (const path of paths) all += (await visitor.open(path, init)).words;
    return ["inner 1.0.0", "2.0.0-beta1", "3.0.0-beta1"].filter((text) => all.includes(text));
  }
  // Each looks before and after the others, so that whatever one left in a cache would show.
  for (let round = 0; round < 2; round++) {
    expect(await seenBy(tester)).toEqual(["inner 1.0.0", "2.0.0-beta1", "3.0.0-beta1"]);
    expect(await seenBy(stranger())).toEqual([]);
    expect(await seenBy(buyer)).toEqual(["inner 1.0.0"]);
  }
  expect((await tester.open("/account")).words).toMatch(/Your downloads .*inner 2\.0\.0-beta1 .*open 3\.0\.0-beta1/);

  const etag = (await stranger().open("/")).headers.get("etag");
  for (const path of paths) {
    const { status, headers } = await tester.open(path, { headers: { "if-none-match": etag } });
    expect([status, headers.get("cache-control"), headers.get("etag")], path).toEqual([200, "private, no-store", null]);
    expect(headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
  }
  expect((await stranger().open("/")).headers.get("vary")).toBe("Accept-Encoding, Cookie");
  expect((await tester.open("/releases/open.atom")).html).not.toContain("beta");
  const framed = await tester.open("/releases/open/1.0.0", { headers: { "sec-fetch-dest": "iframe" } });
  expect(framed.html).toBe((await stranger().open("/releases/open/1.0.0")).html);
});

it("tells builds with one title apart in the account", async () => {
  const build = (major: number) => ({
    ...pro,
    title: "Pro",
    filename: `pro-j${major}.zip`,
    environments: [`joomla/${major}`],
  });
  await addRelease(server, await addCategory("builds"), { version: "1.0.0", items: [build(4), build(5)] });
  expect((await (await signedIn("pro")).open("/account")).words).toMatch(
    /Pro pro-j4\.zip Joomla 4\.x .* Pro pro-j5\.zip Joomla 5\.x/,
  );
});

it("says what a newer release needs, and invents no version of Joomla", async () => {
  const id = await addCategory("moving");
  const needs = {
    "1.0.0": ["joomla/4"],
    "1.3.0": ["joomla/4.4"],
    "1.4.0": ["joomla/4.4"],
    "2.1.0": ["joomla/5", "php/8.1"],
    "3.0.0-alpha1": ["joomla/6", "php/8.1"],
  };
  for (const [version, environments] of Object.entries(needs))
    await addRelease(server, id, { version, items: [{ environments }] });
  const { open } = stranger();
  expect((await open("/releases/moving/1.3.0")).words).toContain(
    "moving 2.1.0. It needs Joomla 5.x. It needs PHP 8.1 or later. The newest for Joomla 4.4 is 1.4.0.",
  );
  expect((await open("/releases/moving/1.4.0")).words).not.toContain("The newest for");
  expect((await open("/releases/moving")).words).toContain(
    "6.x 3.0.0-alpha1 Alpha None 5.x 2.1.0 None 4.4 1.4.0 1.4.0 4.0 – 4.3 1.0.0 1.0.0 Releases",
  );
});

it("names only the last minor version where a range starts there", async () => {
  const id = await addCategory("open-ended");
  await addRelease(server, id, { version: "1.0.0", items: [{ environments: ["joomla/4.4+"] }] });
  await addRelease(server, id, { version: "2.0.0", items: [{ environments: ["joomla/5+"] }] });
  expect((await stranger().open("/releases/open-ended")).words).toContain("5.0 and later 2.0.0 4.4 1.0.0 Releases");
});

it("searches many releases, and numbers their pages", async () => {
  const id = await addCategory("long");
  for (let patch = 0; patch < 41; patch++)
    await server.act(
      "releasePublish",
      await server.create("release", { categoryId: id, version: `1.0.${patch}` }).then(({ id }) => ({ id })),
    );
  const { open } = stranger();
  expect((await open("/releases/long")).html).toMatch(
    /href="[^"]*long\?page=3#releases"><span class="unseen">Page <\/span>3/,
  );
  const found = (await open("/releases/long?search=+v1.0.4")).words.split("Filter Clear")[1];
  expect(found.match(/1\.0\.\d+/g)).toEqual(["1.0.40", "1.0.4"]);
  expect((await open("/releases/long?search=9.9")).words).toContain("No release matches");
});

it("leads from /releases to the list of products", async () => {
  expect((await stranger().open("/releases")).location).toBe("/");
  expect((await stranger().open("/releases/?lang=de")).location).toBe("/?lang=de");
});
