import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { download, importSite, itemUrl } from "../../ars/import-site.js";
import { gallerySite, keyOf } from "../../ars/site-dump.js";
import { visitorOf } from "../../delivery/pages/shop.js";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { useMailbox } from "../../support/mailbox.js";
import { unzip } from "../../support/packages.js";
import { newFolder } from "../../support/places.js";
import { skipPhp } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { BASIC, changed, deleted, list, page, PRO, roster, sign, user } from "./events/joomla.js";
import { connectShop, customerOf, DAY, entitlementsOf, newEmail, SECRET } from "./shop.js";

const mailbox = useMailbox();
const server = useServer(async () => mailbox.settings);

let time = 1_000_000;
const later = () => (time += 1000);

async function connectSite(input = {}, levels = undefined) {
  levels ??= { basic: await createLevel(server), pro: await createLevel(server) };
  const products = [
    { externalId: String(BASIC), accessLevel: levels.basic },
    { externalId: String(PRO), accessLevel: levels.pro, maxSites: 3 },
  ];
  const shop = await connectShop(server, "JOOMLA", { levels, products, earlierSource: null, ...input });
  function askForSignIn(message, { secret = SECRET, now = server.now() } = {}) {
    const body = JSON.stringify(message);
    return server.request(`/shops/${shop.alias}/sign-in`, { method: "POST", headers: sign(body, secret, now), body });
  }
  /** The address of the customer whose account the menu link opens, or null for none. */
  async function accountOf(id, more = {}) {
    const { url } = await (await askForSignIn({ type: "sign-in", id, ...more })).json();
    return url === `${server.url}/account`
      ? null
      : /[\w.-]+@(example\.com|shop\.invalid)/.exec((await visitorOf(server).open(url)).words)[0];
  }
  return { ...shop, askForSignIn, accountOf };
}

const levelsOf = async (email) =>
  ((await entitlementsOf(server, email)) ?? []).filter(({ status }) => status === "ACTIVE").map(({ level }) => level);

it("leads from joining a group through a mail and the account page to a download, a refusal and a renewal", async () => {
  const [shop, product, email] = [await connectSite(), await createProduct(server), newEmail()];
  const { item, url } = await product.publish("1.0.0", { accessLevel: shop.pro });
  await shop.send(changed(later(), user(42, email, [])));
  expect(await customerOf(server, email)).toBeNull();
  await shop.send(changed(later(), user(42, email, [PRO])));

  const [{ signInUrl }, visitor] = [await mailbox.next(email), visitorOf(server)];
  await visitor.open(signInUrl);
  await visitor.pressSignIn(signInUrl);
  const [key] = /\b[0-9a-f]{32}\b/.exec((await visitor.open("/account")).words);
  const fetchFile = () => download(server, `${item.downloadUrl}?dlid=${key}`);
  expect(await fetchFile()).toBe(url);

  server.passTime(400 * DAY);
  await shop.send(...list(later(), user(42, email, [PRO])));
  expect(await fetchFile(), "a year on").toBe(url);
  await shop.send(...list(later(), user(42, email, [])));
  expect(await fetchFile()).toBe("not-entitled");
  await shop.send(changed(later(), user(42, email, [PRO])));
  expect(await fetchFile(), "renewed").toBe(url);
  await shop.send(changed(later(), user(42, email, [PRO], { blocked: true })));
  expect(await fetchFile()).toBe("blocked-customer");
  await shop.send(changed(later(), user(42, email, [PRO])));
  expect(await fetchFile(), "unblocked").toBe(url);
  await shop.send(deleted(later(), 42));
  expect(await fetchFile()).toBe("not-entitled");
  expect(await entitlementsOf(server, email)).toMatchObject([{ maxSites: 3, end: null }]);
  expect([mailbox.to(email).length, await shop.events({ open: true })]).toEqual([1, []]);
});

it("welcomes those who join, but not the first list, nor a group that is mapped later", async () => {
  const [shop, old, unmapped, joiner] = [await connectSite(), newEmail(), newEmail(), newEmail()];
  const users = [user(1, old, [PRO]), user(2, unmapped, [12])];
  await shop.send(...list(later(), ...users));
  await server.update("shop", shop.id, {
    products: ["11", "12"].map((externalId) => ({ externalId, accessLevel: shop.pro })),
  });
  await shop.send(...list(later(), ...users, user(3, joiner, [PRO])));
  await mailbox.next(joiner);
  expect([await levelsOf(old), await levelsOf(unmapped)]).toEqual([[shop.pro], [shop.pro]]);
  expect([mailbox.to(old), mailbox.to(unmapped)]).toEqual([[], []]);
});

