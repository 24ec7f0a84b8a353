import { eq } from "drizzle-orm";
import { z } from "zod";
import { entitlements, revocationReasons } from "../db/tables/access.js";
import { before, equals, given, mentions, refersTo, since, type Filter } from "../records/conditions.js";
import { externalId, id, moment } from "../records/field-schemas.js";
import { authorize, type Actor } from "../records/permissions.js";
import type { RecordKind, Write } from "../records/record-kind.js";
import type { ReadDependencies } from "../records/record-reader.js";
import { RecordService } from "../records/record-service.js";
import { checkReferences } from "../records/references.js";
import { success, type Result } from "../records/result.js";
import { topics } from "../records/topics.js";
import { validate } from "../records/validate.js";
import { findCustomer, type CustomerReference } from "./customer-reference.js";
import { customerKind } from "./customers.js";
import { entitlementStatus, entitlementStatusCondition, type EntitlementStatus } from "./entitlement-status.js";
import { checkLevelReferences, isBuiltIn, levelAlias } from "./level-references.js";
import { source } from "./sources.js";

export type Entitlement = typeof entitlements.$inferSelect;

const schema = z.strictObject({
  customerId: id,
  accessLevel: levelAlias,
  externalId: externalId.nullish(),
  startsAt: moment.nullish(),
  expiresAt: moment.nullish(),
  keepsPastReleases: z.boolean().optional(),
  revokedAt: moment.nullish(),
  revokedReason: z.enum(revocationReasons).nullish(),
  source: source.optional(),
  fromImport: z.boolean().optional(),
});

type Purchase = z.output<typeof schema>;

export const entitlementKind: RecordKind<Entitlement, Purchase> = {
  name: "entitlement",
  noun: "entitlement",
  table: entitlements,
  read: "manageCustomers",
  write: "manageCustomers",
  schema,
  fixed: ["customerId"],
  unique: [
    {
      fields: ["customerId", "accessLevel", "source", "externalId"],
      message: () => "The customer has an entitlement to this level with this external id already.",
    },
  ],
  label: (entitlement) => entitlement.accessLevel,
  topics: () => [topics.grants],

  async check(write, drafts) {
    await checkReferences(write, drafts, "customerId", customerKind);
    await checkLevelReferences(write, drafts);
    for (const draft of drafts) {
      const { startsAt, expiresAt, accessLevel, revokedAt, revokedReason } = draft.row;
      draft.row.revokedReason = revokedAt ? (revokedReason ?? "manual") : null;
      if (startsAt && expiresAt && startsAt >= expiresAt)
        draft.refuse("INVALID", "expiresAt", "expiresAt must be after startsAt.");
      if (isBuiltIn(accessLevel)) {
        draft.refuse(
          "INVALID",
          "accessLevel",
          `Every customer has "${accessLevel}" already. Name one of your own levels.`,
        );
      }
    }
  },
};

type EntitlementFilter = Filter<{
  search: string;
  customerId: string;
  accessLevel: string;
  externalId: string;
  status: EntitlementStatus;
  expiresSince: Date;
  expiresBefore: Date;
}>;

function isSamePurchase(held: Entitlement, purchase: Purchase): boolean {
  if (held.accessLevel !== purchase.accessLevel || held.externalId !== (purchase.externalId || null)) return false;
  const sameDate = (field: "startsAt" | "expiresAt") => held[field]?.getTime() === purchase[field]?.getTime();
  return held.externalId !== null || (sameDate("startsAt") && sameDate("expiresAt"));
}

/** Only a later end is taken from a repeated call, so a shop's old message that arrives late undoes no renewal. */
async function renew(
  write: Write,
  held: Entitlement,
  { expiresAt, keepsPastReleases }: Purchase,
): Promise<Result<Entitlement>> {
  if (held.revokedAt) {
    return success(held, [
      {
        code: "REVOKED",
        message: "This entitlement was revoked, and stays so. A new purchase needs a new external id.",
      },
    ]);
  }
  const endsLater =
    held.expiresAt !== null && (expiresAt === null || (expiresAt !== undefined && expiresAt > held.expiresAt));
  if (endsLater) return write.save(entitlementKind, { before: held, input: { expiresAt, keepsPastReleases } }, "renew");
  return success(held, [
    {
      code: "ALREADY_EXISTS",
      message: "This entitlement exists, and is unchanged. Use entitlementUpdate to shorten it.",
    },
  ]);
}

export class Entitlements extends RecordService<Entitlement, EntitlementFilter> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, entitlementKind, {
      defaultOrder: { field: "createdAt", direction: "asc" },
      where: (filter, { now }) => [
        mentions([entitlements.externalId, entitlements.accessLevel], filter.search),
        refersTo(entitlements.customerId, filter.customerId),
        equals(entitlements.accessLevel, filter.accessLevel),
        equals(entitlements.externalId, filter.externalId),
        given(filter.status, (status) => entitlementStatusCondition(status, now)),
        since(entitlements.expiresAt, filter.expiresSince),
        before(entitlements.expiresAt, filter.expiresBefore),
      ],
    });
  }

  statusOf(entitlement: Entitlement): EntitlementStatus {
    return entitlementStatus(entitlement, this.store.clock());
  }

  /** Safe to repeat. The same customer, level and external id (or, with none, the same dates) is the same purchase. */
  override create(
    actor: Actor,
    input: CustomerReference & { keepsPastReleases?: unknown },
  ): Promise<Result<Entitlement>> {
    authorize(actor, entitlementKind.write);
    const { customerId, customerEmail, customerExternalId, keepsPastReleases, ...terms } = input;
    return this.store.write(actor, async (write) => {
      const customer = await findCustomer(write.tx, { customerId, customerEmail, customerExternalId });
      if (!customer.ok) return customer;
      const purchase = validate(schema, {
        ...terms,
        keepsPastReleases: keepsPastReleases ?? undefined,
        customerId: customer.value.id,
      });
      if (!purchase.ok) return purchase;
      const all = await write.tx.select().from(entitlements).where(eq(entitlements.customerId, customer.value.id));
      const held = all.find((entitlement) => isSamePurchase(entitlement, purchase.value));
      return held
        ? renew(write, held, purchase.value)
        : write.save(entitlementKind, { before: null, input: purchase.value });
    });
  }

  revoke(actor: Actor, id: string | number): Promise<Result<Entitlement>> {
    return this.change(actor, id, (write, held) =>
      write.save(entitlementKind, { before: held, input: { revokedAt: held.revokedAt ?? write.now } }, "revoke"),
    );
  }
}
