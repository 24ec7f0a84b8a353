import { and, eq, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { pluginEntries } from "../../platform/db/tables/fields.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import type { PluginContext } from "./index.js";

const MAX_KEY = 255;
const MAX_VALUE_BYTES = 64 * 1024;
const MAX_KEYS = 10_000;

function checked(key: unknown): string {
  if (typeof key === "string" && key.length <= MAX_KEY && isStorable(key)) return key;
  throw new TypeError(`A key must be text of at most ${MAX_KEY} characters, with no NUL or broken character.`);
}

function toJson(value: unknown): string {
  const json = JSON.stringify(value) as string | undefined;
  if (json === undefined) throw new TypeError("A value must be JSON. To remove one, call delete().");
  if (Buffer.byteLength(json) <= MAX_VALUE_BYTES) return json;
  throw new RangeError(`A value may be at most ${MAX_VALUE_BYTES / 1024} KiB of JSON.`);
}

/** One plugin's values. It takes no write lock, so a busy plugin holds up nobody's mutation. */
export function pluginStore(db: Db, plugin: string): PluginContext["store"] {
  const isOwn = eq(pluginEntries.plugin, plugin);
  const isAt = (key: string) => and(isOwn, eq(pluginEntries.key, checked(key)));

  return {
    async get(key) {
      const [entry] = await db.select({ value: pluginEntries.value }).from(pluginEntries).where(isAt(key));
      return entry && (JSON.parse(entry.value) as unknown);
    },

    async set(key, given) {
      const value = toJson(given);
      const updated = await db
        .update(pluginEntries)
        .set({ value })
        .where(isAt(key))
        .returning({ key: pluginEntries.key });
      if (updated.length > 0) return;
      if ((await db.$count(pluginEntries, isOwn)) >= MAX_KEYS) {
        throw new RangeError(`A plugin may keep at most ${MAX_KEYS} keys. Delete some first.`);
      }
      await db
        .insert(pluginEntries)
        .values({ plugin, key, value })
        .onConflictDoUpdate({ target: [pluginEntries.plugin, pluginEntries.key], set: { value } });
    },

    async delete(key) {
      await db.delete(pluginEntries).where(isAt(key));
    },

    async keys(prefix = "") {
      const entries = await db
        .select({ key: pluginEntries.key })
        .from(pluginEntries)
        .where(and(isOwn, sql`starts_with(${pluginEntries.key}, ${checked(prefix)})`))
        .orderBy(sql`${pluginEntries.key} collate "C"`);
      return entries.map(({ key }) => key);
    },
  };
}
