// The account's forms, sent twice, late and from another tab, with no script to guard them.
import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../../support/server.js";
import { addCustomer, DAY_MS, signIn, signInLink, visitorOf } from "./shop.js";

const server = useServer();

let customers = 0;
async function signedIn(...entitlements: object[]) {
  const customer = await addCustomer(server, `buyer${++customers}@example.com`, ...entitlements);
  const visitor = await signIn(server, customer.email);
  const keys = async () =>
    (
      await server.query(
        `{ downloadIds(first: 100, filter: { customerId: "${customer.id}", primary: false }) { nodes { id key label enabled custom accessLevel { alias } } } }`,
      )
    ).downloadIds.nodes;
  const addOn = async (more = {}) =>
    `/account/download-ids/${(await server.create("downloadId", { customerId: customer.id, label: "Shop", ...more })).id}`;
  /** Sends one form three times at once, and once more afterwards. Answers with the one place that all lead to. */
  async function sendOften(path: string, fields = {}) {
    const send = () => visitor.post(path, fields);
    const answers = [...(await Promise.all([send(), send(), send()])), await send()];
    expect(answers.map(({ status, location }) => [status, location])).toEqual(
      answers.map(() => [303, answers[0].location]),
    );
    return visitor.open(answers[0].location);
  }
  return { ...customer, ...visitor, keys, addOn, sendOften };
}

/** What a page's forms post if nothing is changed. */
const fieldsOn = ({ html }: { html: string }) =>
  Object.fromEntries(
    [...html.matchAll(/name="(csrf|was\.[\w.]+)" value="([^"]*)"/g)].flatMap(([, name, value]) => [
      [name, value],
      [name.replace("was.", ""), value],
    ]),
  );

beforeAll(async () => {
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  await server.create("accessLevel", { alias: "everything", title: "Everything", includes: ["pro"] });
  for (const key of ["company", "town"])
    await server.create("fieldDefinition", { recordKind: "CUSTOMER", key, label: key, type: "customer-text" });
});

describe("a form that is sent several times", () => {
  it("signs in, though the browser dropped the first answer, but not again after signing out", async () => {
    const { email } = await addCustomer(server, "twice@example.com");
    const link = await signInLink(server, email);
    const { open, post, pressSignIn, cookies, csrf } = visitorOf(server);
    await open(link);
    const form = { csrf: csrf(), token: link.split("=")[1] };
    expect((await Promise.all([pressSignIn(link), pressSignIn(link)])).map(({ status }) => status)).toEqual([303, 303]);
    cookies.delete("slipway_session");
    for (let press = 0; press < 2; press++) expect((await pressSignIn(link)).location).toBe("/account");
    expect((await open("/account")).words).toContain(email);

    for (let press = 0; press < 2; press++)
      expect((await post("/account/sign-out")).words).toContain("You are signed out");
    expect((await post("/account/sign-in", form)).status).toBe(403);
  });

  it("makes one add-on ID, and another when the form is filled in anew", async () => {
    const { sendOften, keys, open, post } = await signedIn();
    const { words } = await sendOften("/account/download-ids/new", { label: "Shop" });
    const made = await keys();
    expect([made.length, words]).toEqual([1, expect.stringMatching(`is ready.*${made[0].key}`)]);
    await open("/account/download-ids/new");
    await post("/account/download-ids/new", { label: "Shop" });
    expect(await keys()).toHaveLength(2);
  });

  it("regenerates once, and deletes with no error", async () => {
    const { sendOften, keys, addOn } = await signedIn();
    const { words } = await sendOften(`${await addOn()}/regenerate`);
    const [, next, ...more] = await keys();
    expect([more, words]).toEqual([[], expect.stringMatching(`This is the new Download ID.*${next.key}`)]);
    expect((await sendOften(`/account/download-ids/${next.id}/delete`)).words).toContain("The add-on ID is deleted.");
  });

  it("is refused each time if it is faulty", async () => {
    const { post, csrf } = await signedIn();
    const form = { csrf: csrf(), label: "" };
    const answers = await Promise.all([1, 2, 3].map(() => post("/account/download-ids/new", form)));
    expect(answers.map(({ status }) => status)).toEqual([422, 422, 422]);
  });
});

describe("Back", () => {
  it("shows no notice a second time, nor one that the address alone claims", async () => {
    const { open, post, addOn } = await signedIn();
    const path = await addOn();
    const { location } = await post(`${path}/disable`);
    expect((await open(location)).html).toContain('role="status"');
    await post(`${path}/enable`);
    for (const url of [location, `${path}?done=regenerated`, `${path}?done=%00`])
      expect([(await open(url)).status, (await open(url)).html.includes('role="status"')]).toEqual([200, false]);
  });

  it("leads from a regenerated ID to the one in its place, and says that a deleted one is gone", async () => {
    const { open, post, addOn } = await signedIn();
    const first = await addOn();
    await addOn({ label: "Other" });
    let path = first;
    for (let round = 0; round < 2; round++) path = (await post(`${path}/regenerate`)).location.split("?")[0];
    expect((await open(first)).location).toBe(path);
    await post(`${path}/delete`);
    for (const url of [first, path]) expect((await open(url)).words).toMatch(/it has been deleted.*Go to your account/);
  });
});

