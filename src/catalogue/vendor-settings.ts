import { domainToASCII } from "node:url";
import { z } from "zod";
import { vendorSettings } from "../platform/db/tables/system.js";
import { description, title, webUrl } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import { staleRevision } from "../platform/records/record-service.js";
import type { Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { SharedCache } from "../runtime/shared-cache.js";
import { allOf } from "../runtime/text.js";

type Row = typeof vendorSettings.$inferSelect;
export type Settings = Pick<
  Row,
  "revision" | "name" | "description" | "renewalUrl" | "languages" | "stagingHosts" | "formerStagingHosts"
>;

export const DEFAULT_NAME = vendorSettings.name.default as string;

const defaults: Settings = {
  revision: 0,
  name: DEFAULT_NAME,
  description: null,
  renewalUrl: null,
  languages: ["en"],
  stagingHosts: [],
  formerStagingHosts: [],
};

const MAX_FORMER_PATTERNS = 200;

/** It is kept in the form that sites' hosts have: ASCII, in lower case, and with no `www.`. */
const hostPattern = z
  .string()
  .trim()
  .toLowerCase()
  .overwrite((text) =>
    text.replace(/^www\./, "").replace(/[^.*]*[^ -~][^.*]*/g, (label) => domainToASCII(label) || label),
  )
  .regex(/^(?=.*[a-z0-9])[a-z0-9_*.-]{1,253}$/, "must be a host with * for any text, such as *.ddev.site or test.*");

function languagesAmong(available: string[]) {
  const isKnown = (codes: string[]) => codes.every((code) => available.includes(code));
  return z
    .array(z.string())
    .min(1, "must name at least one language")
    .overwrite((codes) => [...new Set(codes)])
    .refine(isKnown, `may name only ${allOf(available)}. A theme can add a language`);
}

const settingsKind = (availableLanguages: string[]): RecordKind<Row> => ({
  name: "settings",
  noun: "settings",
  table: vendorSettings,
  read: "administer",
  write: "administer",
  schema: z.strictObject({
    name: title.optional(),
    description: description.nullish(),
    renewalUrl: webUrl.nullish(),
    languages: languagesAmong(availableLanguages).optional(),
    stagingHosts: z.array(hostPattern).max(100).optional(),
  }),
  cacheTags: () => [cacheTags.settings],
  check({ now }, batch) {
    for (const { before, row } of batch) {
      const removed = before?.stagingHosts.filter((pattern) => !row.stagingHosts.includes(pattern)) ?? [];
      if (removed.length === 0) continue;
      const added = removed.map((pattern) => ({ pattern, until: now.getTime() }));
      row.formerStagingHosts = [...row.formerStagingHosts, ...added].slice(-MAX_FORMER_PATTERNS);
    }
  },
});

/** The vendor's name, description, renewal link, languages and staging hosts. All of it is public. */
export class VendorSettings {
  private readonly cache = new SharedCache(
    async () => (await this.store.db.select().from(vendorSettings))[0] ?? defaults,
  );

  constructor(
    private readonly store: RecordStore,
    /** The languages that have messages. */
    readonly availableLanguages: () => string[],
  ) {
    store.changes.watch([cacheTags.settings], () => this.cache.clear());
  }

  get(): Promise<Settings> {
    return this.cache.get("all");
  }

  update(actor: Actor, input: object, revision?: number | null): Promise<Result<Settings>> {
    return this.store.write(actor, async (write) => {
      const [before = null] = await write.tx.select().from(vendorSettings);
      const kind = settingsKind(this.availableLanguages());
      authorize(actor, kind.write);
      const stale = staleRevision({ noun: "record of the settings" }, before ?? defaults, revision);
      return stale ?? write.save(kind, { before, input }, "update");
    });
  }
}
