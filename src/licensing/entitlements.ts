import { eq, gte, lt } from "drizzle-orm";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import { entitlements, revocationReasons } from "../platform/db/tables/access.js";
import { searchIn } from "../platform/records/conditions.js";
import { end, externalId, id, moment } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { RecordKind, Write } from "../platform/records/record-kind.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { checkReferences } from "../platform/records/references.js";
import { failure, success, type Result, type Warning } from "../platform/records/result.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { validate, withoutNulls } from "../platform/records/validate.js";
import { findCustomer, splitReference, type CustomerReference } from "./customer-reference.js";
import { searchWithCustomer } from "./customer-search.js";
import { customerKind } from "./customers.js";
import { announceEntitlements } from "./entitlement-events.js";
import { entitlementStatus, entitlementStatusCondition, type EntitlementStatus } from "./entitlement-status.js";
import {
  checkLevelReferences,
  isBuiltIn,
  isLevel,
  levelAlias,
  levelTitleOf,
  loadCurrentAliases,
} from "./level-references.js";
import { findMovers, refuseMovedAddress } from "./moved-addresses.js";
import { warnOfOutlasting } from "./outlasting.js";
import { findSamePurchase, isRevokedForGood, renewalOf } from "./purchases.js";
import { siteCount } from "./site-count.js";
import { DEFAULT_SOURCE, GUEST_ID, source } from "./sources.js";

export type Entitlement = typeof entitlements.$inferSelect;

const schema = z.strictObject({
  customerId: id,
  accessLevel: levelAlias,
  externalId: externalId.nullish(),
  startsAt: moment.nullish(),
  expiresAt: end.nullish(),
  renews: z.boolean().optional(),
  keepsPastReleases: z.boolean().optional(),
  maxSites: siteCount.nullish(),
  revokedAt: moment.nullish(),
  revokedReason: z.enum(revocationReasons).nullish(),
  source: source.optional(),
  fromImport: z.boolean().optional(),
});

const renewal = z.object({ expiresAt: end.nullable() });

type Terms = z.output<typeof schema>;

export const entitlementKind: RecordKind<Entitlement, Terms> = {
  name: "entitlement",
  noun: "entitlement",
  table: entitlements,
  read: "manageCustomers",
  write: "manageCustomers",
  locks: ["customers"],
  schema,
  fixed: ["customerId"],
  unique: [
    {
      fields: ["customerId", "accessLevel", "source", "externalId"],
      message: () => "The customer has an entitlement to this level with this external id already.",
    },
  ],
  label: (entitlement) => entitlement.accessLevel,
  cacheTags: ({ customerId }) => [cacheTags.customer(customerId)],
  transfer: { name: "entitlements", description: "Entitlements.", key: ["customer", "access_level", "external_id"] },
  defaultOrder: { field: "createdAt", direction: "asc" },
  filters: {
    search: searchWithCustomer(
      entitlements.customerId,
      searchIn(
        entitlements.externalId,
        entitlements.accessLevel,
        levelTitleOf(entitlements.accessLevel),
        entitlements.source,
      ),
    ),
    customerId: entitlements.customerId,
    accessLevel: (level: string) => isLevel(entitlements.accessLevel, level),
    source: entitlements.source,
    externalId: entitlements.externalId,
    status: (status: EntitlementStatus, { now }) => entitlementStatusCondition(status, now),
    expiresSince: (date: Date) => gte(entitlements.expiresAt, date),
    expiresBefore: (date: Date) => lt(entitlements.expiresAt, date),
  },

  async check(write, batch) {
    await checkReferences(write, batch, "customerId", customerKind);
    await checkLevelReferences(write, batch);
    for (const pending of batch) {
      const { startsAt, expiresAt, accessLevel, revokedAt, revokedReason } = pending.row;
      pending.row.revokedReason = revokedAt ? (revokedReason ?? "manual") : null;
      if (startsAt && expiresAt && startsAt >= expiresAt)
        pending.refuse("INVALID", "expiresAt", "expiresAt must be after startsAt.");
      if (isBuiltIn(accessLevel)) {
        pending.refuse(
          "INVALID",
          "accessLevel",
          `Every customer has "${accessLevel}" already. Name one of your own levels.`,
        );
      }
    }
    await warnOfOutlasting(write.tx, batch);
  },

  afterSave: announceEntitlements,
};

const STAYS_REVOKED: Warning = {
  code: "REVOKED",
  message: "This entitlement was revoked, and stays so. A new purchase needs a new external id.",
};
const STAYS_MISSING: Warning = {
  code: "REVOKED",
  ...withCure(
    "An import revoked this entitlement.",
    "renew",
    "It comes back with its row, with a later end, or by entitlementRenew.",
  ),
};
const UNCHANGED: Warning = {
  code: "ALREADY_EXISTS",
  ...withCure(
    "This entitlement exists, and is unchanged.",
    "editEntitlement",
    "Use entitlementUpdate to shorten it, or to lower its limit on sites.",
  ),
};

