import { arrayContains, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { EVERYTHING } from "../platform/db/cache-invalidation.js";
import type { Db } from "../platform/db/database.js";
import { accessLevels, downloadIds, entitlements } from "../platform/db/tables/access.js";
import { categories, itemDefaults, items, releases } from "../platform/db/tables/catalogue.js";
import { searchIn } from "../platform/records/conditions.js";
import { alias, title } from "../platform/records/field-schemas.js";
import { formerAliases, keepFormerAliases } from "../platform/records/former-aliases.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import { failure } from "../platform/records/result.js";
import { nextRevision } from "../platform/records/revision.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { expandBundles } from "./level-bundles.js";
import {
  currentAliases,
  currentAliasOf,
  isBuiltIn,
  levelAlias,
  PUBLIC,
  REGISTERED,
  unknownLevelMessage,
} from "./level-references.js";

export type AccessLevel = typeof accessLevels.$inferSelect;

const schema = z.strictObject({
  alias,
  formerAliases,
  title,
  includes: z
    .array(levelAlias)
    .max(200)
    .overwrite((aliases) => [...new Set(aliases)])
    .optional(),
});

type PendingLevel = PendingRecord<AccessLevel, z.output<typeof schema>>;

function checkBuiltIn(pending: PendingLevel): void {
  if (!pending.before || !isBuiltIn(pending.before.alias)) return;
  const message = `"${pending.before.alias}" is built in. Only its title can be changed.`;
  if (pending.changes("alias")) pending.refuse("INVALID", "alias", message);
  if (pending.row.includes.length > 0) pending.refuse("INVALID", "includes", message);
}

async function check(write: Write, batch: PendingLevel[]): Promise<void> {
  batch.forEach(checkBuiltIn);
  const stored = await write.tx.select().from(accessLevels);
  keepFormerAliases(batch, stored, "access level");
  const current = currentAliases(stored);
  for (const { row } of batch) row.includes = [...new Set(row.includes.map((alias) => current.get(alias) ?? alias))];
  // A level may include another of the same batch. Refusing one can so make others invalid, and the check is repeated.
  for (let refusedSome = true; refusedSome;) {
    const standing = batch.filter((pending) => pending.errors.length === 0);
    const bundles = expandBundles([...stored, ...standing.map((pending) => pending.row)]);
    for (const pending of standing) {
      for (const included of pending.row.includes) {
        if (!bundles.has(included)) pending.refuse("NOT_FOUND", "includes", unknownLevelMessage(included));
        else if (bundles.get(included)?.has(pending.before?.alias ?? pending.row.alias)) {
          pending.refuse(
            "INVALID",
            "includes",
            `"${pending.row.alias}" would include itself through "${included}". Take that out.`,
          );
        }
      }
    }
    refusedSome = standing.some((pending) => pending.errors.length > 0);
  }
}

export const accessLevelKind: RecordKind<AccessLevel, z.output<typeof schema>> = {
  name: "accessLevel",
  noun: "access level",
  table: accessLevels,
  read: "readAccessLevels",
  write: "administer",
  locks: ["catalogue", "customers"],
  schema,
  label: (level) => level.alias,
  cacheTags: () => [cacheTags.accessLevels],
  transfer: { name: "access-levels", description: "Access levels.", key: ["alias"] },
  defaultOrder: { field: "alias", direction: "asc" },
  filters: {
    search: searchIn(accessLevels.alias, accessLevels.title),
    includes: (level: string) => sql`${currentAliasOf(level)} = any(${accessLevels.includes})`,
  },
  check,

  async afterSave(write, batch) {
    for (const { before, row } of batch) {
      if (!before || before.alias === row.alias) continue;
      // Foreign keys carry the new alias to every other table.
      await write.tx
        .update(accessLevels)
        .set({ includes: sql`array_replace(${accessLevels.includes}, ${before.alias}, ${row.alias})` })
        .where(arrayContains(accessLevels.includes, [before.alias]));
      write.invalidate(EVERYTHING);
    }
  },

  // Deleting a level never opens what it guards.
  blocksDeletion: ({ alias }) => [
    { noun: "categories", table: categories, where: eq(categories.accessLevel, alias) },
    { noun: "releases", table: releases, where: eq(releases.accessLevel, alias) },
    { noun: "releases that have it as their audience", table: releases, where: eq(releases.audience, alias) },
    { noun: "items", table: items, where: eq(items.accessLevel, alias) },
    { noun: "item defaults", table: itemDefaults, where: eq(itemDefaults.accessLevel, alias) },
    { noun: "access levels", table: accessLevels, where: arrayContains(accessLevels.includes, [alias]) },
  ],
  deletedWith: ({ alias }) => [
    { noun: "entitlements", table: entitlements, where: eq(entitlements.accessLevel, alias) },
    {
      noun: "Download IDs limited to it",
      table: downloadIds,
      where: eq(downloadIds.accessLevel, alias),
      fate: "stay, but are disabled",
    },
  ],
  async beforeRemove(write, { alias }) {
    if (isBuiltIn(alias)) return failure("INVALID_STATE", "id", `"${alias}" is built in, and can't be deleted.`);
    await write.tx.delete(entitlements).where(eq(entitlements.accessLevel, alias));
    // These keys are disabled and not deleted, so that support can still find them. Enabled with no limit, they would
    // open more.
    await write.tx
      .update(downloadIds)
      .set({ enabled: false, accessLevel: null, ...nextRevision(downloadIds, write.now) })
      .where(eq(downloadIds.accessLevel, alias));
    write.invalidate(cacheTags.allCustomers);
    return undefined;
  },
};

export async function installBuiltInLevels(db: Db): Promise<void> {
  await db
    .insert(accessLevels)
    .values([
      { alias: PUBLIC, title: "Public" },
      { alias: REGISTERED, title: "Registered" },
    ])
    .onConflictDoNothing();
}
