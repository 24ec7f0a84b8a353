import { z } from "zod";
import { siteSettings } from "../platform/db/tables/system.js";
import { description, title, webUrl } from "../platform/records/field-schemas.js";
import type { Actor } from "../platform/records/permissions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import type { Result } from "../platform/records/result.js";
import type { Store } from "../platform/records/store.js";
import { topics } from "../platform/records/topics.js";
import { SharedCache } from "../runtime/shared-cache.js";

type Row = typeof siteSettings.$inferSelect;
export type Settings = Pick<Row, "name" | "description" | "renewalUrl">;

const defaults: Settings = { name: siteSettings.name.default as string, description: null, renewalUrl: null };

const settingsKind: RecordKind<Row> = {
  name: "settings",
  noun: "settings",
  table: siteSettings,
  read: "administer",
  write: "administer",
  schema: z.strictObject({ name: title.optional(), description: description.nullish(), renewalUrl: webUrl.nullish() }),
  topics: () => [topics.settings],
};

/** What the site says of itself. All of it is public. */
export class SiteSettings {
  private readonly cache = new SharedCache(
    async () => (await this.store.db.select().from(siteSettings))[0] ?? defaults,
  );

  constructor(private readonly store: Store) {
    store.changes.watch([topics.settings], () => this.cache.clear());
  }

  get(): Promise<Settings> {
    return this.cache.get("site");
  }

  update(actor: Actor, input: object): Promise<Result<Settings>> {
    return this.store.write(actor, async (write) => {
      const [before = null] = await write.tx.select().from(siteSettings);
      return write.save(settingsKind, { before, input }, "update");
    });
  }
}
