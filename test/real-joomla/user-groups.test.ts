import { expect, it, onTestFinished } from "vitest";
import { visitorOf as slipwayVisitorOf } from "../delivery/pages/shop.js";
import { connectShop, customerOf, entitlementsOf, newEmail, SECRET } from "../integrations/shops/shop.js";
import { createCustomer, createLevel } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { createUser, serveJoomla, signInAsAdministrator, visitorOf } from "./support/pages.js";
import { drive, installInJoomla, joomlaCommand, sql } from "./support/site.js";

const server = useServer();
// Two of Joomla's own groups stand in for subscribers. Editor lies below Author.
const [REGISTERED, AUTHOR, EDITOR] = [2, 3, 4];

async function connectSite({ secret = SECRET } = {}) {
  const level = await createLevel(server);
  const shop = await connectShop(server, "JOOMLA", { products: [{ externalId: String(AUTHOR), accessLevel: level }] });
  const answer = await server.query(`{ shop(id: "${shop.id}") { joomlaPlugin { filename base64 menuLink } } }`);
  const { filename, base64, menuLink } = answer.shop.joomlaPlugin;
  const element = /plg_system_(\w+)/.exec(filename)[1];
  const identity = { type: "plugin", element, folder: "system", client: "site" } as const;
  const plugin = await installInJoomla({ filename, bytes: Buffer.from(base64, "base64"), identity });
  const setColumn = (change: string) => sql(`UPDATE #__extensions SET ${change} WHERE element = '${element}'`);
  await setColumn(`params = '${JSON.stringify({ secret })}'`);

  /** Runs the plugin's task with Joomla's own command, and answers whether it succeeded. */
  async function runTask() {
    const [{ id }] = await sql(`SELECT id FROM #__scheduler_tasks WHERE type = '${element}' AND state = 1`);
    const stdout = await joomlaCommand("scheduler:run", `--id=${id}`);
    await shop.send();
    return stdout.includes("processed in");
  }
  return { ...shop, element, plugin, menuLink: `/${menuLink}`, runTask, setColumn };
}

async function statusOf(email: string) {
  await server.jobRunner.runDue();
  return (await entitlementsOf(server, email))?.map(({ status }) => status).join() ?? "no customer";
}

const save = (user: object) => drive("saveUser", { user });
const addToGroup = (id: number, group: number) => sql(`INSERT INTO #__user_usergroup_map VALUES (${id}, ${group})`);

it("sends a user's groups, address and block as Joomla changes them", async () => {
  await connectSite();
  const [{ id, email }, newAddress] = [await createUser(), newEmail()];
  expect(await statusOf(email)).toBe("no customer");
  await save({ id, groups: [REGISTERED, EDITOR] });
  expect(await statusOf(email)).toBe("ACTIVE");
  await save({ id, email: newAddress, name: `Zoë "O'Neil"` });
  expect([await statusOf(email), await statusOf(newAddress)]).toEqual(["no customer", "ACTIVE"]);
  await save({ id, block: 1 });
  expect(await statusOf(newAddress)).toBe("REVOKED");
  expect(await customerOf(server, newAddress)).toMatchObject({ blocked: true, name: `Zoë "O'Neil"` });
  await save({ id, block: 0 });
  expect(await statusOf(newAddress)).toBe("ACTIVE");
  await drive("deleteUser", { id });
  expect(await statusOf(newAddress)).toBe("REVOKED");
});

it("catches on its schedule what was written straight to the tables, over several pages", async () => {
  const { runTask, element, plugin, events } = await connectSite();
  const FIRST = 900_000;
  const clear = async () => {
    await sql(`DELETE FROM #__users WHERE id >= ${FIRST}`);
    await sql(`DELETE FROM #__user_usergroup_map WHERE user_id >= ${FIRST}`);
    await sql("ALTER TABLE #__users AUTO_INCREMENT = 1");
  };
  onTestFinished(clear);
  const ids = Array.from({ length: 520 }, (_, index) => FIRST + index);
  const [emailOf, last] = [(id: number) => `bulk${id}@example.com`, ids.at(-1)];
  const rows = ids.map((id) => `(${id}, 'User', 'bulk${id}', '${emailOf(id)}', NOW(), '')`);
  await sql(`INSERT INTO #__users (id, name, username, email, registerDate, params) VALUES ${rows}`);
  await sql(`INSERT INTO #__user_usergroup_map SELECT id, ${REGISTERED} FROM #__users WHERE id >= ${FIRST}`);
  const [leaver, vanisher, unconfirmed, ...stayers] = [...ids.slice(0, 5), last];
  await sql(`INSERT INTO #__user_usergroup_map VALUES ${[...ids.slice(0, 5), last].map((id) => `(${id}, ${AUTHOR})`)}`);
  await sql(`UPDATE #__users SET block = 1, activation = 'token' WHERE id = ${unconfirmed}`);
  const statuses = (...some: number[]) => Promise.all(some.map((id) => statusOf(emailOf(id))));

  expect(await runTask()).toBe(true);
  expect(await statuses(leaver, vanisher, last, unconfirmed)).toEqual(["ACTIVE", "ACTIVE", "ACTIVE", "no customer"]);
  await sql(`DELETE FROM #__user_usergroup_map WHERE user_id = ${leaver} AND group_id = ${AUTHOR}`);
  await sql(`DELETE FROM #__users WHERE id = ${vanisher}`);
  await runTask();
  expect(await statuses(leaver, vanisher, last)).toEqual(["REVOKED", "REVOKED", "ACTIVE"]);

  // As in the middle of a restore.
  await sql(`DELETE FROM #__user_usergroup_map WHERE user_id >= ${FIRST}`);
  await runTask();
  expect(await statuses(...stayers)).toEqual(["ACTIVE", "ACTIVE", "ACTIVE"]);
  expect(await events({ open: true })).toMatchObject([{ note: expect.stringContaining("lacks 3 of the 3") }]);

  await plugin.uninstall();
  expect(await sql(`SELECT id FROM #__scheduler_tasks WHERE type = '${element}'`)).toEqual([]);
});