describe("a stale form", () => {
  it("keeps the limit that another tab has set", async () => {
    const { open, post, addOn, keys } = await signedIn({ accessLevel: "pro" });
    const path = await addOn();
    const [one, other] = [fieldsOn(await open(path)), fieldsOn(await open(path))];
    await post(path, { ...one, accessLevel: "pro" });
    expect((await post(path, { ...other, label: "Renamed" })).status).toBe(303);
    expect(await keys()).toMatchObject([{ label: "Renamed", accessLevel: { alias: "pro" } }]);
  });

  it("asks before it replaces what another tab typed into the same field, and keeps the other fields", async () => {
    const { id, open, post } = await signedIn();
    const stored = async () => (await server.query(`{ customer(id: "${id}") { custom } }`)).customer.custom;
    const stale = fieldsOn(await open("/account"));
    await server.update("customer", id, { custom: { company: "First", town: "Leiden" } });
    const refused = await post("/account", { ...stale, "custom.company": "Second" });
    expect([refused.status, refused.words]).toEqual([422, expect.stringContaining("changed elsewhere, to “First”")]);
    expect(refused.html).toContain('value="Second"');
    expect(await stored()).toEqual({ company: "First", town: "Leiden" });
    await post("/account", { ...fieldsOn(refused), "custom.company": "Second" });
    expect(await stored()).toEqual({ company: "Second", town: "Leiden" });
  });

  it("neither regenerates nor deletes the ID that has replaced its own", async () => {
    const { open, post, addOn, keys } = await signedIn();
    const path = await addOn();
    const stale = fieldsOn(await open(path));
    await open(path);
    await post(`${path}/regenerate`);
    const before = await keys();
    for (const action of ["regenerate", "delete"])
      expect((await open((await post(`${path}/${action}`, stale)).location)).words).toContain("nothing was changed");
    expect(await keys()).toEqual(before);
  });
});

it("keeps a disabled add-on ID disabled when it is regenerated", async () => {
  const { open, post, addOn, keys } = await signedIn();
  const path = await addOn({ enabled: false });
  expect((await open(path)).words).toContain("The new one is disabled too");
  await post(`${path}/regenerate`);
  expect((await keys()).map(({ enabled }) => enabled)).toEqual([false, false]);
});

describe("an ID that the vendor disabled", () => {
  it("can't be enabled by its customer, who is offered a new primary ID", async () => {
    const { open, post, key, keyId } = await signedIn();
    await server.update("downloadId", keyId, { enabled: false });
    const path = `/account/download-ids/${keyId}`;
    for (const { html, words } of [await open("/account"), await open(path)]) {
      expect(words).toMatch(/We have disabled this ID.*the new one works at once.*Replace it with a new ID/);
      expect([html.includes("/enable"), html.includes(`${path}/regenerate`)]).toEqual([false, true]);
    }
    expect((await post(`${path}/enable`)).status).toBe(422);
    const { words } = await open((await post(`${path}/regenerate`)).location);
    expect([words.includes("Your primary Download ID Enabled"), words.includes(key)]).toEqual([true, false]);
    expect((await server.query(`{ downloadId(id: "${keyId}") { enabled } }`)).downloadId.enabled).toBe(false);
  });

  it.each([
    ["vendor customer", false],
    ["customer vendor", false],
    ["customer enable vendor", false],
    ["customer rename", true],
    ["vendor enable customer", true],
  ])("is told from one that the customer disabled: %s", async (steps, mayEnable) => {
    const { post, addOn, keys } = await signedIn();
    const path = await addOn();
    const changes = { vendor: { enabled: false }, enable: { enabled: true }, rename: { label: "Other" } };
    for (const step of steps.split(" "))
      await (step === "customer"
        ? post(`${path}/disable`)
        : server.update("downloadId", path.split("/").pop(), changes[step]));
    await post(`${path}/enable`);
    expect(await keys()).toMatchObject([{ enabled: mayEnable }]);
  });

  it("is replaced by an add-on ID that the customer can enable", async () => {
    const { post, addOn, keys } = await signedIn();
    const { location } = await post(`${await addOn({ enabled: false })}/regenerate`);
    await post(`${location.split("?")[0]}/enable`);
    expect((await keys()).map(({ enabled }) => enabled)).toEqual([false, true]);
  });
});

it("doesn't ask to renew what a bundle covers for longer, but does the other way round", async () => {
  const ending = (accessLevel: string, days: number) => ({
    accessLevel,
    expiresAt: new Date(server.now() + days * DAY_MS).toISOString(),
  });
  const wordsFor = async (...entitlements: object[]) =>
    (await (await signedIn(...entitlements)).open("/account")).words;
  expect(await wordsFor(ending("pro", 10), ending("everything", 365))).not.toContain("Ends soon");
  expect(await wordsFor(ending("pro", 365), ending("everything", 10))).toContain("Everything Ends soon");
});

it("keeps the customer's place among many add-on IDs, and finds a key that is pasted with a prefix", async () => {
  const { open, post, addOn, keys } = await signedIn();
  for (let site = 1; site <= 51; site++) await addOn({ label: `Site ${site}` });
  const attribute = (html: string, pattern: RegExp) => pattern.exec(html)?.[1].replaceAll("&amp;", "&") ?? "";
  const list = await open("/account?search=site&page=3");
  const { html } = await open(attribute(list.html, /href="([^"]*)">Site 51/));
  expect(attribute(html, /href="([^"]*)">Your account/)).toBe("/account?search=site&page=3#add-ons");
  const { location } = await post(attribute(html, /action="([^"]*\/delete[^"]*)"/));
  expect(location).toBe("/account?done=deleted&search=site&page=3#add-ons");
  expect((await open(location)).words).toMatch(/is deleted\. Add-on IDs 50 .*Site 50 .*Page 2 of 2/);

  const [{ key, label }] = await keys();
  const { words } = await open(`/account?search=${encodeURIComponent(`12:${key.toUpperCase()}\u200b`)}`);
  expect(words.match(/Site \d+/g)).toEqual([label, label]);
});
