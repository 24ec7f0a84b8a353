import { beforeAll, expect, it } from "vitest";
import { signIn } from "../delivery/pages/shop.js";
import { useServer } from "../support/server.js";
import { serveJoomla, signInAsAdministrator } from "./support/pages.js";
import { buildConnector, paidProduct } from "./support/product.js";
import { addLanguage, installInJoomla, sql } from "./support/site.js";

const server = useServer();
const RENEWAL_URL = "https://shop.example.com/renew?plan=pro&from=joomla";
const linkTo = (url: string) => {
  const escaped = url.replace("&", "&amp;");
  return `<a href="${escaped}" target="_blank" rel="noopener noreferrer">${escaped}</a>`;
};
let connector: Awaited<ReturnType<typeof buildConnector>>;

beforeAll(async () => {
  connector = await buildConnector(server, "Acme & Co");
  await server.act("settingsUpdate", { input: { renewalUrl: RENEWAL_URL } });
});

async function siteWithUpdate(name: string, terms: object) {
  const product = await paidProduct(server, name, { connector });
  await product.publish("1.1.0");
  const site = await installInJoomla(await product.build("1.0.0"), { host: "one.example.com" });
  const buyer = await product.sell(terms);
  await site.enterDownloadId(buyer.key);
  return { ...product, ...buyer, site };
}

/** What the connector says between Joomla's own two messages. */
async function refusalAt(site: Awaited<ReturnType<typeof installInJoomla>>) {
  await site.findUpdates();
  const { updated, problems } = await site.update();
  expect([updated, problems.length], problems.join("\n")).toEqual([false, 3]);
  return problems[1];
}

it("updates one site with a one-site key, refuses a second in plain words, and updates it once the place is free", async () => {
  const { site: first, key, build, email } = await siteWithUpdate("sliplimit", { maxSites: 1 });
  await first.findUpdates();
  expect(await first.update()).toEqual({ updated: true, problems: [] });

  // The one installation now starts afresh under another name.
  await first.uninstall();
  const second = first.as({ host: "www.two.example.org" });
  await second.install(await build("1.0.0"));
  await second.enterDownloadId(key);
  expect(await refusalAt(second)).toMatch(
    `Your subscription has no place for another site (1 of 1 in use). Free a place at ${linkTo(`${server.url}/account`)}`,
  );

  const customer = await signIn(server, email);
  const [freePlace] = /\/account\/sites\/\d+\/delete/.exec((await customer.open("/account/sites")).html);
  expect((await customer.post(freePlace)).status).toBe(303);
  expect(await second.update()).toEqual({ updated: true, problems: [] });
  expect(await second.version()).toBe("1.1.0");
});

it("says when a subscription ended and where to renew, in the administrator's language", async () => {
  const { site } = await siteWithUpdate("slipended", { expiresAt: "2024-03-01T12:00:00Z" });
  const sentences = {
    "en-GB": "Your subscription ended on 1 March 2024. Renew at",
    "de-AT": "Ihr Abonnement ist am 1. März 2024 abgelaufen. Verlängern Sie es unter",
    "nl-NL": "Uw abonnement is op 1 maart 2024 verlopen. Verleng het op",
    "fr-FR": "Votre abonnement a pris fin le 1er mars 2024. Renouvelez-le sur",
    "es-ES": "Your subscription ended on 1 March 2024. Renew at",
  };
  for (const [language, sentence] of Object.entries(sentences)) {
    await addLanguage(language);
    const message = await refusalAt(site.as({ language }));
    expect(message).toMatch(/^Acme &amp; Co /);
    expect(message).toContain(`${sentence} ${linkTo(RENEWAL_URL)}`);
  }
});

it("names each other reason", async () => {
  const { site, key, customerId, entitlementId } = await siteWithUpdate("slipreasons", {});
  await site.enterDownloadId("");
  expect(await refusalAt(site)).toContain("It needs a Download ID.");
  await site.enterDownloadId("0".repeat(32));
  expect(await refusalAt(site)).toContain("Your Download ID is not known.");
  await server.create("accessLevel", { alias: "other", title: "Other" });
  const addOn = await server.create("downloadId", { customerId, label: "Add-on", accessLevel: "other" }, "key");
  await site.enterDownloadId(addOn.key);
  expect(await refusalAt(site)).toMatch(/is limited to another product.*Update Sites\.$/);
  await server.act("downloadIdRegenerate", { id: addOn.id });
  expect(await refusalAt(site)).toContain("Your Download ID was replaced.");
  await site.enterDownloadId(key);
  await server.update("entitlement", entitlementId, { startsAt: "2999-06-15T12:00:00Z" });
  expect(await refusalAt(site)).toMatch(/Your subscription starts on 15 June 2999\.$/);
  await server.act("entitlementRevoke", { id: entitlementId });
  expect(await refusalAt(site)).toContain(`Your subscription was cancelled. Renew at ${linkTo(RENEWAL_URL)}`);
  await server.update("customer", customerId, { blocked: true });
  expect(await refusalAt(site)).toContain("Your account is blocked.");
});

it("shows the message on Joomla's own Update page, with the date in the administrator's time zone", async () => {
  const { site } = await siteWithUpdate("slipshown", { expiresAt: "2024-05-02T23:00:00Z" });
  await site.findUpdates();
  const administrator = await signInAsAdministrator(await serveJoomla(), { timezone: "Europe/Berlin" });
  const [{ update_id: id }] = await sql("SELECT update_id FROM #__updates WHERE element = 'pkg_slipshown'");
  const page = "/administrator/index.php?option=com_installer&view=update";
  const { html } = await administrator.open(page, { task: "update.update", "cid[]": String(id) });
  expect(html).toMatch(/id="system-message-container".*Your subscription ended on 3 May 2024\. Renew at <a/s);
});
