import { Readable } from "node:stream";
import type { ApiServices } from "../../api/graphql/kit/services.js";
import { categoryKind } from "../../catalogue/categories.js";
import type { Uploads } from "../../catalogue/files/uploads.js";
import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import { releaseKind } from "../../catalogue/releases.js";
import { accessLevelKind } from "../../licensing/access-levels.js";
import { customerKind } from "../../licensing/customers.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import { systemActor } from "../../platform/records/permissions.js";
import type { Records } from "../../platform/records/record-service.js";
import type { Result, UserError } from "../../platform/records/result.js";
import { DAY_MS, type Clock } from "../../runtime/clock.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { demoPackage } from "./demo/packages.js";
import { PAID_LEVEL, products, type DemoProduct } from "./demo/products.js";

interface DemoServices {
  api: Pick<ApiServices, "records" | "links" | "publishService" | "entitlements" | "downloadIds">;
  uploads: Uploads;
  clock: Clock;
}

const actor = systemActor("demo");

/** Answers with labelled things to try, or with null where the database is not empty. */
export async function fillWithDemo(services: DemoServices): Promise<string[][] | null> {
  if (!(await isEmpty(services.api.records))) return null;
  const { records, links } = services.api;
  await done(records.of(accessLevelKind).create(actor, PAID_LEVEL));
  for (const [ordering, product] of products.entries()) await addProduct(services, product, ordering);
  const key = await addCustomer(services);
  const [free, paid] = [{ alias: "gallery" }, { alias: "gallery-pro" }];
  return [
    ["A feed", links.stream(free, "xml")],
    ["Its D/L link", links.latestDownload(free)],
    ["A Download ID", key],
    ["A paid D/L link", `${links.latestDownload(paid)}?dlid=${key}`],
  ];
}

/** Customers and levels count too: the demo's printed key must never open a real product. */
async function isEmpty(records: Records): Promise<boolean> {
  const pages = await Promise.all([
    records.of(categoryKind).page(actor, { first: 1 }),
    records.of(customerKind).page(actor, { first: 1 }),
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

  for (const { version, daysAgo, environments, notes, changes, securityLevel } of product.releases) {
    const changelog = Object.entries(changes).flatMap(([kind, texts]) => texts.map((text) => ({ kind, text })));
    const releasedAt = new Date(clock() - daysAgo * DAY_MS);
    const details = {
      notes,
      notesFormat: "markdown",
      changelog,
      securityLevel,
      availableToLapsed: Boolean(securityLevel),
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

async function addCustomer({ api, clock }: DemoServices): Promise<string> {
  const { records, entitlements, downloadIds } = api;
  const buyer = { email: "buyer@example.com", name: "Example Agency", blocked: false };
  const { id: customerId } = await done(records.of(customerKind).create(actor, buyer));
  const expiresAt = new Date(clock() + 365 * DAY_MS);
  const purchase = { customerId, accessLevel: PAID_LEVEL.alias, externalId: "order-1001", expiresAt };
  await done(entitlements.create(actor, purchase));
  await done(downloadIds.create(actor, { customerId, label: "shop.example.com" }));
  const [primary] = await downloadIds.findPrimaries(actor, [customerId]);
  return primary?.key ?? "";
}

async function done<Value>(step: Promise<Result<Value>>): Promise<Value> {
  const result = await step;
  if (!result.ok) throw refused(result.errors);
  return result.value;
}

function refused(errors: UserError[]): OperatorError {
  return new OperatorError(`--demo can't fill this database: ${errors.map(({ message }) => message).join(" ")}`);
}
