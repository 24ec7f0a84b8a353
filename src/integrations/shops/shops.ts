import { randomBytes } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { worded, type Advice } from "../../platform/records/cures.js";
import { loadCurrentAliases, PUBLIC, unknownLevelMessage } from "../../licensing/level-references.js";
import { source } from "../../licensing/sources.js";
import type { Db } from "../../platform/db/database.js";
import { customers, entitlements } from "../../platform/db/tables/access.js";
import { shopEvents, shopKinds, shops } from "../../platform/db/tables/shops.js";
import { searchIn } from "../../platform/records/conditions.js";
import { alias, requiredText } from "../../platform/records/field-schemas.js";
import { formerAliases, keepFormerAliases, rowAnswersTo } from "../../platform/records/former-aliases.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { PendingRecord, RecordKind, Write } from "../../platform/records/record-kind.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import type { Result } from "../../platform/records/result.js";
import { nextRevision } from "../../platform/records/revision.js";
import { validate, withoutNulls } from "../../platform/records/validate.js";
import { HOUR_MS } from "../../runtime/clock.js";
import { adapters } from "./adapters/index.js";
import { productList } from "./products.js";

export type Shop = typeof shops.$inferSelect;

const DEFAULT_OVERLAP_HOURS = 24;

const secret = requiredText(500).refine((value) => value.length >= 8, "must have at least 8 characters");

const schema = z.strictObject({
  alias,
  formerAliases,
  kind: z.enum(shopKinds),
  earlierSource: source.nullish(),
  testMode: z.boolean().optional(),
  secret: secret.nullish(),
  products: productList.optional(),
});

const rotation = z.object({
  secret: secret.optional(),
  overlapHours: z.int().min(0).max(720).default(DEFAULT_OVERLAP_HOURS),
});

type PendingShop = PendingRecord<Shop, z.output<typeof schema>>;

/** A shop's jobs take turns, and no other shop's wait for them. */
export const shopJob = (kind: "shop-event" | "shop-replay", shopId: number, payload: object = {}) => ({
  kind,
  queue: `shop:${shopId}`,
  payload: { shopId, ...payload },
});

/** A deleted shop leaves its customers behind, and in a new one of that name their ids may be other people's. */
async function unusedSource(tx: Db, shopAlias: string): Promise<string> {
  for (let number = 1; ; number++) {
    const name = `shop.${shopAlias}${number > 1 ? `.${number}` : ""}`;
    let uses = 0;
    for (const table of [shops, customers, entitlements]) uses += await tx.$count(table, eq(table.source, name));
    if (uses === 0) return name;
  }
}

function checkProducts({ before, row, errors }: PendingShop, aliases: Map<string, string>): void {
  const seen = new Set<string>();
  for (const product of row.products) {
    const refuse = (code: "TAKEN" | "NOT_FOUND" | "INVALID", field: string, message: string | Advice) =>
      errors.push({ code, field: ["products", field], ...worded(message) });
    const { externalId, accessLevel } = product;
    if (seen.has(externalId)) refuse("TAKEN", "externalId", `"${externalId}" is listed twice. Remove one.`);
    seen.add(externalId);
    if (accessLevel === null) continue;
    product.accessLevel = aliases.get(accessLevel) ?? accessLevel;
    // A level that was deleted leaves its products unmapped, which must not keep the others from being edited.
    const isAsBefore = before?.products.some((old) => old.externalId === externalId && old.accessLevel === accessLevel);
    if (!aliases.has(accessLevel) && !isAsBefore) refuse("NOT_FOUND", "accessLevel", unknownLevelMessage(accessLevel));
    if (accessLevel === PUBLIC) refuse("INVALID", "accessLevel", `Everyone has "public". Name one of your own levels.`);
  }
}

async function check({ tx, now }: Write, batch: PendingShop[]): Promise<void> {
  keepFormerAliases(batch, await tx.select().from(shops), "shop");
  for (const pending of batch) {
    const { before, row, input, derived } = pending;
    if (input.products) checkProducts(pending, await loadCurrentAliases(tx));
    if (!before) {
      row.source = await unusedSource(tx, row.alias);
      if (input.earlierSource === undefined) row.earlierSource = adapters[row.kind].earlierSource;
    } else if (before.secret && pending.changes("secret")) {
      if (!row.secret) pending.refuse("REQUIRED", "secret", "A secret can be replaced, but not removed.");
      // After a mistyped or lost secret, the shop still signs with the one before it.
      const { formerSecret, formerSecretExpiresAt } = before;
      const former = formerSecret ? [{ secret: formerSecret, until: formerSecretExpiresAt?.getTime() ?? 0 }] : [];
      row.olderSecrets = [...before.olderSecrets, ...former]
        .map(({ secret, until }) => ({ secret, until: Math.min(until, formerSecretExpiresAt?.getTime() ?? 0) }))
        .filter(({ until }) => until > now.getTime());
      row.formerSecret = before.secret;
      row.formerSecretExpiresAt =
        derived.formerSecretExpiresAt ?? new Date(now.getTime() + DEFAULT_OVERLAP_HOURS * HOUR_MS);
    }
  }
}