/** Makes the entitlement for a purchase, or renews the one that it repeats. */
export async function recordPurchase(write: Write, customerId: number, given: object): Promise<Result<Entitlement>> {
  const { startsAt, expiresAt, maxSites } = given as Partial<Terms>;
  const terms = validate(schema, { ...withoutNulls(given), startsAt, expiresAt, maxSites, customerId });
  if (!terms.ok) return terms;
  const { accessLevel, source = DEFAULT_SOURCE, keepsPastReleases, renews } = terms.value;
  const level = (await loadCurrentAliases(write.tx)).get(accessLevel) ?? accessLevel;
  const purchase = { ...terms.value, source, accessLevel: level };
  const all = await write.tx.select().from(entitlements).where(eq(entitlements.customerId, customerId));
  const held = findSamePurchase(all, purchase);
  if (!held) return write.save(entitlementKind, { before: null, input: purchase });

  const { outcome, input } = renewalOf(held, purchase);
  if (isRevokedForGood(held)) return success(held, [STAYS_REVOKED]);
  // A cancellation or an upgrade comes with the end that the entitlement has. So does an old message that is sent again,
  // which must not take sites away.
  const hasMoreSites = maxSites !== undefined && (maxSites ?? Infinity) > (held.maxSites ?? Infinity);
  if (outcome === "unchanged" && (hasMoreSites || (renews !== undefined && renews !== held.renews)))
    return write.save(entitlementKind, { before: held, input: { renews, ...(hasMoreSites && { maxSites }) } });
  // With no later end, this may be an old message sent again, so it doesn't undo an import's revocation.
  if (input.expiresAt === undefined) return success(held, [held.revokedAt ? STAYS_MISSING : UNCHANGED]);
  return write.save(
    entitlementKind,
    { before: held, input: { ...input, keepsPastReleases, renews, maxSites, fromImport: false } },
    "renew",
  );
}

export class Entitlements extends RecordService<Entitlement> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, entitlementKind);
  }

  statusOf(entitlement: Entitlement): EntitlementStatus {
    return entitlementStatus(entitlement, this.store.clock());
  }

  /** Safe to repeat. With `onlyNew`, an entitlement that exists is an error, and is not renewed. */
  override create(actor: Actor, input: CustomerReference, { onlyNew = false } = {}): Promise<Result<Entitlement>> {
    authorize(actor, entitlementKind.write);
    const { reference, rest: terms } = splitReference(input);
    return this.write(actor, async (write) => {
      const customer = await findCustomer(write.tx, reference);
      if (!customer.ok) return customer;
      const customerId = customer.value.id;
      const isByEmail = !reference.customerId && [GUEST_ID, ""].includes(reference.customerExternalId ?? "");
      if (isByEmail && (await findMovers(write.tx, [customer.value])).size > 0)
        return refuseMovedAddress(customerId, "customerEmail", "Name them by customerId, or call saleRecord.");
      return onlyNew
        ? write.save(entitlementKind, { before: null, input: { ...terms, customerId } })
        : recordPurchase(write, customerId, terms);
    });
  }

  /**
   * An end that is set here is newer than any export, so no import may revoke the entitlement for being absent from its
   * file.
   */
  override update(actor: Actor, id: string | number, input: object, revision?: number | null) {
    const setsEnd = (input as Partial<Terms>).expiresAt !== undefined;
    return super.update(actor, id, setsEnd ? { ...input, fromImport: false } : input, revision);
  }

  /** Takes only an end that gives more time. Null is no end. */
  renew(actor: Actor, id: string | number, newEnd: Date | null | undefined): Promise<Result<Entitlement>> {
    return this.change(actor, id, async (write, held) => {
      const parsed = validate(renewal, { expiresAt: newEnd });
      if (!parsed.ok) return parsed;
      const { expiresAt } = parsed.value;
      const { outcome, input } = renewalOf(held, parsed.value);
      if (outcome === "revoked") return failure("INVALID_STATE", "id", "This entitlement was revoked. Make a new one.");
      if (expiresAt && expiresAt <= write.now)
        return failure("INVALID", "expiresAt", "This end has passed. Choose a later one.");
      if (outcome === "outdated")
        return failure(
          "INVALID",
          "expiresAt",
          "The entitlement lasts longer than this already. To shorten it, edit it.",
        );
      return write.save(entitlementKind, { before: held, input: { ...input, fromImport: false } }, "renew");
    });
  }

  /** Revokes an entitlement for good, also one that an import had revoked only for being absent from its file. */
  revoke(actor: Actor, id: string | number): Promise<Result<Entitlement>> {
    return this.change(actor, id, (write, held) => {
      const input = isRevokedForGood(held) ? {} : { revokedAt: held.revokedAt ?? write.now, revokedReason: "manual" };
      return write.save(entitlementKind, { before: held, input }, "revoke");
    });
  }
}
