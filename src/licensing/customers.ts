import { and, eq, exists, inArray, or, sql } from "drizzle-orm";
import { z } from "zod";
import { customFilter } from "../customisation/fields/custom-filter.js";
import { insertRows, isAnyOf } from "../platform/db/row-sets.js";
import { customers, downloadIds, entitlements } from "../platform/db/tables/access.js";
import { accountSessions, signInLinks } from "../platform/db/tables/account.js";
import { customValues } from "../platform/records/custom-values.js";
import { textSearch, type Condition, type FilterContext } from "../platform/records/conditions.js";
import { externalId, requiredText, text } from "../platform/records/field-schemas.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { emailsOf, hasAnyEmail, hasAnyId, lookUpCustomers } from "./customer-directory.js";
import { newKey, normaliseKey } from "./download-key.js";
import { entitlementStatusCondition } from "./entitlement-status.js";
import { isLevel } from "./level-references.js";
import { allIdsOf, DEFAULT_SOURCE, source, sourceId, toSourceId } from "./sources.js";

export type Customer = typeof customers.$inferSelect;

export const email = requiredText(254)
  .toLowerCase()
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, "must be an email address, such as buyer@example.com");

const distinct = (entry: z.ZodString) =>
  z
    .array(entry)
    .max(1000)
    .overwrite((entries) => [...new Set(entries)]);

export const customerSchema = z.strictObject({
  email,
  name: text(255).nullish(),
  externalId: externalId.nullish(),
  sourceIds: distinct(sourceId).optional(),
  source: source.optional(),
  otherEmails: distinct(email).optional(),
  blocked: z.boolean().optional(),
  language: text(35)
    .regex(/^([a-z]{2,3}([-_][a-z0-9]{2,8})*)?$/i, "must be the code of a language, such as de or pt-BR")
    .nullish(),
  custom: customValues,
});

/** Each address and each id names one customer. */
async function refuseTakenNames({ tx }: Write, batch: PendingRecord<Customer, unknown>[]): Promise<void> {
  const added = ({ before, row }: PendingRecord<Customer, unknown>, namesOf: (customer: Customer) => string[]) =>
    namesOf(row).filter((name) => !before || !namesOf(before).includes(name));
  for (const { row } of batch) {
    row.otherEmails = row.otherEmails.filter((other) => other !== row.email);
    row.sourceIds = row.sourceIds.filter((id) => id !== toSourceId(DEFAULT_SOURCE, row.externalId ?? ""));
  }
  const claims = batch.map((pending) => ({
    pending,
    emails: added(pending, emailsOf),
    ids: added(pending, allIdsOf),
  }));
  const wanted = { emails: claims.flatMap(({ emails }) => emails), sourceIds: claims.flatMap(({ ids }) => ids) };
  if (wanted.emails.length + wanted.sourceIds.length === 0) return;

  const { byEmail, bySourceId } = await lookUpCustomers(tx, wanted);
  for (const { pending, emails, ids } of claims) {
    const { row } = pending;
    for (const email of emails.filter((each) => byEmail.has(each)))
      pending.refuse(
        "TAKEN",
        email === row.email ? "email" : "otherEmails",
        "Another customer has this email address.",
      );
    for (const id of ids.filter((each) => bySourceId.has(each))) {
      const field = row.sourceIds.includes(id) ? "sourceIds" : "externalId";
      pending.refuse("TAKEN", field, "Another customer has this external id.");
    }
    if (pending.errors.length > 0) continue;
    for (const email of emails) byEmail.set(email, row);
    for (const id of ids) bySourceId.set(id, row);
  }
}

/** A link may have been mailed to the old address, which may be mistyped or someone else's by now. */
async function signOutReaddressed({ tx }: Write, batch: PendingRecord<Customer, unknown>[]): Promise<void> {
  const ids = batch.flatMap(({ before, row }) => (before && before.email !== row.email ? row.id : []));
  if (ids.length === 0) return;
  for (const table of [signInLinks, accountSessions]) await tx.delete(table).where(isAnyOf(table.customerId, ids));
}

function matchesSearch(search: string, { db }: FilterContext): Condition {
  if (!search.trim()) return undefined;
  const otherNames = sql`array_to_string(${customers.sourceIds} || ${customers.otherEmails}, ' ')`;
  const hasKey = eq(downloadIds.key, normaliseKey(search));
  return or(
    textSearch([customers.email, customers.name, customers.externalId, otherNames], search),
    inArray(customers.id, db.select({ id: downloadIds.customerId }).from(downloadIds).where(hasKey)),
  );
}

function isEntitledTo(level: string, { db, now }: FilterContext): Condition {
  const isHeld = and(
    eq(entitlements.customerId, customers.id),
    isLevel(entitlements.accessLevel, level),
    entitlementStatusCondition("active", now),
  );
  return exists(db.select().from(entitlements).where(isHeld));
}

export const customerKind: RecordKind<Customer, z.output<typeof customerSchema>> = {
  name: "customer",
  noun: "customer",
  table: customers,
  read: "manageCustomers",
  write: "manageCustomers",
  locks: ["customers"],
  schema: customerSchema,
  confidential: ["email", "name", "externalId", "sourceIds", "otherEmails", "custom"],
  check: refuseTakenNames,
  cacheTags: ({ id }) => [cacheTags.customer(id)],
  transfer: { name: "customers", description: "Customers.", key: ["email"] },
  defaultOrder: { field: "email", direction: "asc" },
  filters: {
    search: matchesSearch,
    email: (address: string) => hasAnyEmail([address.trim().toLowerCase()]),
    externalId: (id: string, { given }) => hasAnyId([toSourceId((given.source ?? DEFAULT_SOURCE) as string, id)]),
    // Beside an external id, it names the source of that id instead.
    source: (name: string, { given }) => ("externalId" in given ? undefined : eq(customers.source, name)),
    blocked: customers.blocked,
    accessLevel: isEntitledTo,
    custom: customFilter("customer", customers.custom),
  },

  async afterSave(write, batch) {
    const { tx, now } = write;
    const added = batch.filter((pending) => !pending.before);
    for (const { row } of added) write.emit("customer.created", { customerId: row.id, source: row.source });
    const keys = added.map(({ row }) => ({
      customerId: row.id,
      key: newKey(),
      primary: true,
      neverShown: true,
      createdAt: now,
      updatedAt: now,
    }));
    await insertRows(tx, downloadIds, ["customerId", "key", "primary", "neverShown", "createdAt", "updatedAt"], keys);
    await signOutReaddressed(write, batch);
  },

  deletedWith: ({ id }) => [
    { noun: "entitlements", table: entitlements, where: eq(entitlements.customerId, id) },
    {
      noun: "add-on Download IDs",
      table: downloadIds,
      where: and(eq(downloadIds.customerId, id), eq(downloadIds.primary, false)),
    },
  ],
};
