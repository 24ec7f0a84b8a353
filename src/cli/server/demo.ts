import { Readable } from "node:stream";
import { categoryKind } from "../../catalogue/categories.js";
import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import { releaseKind } from "../../catalogue/releases.js";
import { accessLevelKind } from "../../licensing/access-levels.js";
import { customerKind } from "../../licensing/customers.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import { DAY_MS } from "../../runtime/clock.js";
import { demoPackage } from "./demo/packages.js";
import { PAID_LEVEL, products, type DemoProduct } from "./demo/products.js";
import { actor, done, refused, type DemoServices } from "./demo/services.js";
import { addShop, emailOf } from "./demo/shop.js";
import { addFreeTraffic, addSites, sitesOfBuyers } from "./demo/traffic.js";

/** Answers with labelled things to try, or with null where the database is not empty. */
export async function fillWithDemo(
  services: DemoServices,
  jobRunner: Pick<JobRunner, "runDue">,
): Promise<string[][] | null> {
  if (!(await isEmpty(services))) return null;
  const { records, links, mailSettings } = services.api;
  // Nobody reads the mail of the demo's customers.
  const hasMail = (await mailSettings.get(actor)).from !== null;
  if (hasMail) await done(mailSettings.update(actor, { welcome: false, reminder: false }));
  await done(records.of(accessLevelKind).create(actor, PAID_LEVEL));
  for (const [ordering, product] of products.entries()) await addProduct(services, product, ordering);
  const key = await addCustomer(services);
  await addShop(services);
  await jobRunner.runDue();
  await addFreeTraffic(services);
  for (const buyer of Object.keys(sitesOfBuyers))
    await addSites(services, buyer, await keyOf(services, emailOf(buyer)));
  await services.trafficRecorder.flush();
  const [free, paid] = [{ alias: "gallery" }, { alias: "gallery-pro" }];
  return [
    ["A feed", links.stream(free, "xml")],
    ["Its D/L link", links.latestDownload(free)],
    ["A Download ID", key],
    ["A paid D/L link", `${links.latestDownload(paid)}?dlid=${key}`],
    ...(hasMail ? [["Mail", "the demo has turned welcomes and reminders off"]] : []),
  ];
}

/** More than the catalogue counts: the printed key must never open a real product, nor a real webhook hear of the demo. */
async function isEmpty({ api: { records, shops, webhooks } }: DemoServices): Promise<boolean> {
  const pages = await Promise.all([
    records.of(categoryKind).page(actor, { first: 1 }),
    records.of(customerKind).page(actor, { first: 1 }),
    shops.page(actor, { first: 1 }),
    webhooks.page(actor, { first: 1 }),
  ]);
  const levels = await records.of(accessLevelKind).page(actor, { first: 3 });
  return pages.every(({ nodes }) => nodes.length === 0) && levels.nodes.every(({ alias }) => isBuiltIn(alias));
}

async function addProduct(
  { api, uploads, clock }: DemoServices,
  product: DemoProduct,
  ordering: number,
): Promise<void> {
  const { records, publishService, links } = api;
  const { alias, title, description } = product;
  const category = await done(
    records.of(categoryKind).create(actor, { alias, title, description, ordering, showLinksWithoutAccess: true }),
  );
  const categoryId = category.id;
  // The first default that fits wins, and the plain edition's pattern fits every file.
  for (const { suffix, title, accessLevel } of product.editions.toReversed()) {
    await done(
      records.of(itemDefaultKind).create(actor, { categoryId, pattern: `*${suffix}.zip`, title, accessLevel }),
    );
  }

  for (const { version, daysAgo, environments, notes, changes, securityLevel, ...reach } of product.releases) {
    const changelog = Object.entries(changes).flatMap(([kind, texts]) => texts.map((text) => ({ kind, text })));
    const releasedAt = new Date(clock() - daysAgo * DAY_MS);
    const details = {
      notes,
      notesFormat: "markdown",
      changelog,
      securityLevel,
      availableToLapsed: Boolean(securityLevel),
      ...reach,
    };
    await done(records.of(releaseKind).create(actor, { categoryId, version, releasedAt, ...details }));
    const files = [];
    for (const edition of product.editions) {
      const { filename, bytes } = await demoPackage({ product, edition, version }, links);
      files.push({ uploadId: (await uploads.add(actor, filename, Readable.from([bytes]))).id });
    }
    const { userErrors } = await publishService.publish(actor, { files, category: alias, environments });
    if (userErrors.length > 0) throw refused(userErrors);
  }
}

async function addCustomer(services: DemoServices): Promise<string> {
  const { api, clock } = services;
  const { records, entitlements, downloadIds } = api;
  const buyer = { email: "buyer@example.com", name: "Example Agency", blocked: false };
  const { id: customerId } = await done(records.of(customerKind).create(actor, buyer));
  const expiresAt = new Date(clock() + 365 * DAY_MS);
  const purchase = { customerId, accessLevel: PAID_LEVEL.alias, externalId: "order-1001", expiresAt };
  await done(entitlements.create(actor, purchase));
  await done(downloadIds.create(actor, { customerId, label: "shop.example.com" }));
  return keyOf(services, buyer.email);
}

async function keyOf({ api }: DemoServices, email: string): Promise<string> {
  const { nodes } = await api.records.of(customerKind).page(actor, { first: 1, filter: { search: email } });
  const [primary] = await api.downloadIds.findPrimaries(
    actor,
    nodes.map(({ id }) => id),
  );
  return primary?.key ?? "";
}
