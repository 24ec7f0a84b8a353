import { z } from "zod";
import { vendorSettings } from "../platform/db/tables/system.js";
import { description, title, webUrl } from "../platform/records/field-schemas.js";
import type { Actor } from "../platform/records/permissions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import type { Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { SharedCache } from "../runtime/shared-cache.js";

type Row = typeof vendorSettings.$inferSelect;
export type Settings = Pick<Row, "name" | "description" | "renewalUrl">;

const defaults: Settings = { name: vendorSettings.name.default as string, description: null, renewalUrl: null };

const settingsKind: RecordKind<Row> = {
  name: "settings",
  noun: "settings",
  table: vendorSettings,
  read: "administer",
  write: "administer",
  schema: z.strictObject({ name: title.optional(), description: description.nullish(), renewalUrl: webUrl.nullish() }),
  cacheTags: () => [cacheTags.settings],
};

/** The vendor's name, description and renewal link. All of it is public. */
export class VendorSettings {
  private readonly cache = new SharedCache(
    async () => (await this.store.db.select().from(vendorSettings))[0] ?? defaults,
  );

  constructor(private readonly store: RecordStore) {
    store.changes.watch([cacheTags.settings], () => this.cache.clear());
  }

  get(): Promise<Settings> {
    return this.cache.get("all");
  }

  update(actor: Actor, input: object): Promise<Result<Settings>> {
    return this.store.write(actor, async (write) => {
      const [before = null] = await write.tx.select().from(vendorSettings);
      return write.save(settingsKind, { before, input }, "update");
    });
  }
}