export const shopKind: RecordKind<Shop, z.output<typeof schema>> = {
  name: "shop",
  noun: "shop",
  table: shops,
  read: "administer",
  write: "administer",
  locks: ["customers"],
  schema,
  fixed: ["kind"],
  confidential: ["secret", "formerSecret", "olderSecrets"],
  label: (shop) => shop.alias,
  defaultOrder: { field: "alias", direction: "asc" },
  filters: { search: searchIn(shops.alias, shops.kind), kind: shops.kind },
  check,
  afterSave(write, batch) {
    for (const { before, row, input } of batch) {
      if (before && (input.products || input.earlierSource)) write.addJob(shopJob("shop-replay", row.id));
    }
  },
  deletedWith: ({ id }) => [{ noun: "events", table: shopEvents, where: eq(shopEvents.shopId, id) }],
  async beforeRemove({ tx, now }, shop) {
    // Nothing renews them any more, so their customers are to be reminded.
    await tx
      .update(entitlements)
      .set({ renews: false, ...nextRevision(entitlements, now) })
      .where(and(eq(entitlements.source, shop.source), eq(entitlements.renews, true)));
    return undefined;
  },
};

/** By its alias or a former one, so that a renamed shop's old address keeps working. */
export async function findShop(db: Db, shopAlias: string): Promise<Shop | undefined> {
  const [shop] = await db.select().from(shops).where(rowAnswersTo(shops, shopAlias));
  return shop;
}

/** The secrets that a request may be signed with just now. */
export function secretsOf({ secret, formerSecret, formerSecretExpiresAt, olderSecrets }: Shop, now: number): string[] {
  const overlaps = now < (formerSecretExpiresAt?.getTime() ?? 0);
  const older = olderSecrets.filter(({ until }) => now < until).map((each) => each.secret);
  return [secret, ...(overlaps ? [formerSecret, ...older] : [])].filter((each) => each !== null);
}

// WooCommerce mangles a secret that has an ampersand.
const newSecretFor = (kind: unknown) =>
  adapters[kind as Shop["kind"]]?.acceptsAnySecret ? randomBytes(32).toString("hex") : undefined;

/** `secret` is there only when Slipway has made it. */
type WithSecret = Result<{ shop: Shop; secret?: string }>;

const withSecret = (saved: Result<Shop>, secret: string | undefined): WithSecret =>
  saved.ok ? { ...saved, value: { shop: saved.value, secret } } : saved;

export class Shops extends RecordService<Shop> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, shopKind);
  }

  async connect(actor: Actor, input: { kind?: unknown; secret?: string | null }): Promise<WithSecret> {
    const made = input.secret ? undefined : newSecretFor(input.kind);
    return withSecret(await this.create(actor, { ...input, secret: made ?? input.secret }), made);
  }

  /** Under today's aliases of their levels. */
  async productsOf({ products }: Shop): Promise<Shop["products"]> {
    const aliases = await loadCurrentAliases(this.store.db);
    return products.map((each) => ({ ...each, accessLevel: aliases.get(each.accessLevel ?? "") ?? each.accessLevel }));
  }

  /** The secret before it goes on working for `overlapHours`. */
  rotateSecret(actor: Actor, id: string | number, given: object): Promise<WithSecret> {
    return this.change(actor, id, async (write, before) => {
      const made = "secret" in withoutNulls(given) ? undefined : newSecretFor(before.kind);
      const parsed = validate(rotation.required({ secret: true }), { secret: made, ...withoutNulls(given) });
      if (!parsed.ok) return parsed;
      const { secret, overlapHours } = parsed.value;
      const formerSecretExpiresAt = new Date(write.now.getTime() + overlapHours * HOUR_MS);
      // A repeat of the call may shorten the overlap, but never revives a secret.
      const isTaken =
        secret === before.secret ? formerSecretExpiresAt < (before.formerSecretExpiresAt ?? 0) : before.secret;
      const derived = isTaken ? { formerSecretExpiresAt } : {};
      return withSecret(await write.save(shopKind, { before, input: { secret }, derived }, "rotateSecret"), made);
    });
  }
}