describe("a list of all users", () => {
  async function siteOfTen() {
    const shop = await connectSite();
    const users = Array.from({ length: 10 }, (_, index) => user(index + 1, newEmail(), [PRO]));
    await shop.send(...list(later(), ...users));
    async function countActive() {
      const filter = `{ source: "${shop.source}", status: ACTIVE }`;
      return (await server.query(`{ entitlements(filter: ${filter}) { totalCount } }`)).entitlements.totalCount;
    }
    return { shop, users, countActive, ids: users.map(({ id }) => id) };
  }

  it("revokes nobody when it is empty or cut off", async () => {
    const { shop, users, ids, countActive } = await siteOfTen();
    await shop.send(...list(later()));
    await shop.send(page(later(), ...users.slice(0, 9)));
    await shop.send({ ...roster(later(), ids.slice(0, 9)), count: 10 });
    await shop.send(page(later(), ...users.map((each) => ({ ...each, groups: [] }))));
    await shop.send(page(later(), ...users.map((each) => ({ ...each, groups: undefined }))));
    expect((await shop.post(JSON.stringify(roster(later(), ids)).slice(0, -20))).status).toBe(400);
    expect(await countActive()).toBe(10);
  });

  it("revokes the few who are absent", async () => {
    const { shop, users, countActive } = await siteOfTen();
    await shop.send(...list(later(), ...users.slice(1)));
    expect([await countActive(), await levelsOf(users[0].email)]).toEqual([9, []]);
  });

  it("waits for the vendor when many are absent, and shows only the latest", async () => {
    const { shop, users, countActive } = await siteOfTen();
    for (let hour = 0; hour < 2; hour++) await shop.send(...list(later(), ...users.slice(0, 6)));
    await server.act("shopReplay", { id: shop.id });
    await shop.send();
    const open = await shop.events({ open: true });
    expect([open, await countActive()]).toMatchObject([[{ note: expect.stringContaining("lacks 4 of the 10") }], 10]);
    await server.act("shopEventReplay", { id: open[0].id });
    await shop.send();
    expect([await shop.events({ open: true }), await countActive()]).toEqual([[], 6]);
  });

  it("leaves out whoever was erased before the site was connected, unless they have come back", async () => {
    const emails = [newEmail(), newEmail(), newEmail()];
    for (const email of emails)
      await server.act("customerErase", { id: (await server.create("customer", { email })).id });
    await server.create("customer", { email: emails[1] });
    const shop = await connectSite();
    const registered = ["2001-01-01 00:00:00", "2001-01-01 00:00:00", "2999-01-01 00:00:00"];
    const users = emails.map((email, index) => user(index + 1, email, [PRO], { registered: registered[index] }));
    await shop.send(...list(later(), ...users));
    expect(await customerOf(server, emails[0])).toBeNull();
    for (const email of emails.slice(1))
      expect(await entitlementsOf(server, email)).toMatchObject([{ status: "ACTIVE" }]);
  });

  it("keeps nothing personal of users who are no customers, and brings no erased customer back", async () => {
    const [shop, stranger, erased] = [await connectSite(), newEmail(), newEmail()];
    const users = [user(1, stranger, []), user(2, erased, [PRO])];
    await shop.send(...list(later(), ...users));
    await server.act("customerErase", { id: (await customerOf(server, erased)).id });
    await shop.send(...list(later(), ...users));
    expect(await customerOf(server, erased)).toBeNull();
    const stored = JSON.stringify([
      await server.db.execute("select * from shop_facts"),
      await server.db.execute("select * from shop_events"),
    ]);
    expect([stored.includes(stranger), stored.includes(erased), stored.includes("member:1")]).toEqual([
      false,
      false,
      true,
    ]);
  });
});

