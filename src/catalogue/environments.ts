import { arrayContains, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import { EVERYTHING } from "../platform/db/cache-invalidation.js";
import { insertRows, isAnyOf } from "../platform/db/row-sets.js";
import { environments, itemDefaults, items } from "../platform/db/tables/catalogue.js";
import {
  defaultEnvironmentTitle,
  isCreatedOnFirstUse,
  normaliseEnvironmentKey,
  readEnvironmentKey,
} from "../joomla/environment-key.js";
import { searchIn } from "../platform/records/conditions.js";
import { requiredText, title } from "../platform/records/field-schemas.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import { nextRevision } from "../platform/records/revision.js";
import type { Environment } from "./rows.js";
import { cacheTags } from "../platform/records/cache-tags.js";

/** Each is tried on thousands of versions when it is first seen. */
const MAX_PATTERNS = 20;

const keyText = requiredText(255).overwrite(normaliseEnvironmentKey);

function checkKey(key: string, context: z.RefinementCtx): void {
  const reading = readEnvironmentKey(key);
  if ("problem" in reading) context.addIssue(`can't be "${key}": ${reading.problem}`);
}

export const environmentKey = keyText.superRefine(checkKey);

export const environmentKeys = z
  .array(keyText)
  .max(200, { abort: true })
  .overwrite((keys) => [...new Set(keys)])
  .refine((keys) => keys.filter((key) => key.startsWith("joomla/re:")).length <= MAX_PATTERNS, {
    error: `may have at most ${MAX_PATTERNS} patterns. Join them, or name versions such as joomla/5`,
    params: { code: "LIMIT_EXCEEDED" },
    abort: true,
  })
  .superRefine((keys, context) => keys.forEach((key) => checkKey(key, context)));

const schema = z.strictObject({ key: environmentKey, title: title.nullish() });

const LOSES_IT = "stay, but lose this environment";

export const environmentKind: RecordKind<Environment, z.output<typeof schema>> = {
  name: "environment",
  noun: "environment",
  table: environments,
  read: "readCatalogue",
  write: "writeCatalogue",
  sharedByCategories: true,
  schema,
  fixed: ["key"],
  unique: [{ fields: ["key"], message: ({ key }) => `The environment ${key} exists already.` }],
  label: (environment) => environment.key,
  cacheTags: () => [cacheTags.environments],
  transfer: { name: "environments", description: "Environments.", key: ["key"] },
  defaultOrder: { field: "key", direction: "asc" },
  filters: {
    search: searchIn(environments.key, environments.title),
    platform: (platform: string) => sql`starts_with(${environments.key}, ${`${platform.toLowerCase()}/`})`,
  },

  check(_write, batch) {
    for (const { before, input, row } of batch) {
      if (input.title === null || (!before && !input.title)) row.title = defaultEnvironmentTitle(row.key);
    }
  },

  deletedWith: ({ key }) => [
    { noun: "items", table: items, where: arrayContains(items.environments, [key]), fate: LOSES_IT },
    {
      noun: "item defaults",
      table: itemDefaults,
      where: arrayContains(itemDefaults.environments, [key]),
      fate: LOSES_IT,
    },
  ],
  async beforeRemove(write, { key }) {
    const users = await write.tx
      .selectDistinct({ id: items.categoryId })
      .from(items)
      .where(arrayContains(items.environments, [key]));
    await write.willChange(users.map(({ id }) => id));
    for (const table of [items, itemDefaults]) {
      await write.tx
        .update(table)
        .set({
          environments: sql`array_remove(${table.environments}, ${key})`,
          ...nextRevision(table, write.now),
        })
        .where(arrayContains(table.environments, [key]));
    }
    write.invalidate(EVERYTHING);
    return undefined;
  },
};

type EnvironmentUser = PendingRecord<{ environments: string[] }, unknown>;

async function findMissingKeys(write: Write, keys: string[]): Promise<Set<string>> {
  const missing = new Set(keys);
  if (missing.size === 0) return missing;
  const found = await write.tx
    .select({ key: environments.key })
    .from(environments)
    .where(isAnyOf(environments.key, missing));
  for (const { key } of found) missing.delete(key);
  return missing;
}

/** Refuses each record that names an environment which must be created first, so that a typo makes no new platform. */
export async function checkEnvironmentReferences(write: Write, batch: EnvironmentUser[]): Promise<void> {
  const ownPlatforms = batch.flatMap((pending) => pending.row.environments).filter((key) => !isCreatedOnFirstUse(key));
  const missing = await findMissingKeys(write, ownPlatforms);
  for (const pending of batch) {
    for (const key of pending.row.environments.filter((key) => missing.has(key))) {
      pending.refuse(
        "NOT_FOUND",
        "environments",
        withCure(
          `The environment ${key} doesn't exist.`,
          "createEnvironment",
          "Check its spelling, or create it with environmentCreate.",
        ),
      );
    }
  }
}

export async function createEnvironmentsOnFirstUse(write: Write, batch: EnvironmentUser[]): Promise<void> {
  const missing = await findMissingKeys(
    write,
    batch.flatMap((pending) => pending.row.environments),
  );
  const rows = [...missing].map((key) => ({
    key,
    title: defaultEnvironmentTitle(key),
    createdAt: write.now,
    updatedAt: write.now,
  }));
  await insertRows(write.tx, environments, ["key", "title", "createdAt", "updatedAt"], rows);
}

/** A filter reads a key as leniently as an input does. */
export const hasEnvironment = (list: PgColumn, key: string) => arrayContains(list, [normaliseEnvironmentKey(key)]);