it("lets users be saved while Slipway refuses, and sends nothing from a copy of the site", async () => {
  const { runTask, setColumn } = await connectSite({ secret: "a wrong secret" });
  const { email } = await createUser({ groups: [AUTHOR] });
  expect([await runTask(), await statusOf(email)]).toEqual([false, "no customer"]);
  await setColumn(`params = '${JSON.stringify({ secret: SECRET })}', custom_data = 'another database'`);
  expect([await runTask(), await statusOf(email)]).toEqual([false, "no customer"]);
  await setColumn("custom_data = ''");
  expect([await runTask(), await statusOf(email)]).toEqual([true, "ACTIVE"]);
});

it("sends nothing from a copy whose database has the same name", async () => {
  await connectSite();
  const { id, email } = await createUser({ groups: [AUTHOR] });
  for (const config of [{ user: "staging" }, { secret: "made anew" }, { tmp_path: "/srv/staging/tmp" }]) {
    await drive("saveUser", { user: { id, groups: [REGISTERED] }, config });
    expect(await statusOf(email)).toBe("ACTIVE");
  }
  await save({ id, groups: [REGISTERED] });
  expect(await statusOf(email)).toBe("REVOKED");
});

it("says in its settings whether the secret is right, and takes a copy for the live site only when told", async () => {
  const { element, setColumn, runTask } = await connectSite({ secret: "" });
  const administrator = await signInAsAdministrator(await serveJoomla());
  const [{ extension_id: id }] = await sql(`SELECT extension_id FROM #__extensions WHERE element = '${element}'`);
  const page = `/administrator/index.php?option=com_plugins&extension_id=${id}`;
  async function saveSecret(secret: string, more = {}) {
    expect((await administrator.open(`${page}&task=plugin.edit`)).html).toContain('name="jform[params][secret]"');
    const fields = {
      "jform[enabled]": "1",
      "jform[element]": element,
      "jform[folder]": "system",
      "jform[params][secret]": secret,
    };
    return (await administrator.open(page, { task: "plugin.apply", ...fields, ...more })).html;
  }
  expect(await saveSecret("a wrong secret")).toContain("The signature is missing or wrong.");
  expect(await saveSecret(SECRET)).toContain("Slipway accepts the secret.");
  expect((await administrator.open("/administrator/index.php?option=com_scheduler")).html).toMatch(
    /Send all users to Slipway/,
  );

  await setColumn("custom_data = 'another site'");
  expect(await saveSecret(SECRET)).toContain("This site has been copied or moved.");
  expect(await saveSecret(SECRET, { "jform[params][moved]": "1" })).toContain("Slipway accepts the secret.");
  expect(await runTask()).toBe(true);
  await setColumn("custom_data = 'another site'");
  expect(await runTask(), "in a copy of the moved site").toBe(false);
});

/** Follows the menu link as a guest, logs in, and answers with the visitor and with where they were sent. */
async function followLink(menuLink: string, { username, password }: { username: string; password: string }) {
  const visitor = visitorOf(await serveJoomla());
  const { html, leftFor } = await visitor.open(menuLink);
  expect(leftFor).toBeUndefined();
  const [, back] = /com-users-login__form.*?name="return" value="(.*?)"/s.exec(html);
  const loggedIn = await visitor.open("/index.php?option=com_users&task=user.login", {
    username,
    password,
    return: back,
  });
  return { visitor, link: loggedIn.leftFor };
}

async function accountPageAt(link: string) {
  const visitor = slipwayVisitorOf(server);
  await visitor.open(link);
  await visitor.pressSignIn(link);
  return (await visitor.open("/account")).words;
}

it("takes a user who has just subscribed to their own account, and never to that of the address that they type", async () => {
  const { menuLink } = await connectSite();
  const [user, victim] = [await createUser(), await createCustomer(server)];
  await addToGroup(user.id, AUTHOR);
  const { visitor, link } = await followLink(menuLink, user);
  const { key } = await customerOf(server, user.email);
  expect(await accountPageAt(link)).toContain(key);

  await save({ id: user.id, email: victim.email });
  const page = await accountPageAt((await visitor.open(menuLink)).leftFor);
  expect([page.includes(key), page.includes(victim.key)]).toEqual([true, false]);

  await save({ id: user.id, email: user.email });
  const intruder = await createUser({ email: victim.email, groups: [AUTHOR] });
  expect((await followLink(menuLink, intruder)).link).toBe(`${server.url}/account`);
});

it("takes nobody to their account before their second factor", async () => {
  const { menuLink } = await connectSite();
  const user = await createUser({ groups: [AUTHOR] });
  await sql(
    `INSERT INTO #__user_mfa (user_id, title, method, options, created_on) VALUES (${user.id}, 'Code', 'totp', '{"key":"ABCDEFGH"}', NOW())`,
  );
  const { visitor, link } = await followLink(menuLink, user);
  expect(link).toBeUndefined();
  expect(await visitor.open(menuLink)).toMatchObject({
    leftFor: undefined,
    html: expect.stringContaining("users-mfa-captive"),
  });
  await sql(`DELETE FROM #__user_mfa WHERE user_id = ${user.id}`);
  expect((await followLink(menuLink, user)).link).toContain("/account/sign-in?token=");
});