it("gives the same access in any order, and with repeats", async () => {
  const levels = { basic: await createLevel(server), pro: await createLevel(server) };
  async function play(orderOf) {
    const shop = await connectSite({}, levels);
    const emails = [1, 2, 3, 4, 5].map(newEmail);
    const as = (id, groups, more) => user(id, emails[id - 1], groups, more);
    // 1 changes plan, 2 is blocked for a while, 3 is deleted, 4 vanishes from the tables, and 5 stays blocked.
    const events = [
      changed(100, { ...as(1, [BASIC]), email: `old.${emails[0]}` }),
      ...list(200, as(1, [BASIC]), as(2, [PRO]), as(3, [PRO]), as(4, [BASIC]), as(5, [PRO])),
      changed(300, as(2, [PRO], { blocked: true }), as(1, [BASIC, PRO])),
      deleted(400, 3),
      changed(500, as(1, [PRO])),
      ...list(600, as(1, [PRO]), as(2, [PRO, BASIC]), as(5, [PRO], { blocked: true })),
    ];
    await shop.send(...orderOf(events));
    const { length: open } = await shop.events({ open: true });
    const people = [];
    for (const email of emails) people.push((await levelsOf(email)).sort());
    return {
      people,
      open,
      blocked: (await customerOf(server, emails[1])).blocked,
      old: await customerOf(server, `old.${emails[0]}`),
    };
  }

  const people = [[levels.pro], [levels.basic, levels.pro].sort(), [], [], []];
  const expected = { people, open: 0, blocked: false, old: null };
  expect(await play((events) => events)).toEqual(expected);
  expect(await play((events) => events.toReversed())).toEqual(expected);
  const places = [0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 3, 5];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(places, { minLength: places.length }), async (order) => {
      // Each repeat has other bytes, so that it is applied again.
      expect(await play((events) => order.map((index, place) => ({ ...events[index], place })))).toEqual(expected);
    }),
    { seed: 17, numRuns: Number(process.env.SHOP_SHUFFLES ?? 4), endOnFailure: true },
  );
});

describe("the menu link", () => {
  it("opens the user's own account, also when they take another customer's address", async () => {
    const [shop, victim, email] = [await connectSite(), await createCustomer(server), newEmail()];
    await shop.send(changed(later(), user(1, email, [PRO])));
    expect(await shop.accountOf(1)).toBe(email);
    await shop.send(changed(later(), user(1, victim.email, [PRO])));
    expect(await shop.accountOf(1)).toBe(email);
  });

  it("opens no lost user's account for a new user who gets their id on a restored site", async () => {
    const [shop, lost, newcomer] = [await connectSite(), newEmail(), newEmail()];
    const [first, second] = [{ registered: "2026-01-05 10:00:00" }, { registered: "2026-01-06 11:00:00" }];
    await shop.send(changed(later(), user(1, lost, [PRO], first)));
    expect(await shop.accountOf(1, first)).toBe(lost);
    await shop.send(...list(later(), user(2, newEmail(), [PRO])), deleted(later(), 1));

    await shop.send(changed(later(), user(1, newcomer, [BASIC], second)));
    expect(await shop.accountOf(1, second)).toBeNull();
    expect([await customerOf(server, newcomer), await levelsOf(lost)]).toEqual([null, []]);
    const { shopEvents } = await server.query(`{ shopEvents(filter: { shopId: "${shop.id}" }) { nodes { note } } }`);
    expect(JSON.stringify(shopEvents)).toContain("User 1 has another address and registration date");

    await server.act("customerDelete", { id: (await customerOf(server, lost)).id, cascade: true });
    await shop.send(changed(later(), user(1, newcomer, [BASIC], second)));
    expect([await shop.accountOf(1, second), await levelsOf(newcomer)]).toEqual([newcomer, [shop.basic]]);
  });

  it("opens no account that only an address leads to", async () => {
    const [shop, victim] = [await connectSite(), await createCustomer(server)];
    await shop.send(changed(later(), user(1, victim.email, [PRO]), user(2, victim.email, [])));
    expect([await shop.accountOf(1), await shop.accountOf(2), await shop.accountOf(3)]).toEqual([null, null, null]);
    await shop.send(changed(later(), user(1, victim.email, [PRO], { blocked: true })));
    expect(await customerOf(server, victim.email)).toMatchObject({
      blocked: false,
      entitlements: [{ status: "REVOKED" }],
    });
  });

  it("opens no account once another's purchase has come to the address that the user took", async () => {
    const [shop, taken] = [await connectSite(), newEmail()];
    await shop.send(changed(later(), user(1, newEmail(), [PRO])), changed(later(), user(1, taken, [PRO])));
    expect(await shop.accountOf(1)).toBe(taken);
    const entitlement = { accessLevel: shop.basic, externalId: "order-1", expiresAt: null };
    await server.create("entitlement", { ...entitlement, customerId: (await customerOf(server, taken)).id });
    expect(await shop.accountOf(1)).toBeNull();
  });

  it("leaves a later sale to the owner of an address, once it has shown the key to the user who gave it", async () => {
    const [shop, taken] = [await connectSite(), newEmail()];
    await shop.send(changed(later(), user(1, taken, [PRO])));
    const { id } = await customerOf(server, await shop.accountOf(1));
    const entitlement = { accessLevel: shop.basic, externalId: "order-2", expiresAt: null };
    await server.act("saleRecord", { input: { customer: { email: taken }, entitlement } });
    const standIn = await shop.accountOf(1);
    expect(await customerOf(server, standIn)).toMatchObject({ id, email: expect.stringMatching(/@shop\.invalid$/) });
    expect([await levelsOf(standIn), await levelsOf(taken)]).toEqual([[shop.pro], [shop.basic]]);
  });

  it("needs a fresh signature on a request for a sign-in, to a Joomla shop", async () => {
    const [shop, message] = [await connectSite(), { type: "sign-in", id: 1 }];
    const other = await connectShop(server, "STRIPE");
    const answers = [
      await shop.askForSignIn(message, { secret: "another secret" }),
      await shop.askForSignIn(message, { now: server.now() - 600_000 }),
      await shop.askForSignIn({ type: "test", id: 1 }),
      await server.request(`/shops/${other.alias}/sign-in`, { method: "POST", body: "{}" }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 400, 404]);
  });
});

describe("after import ars", () => {
  const arsUser = (id, groups, more = {}) => user(id, `user${id}@example.com`, groups, { name: `User ${id}`, ...more });
  const fileFor = (keyId) => download(server, itemUrl(22, keyOf(keyId)));
  const FILE = "gallery-1.1.0-pro.zip";
  let shop;

  it("takes a user of another site, who only has a customer's id, for someone else", async () => {
    await server.create("customer", { email: "user105@example.com", name: "Bought elsewhere" });
    await importSite(server, gallerySite());
    const [other, email] = [await connectSite({ earlierSource: "ars" }), newEmail()];
    await other.send(changed(later(), user(101, email, [PRO])));
    expect([await other.accountOf(101), await levelsOf("user101@example.com")]).toEqual([email, ["subscribers"]]);
  });

  it("matches the imported customers, who keep their keys, entitlements and addresses, and get no mail", async () => {
    const products = [{ externalId: "10", accessLevel: "subscribers", maxSites: 5 }];
    shop = await connectSite({ products, earlierSource: undefined });
    const [before] = await entitlementsOf(server, "user101@example.com");
    await shop.send(
      ...list(later(), arsUser(101, [10], { email: "new101@example.com" }), arsUser(104, []), arsUser(105, [])),
    );
    expect(await entitlementsOf(server, "user101@example.com")).toEqual([
      { ...before, source: shop.source, externalId: "101", maxSites: 5 },
    ]);
    expect([await fileFor(1), await customerOf(server, "new101@example.com")]).toEqual([FILE, null]);
    expect(mailbox.to("user101@example.com")).toEqual([]);
  });

  it("signs in those whom the import made, but not one whom only a name or an address leads to", async () => {
    const accounts = [await shop.accountOf(101), await shop.accountOf(104), await shop.accountOf(105)];
    expect(accounts).toEqual([null, "user104@example.com", null]);
    await shop.send(changed(later(), arsUser(104, [], { email: newEmail() })));
    expect(await shop.accountOf(104), "with a new address").toBe("user104@example.com");
  });

  it("ends their access when they leave the group, and a repeated import doesn't bring it back", async () => {
    await shop.send(changed(later(), arsUser(101, [])));
    expect(await fileFor(1)).toBe("not-entitled");
    await importSite(server, gallerySite());
    expect(await fileFor(1)).toBe("not-entitled");
  });

  it("asks about an unmapped group before it revokes an entitlement from ARS", async () => {
    await shop.send(changed(later(), arsUser(102, [12])));
    expect(await fileFor(2)).toBe(FILE);
    expect(await shop.events({ open: true })).toMatchObject([{ unmappedProducts: [{ externalId: "12" }] }]);
    await server.update("shop", shop.id, {
      products: [{ externalId: "10", accessLevel: "subscribers" }, { externalId: "12" }],
    });
    await shop.send();
    expect([await fileFor(2), await shop.events({ open: true })]).toEqual(["not-entitled", []]);
  });
});

it.skipIf(skipPhp)("gives a plugin that is sound PHP, passes a strict inspection and holds no secret", async () => {
  const shop = await connectSite();
  const answer = await server.query(`{ shop(id: "${shop.id}") { joomlaPlugin { filename base64 } } }`);
  const { filename, base64 } = answer.shop.joomlaPlugin;
  const [cwd, bytes] = [await newFolder(), Buffer.from(base64, "base64")];
  await writeFile(join(cwd, filename), bytes);
  expect((await server.cli(["inspect", filename, "--strict"], { cwd })).stdout).toContain("No problems found.");
  const files = await unzip(bytes);
  for (const [path, input] of Object.entries(files)) if (path.endsWith(".php")) execFileSync("php", ["-l"], { input });
  expect(files["src/Settings.php"]).toContain(shop.eventsUrl);
  expect(JSON.stringify(files)).not.toContain(SECRET);
});
