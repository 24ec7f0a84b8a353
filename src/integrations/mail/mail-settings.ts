import { z } from "zod";
import { mailSettings } from "../../platform/db/tables/mail.js";
import { cacheTags } from "../../platform/records/cache-tags.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { RecordKind } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Result } from "../../platform/records/result.js";
import { SharedCache } from "../../runtime/shared-cache.js";

type Row = typeof mailSettings.$inferSelect;
type Switches = Pick<Row, "welcome" | "lostDownloadId" | "reminder">;

const defaults: Switches = { welcome: true, lostDownloadId: true, reminder: true };
const onOrOff = z.boolean().optional();

const settingsKind: RecordKind<Row> = {
  name: "mailSettings",
  noun: "mail settings",
  table: mailSettings,
  read: "administer",
  write: "administer",
  schema: z.strictObject({ welcome: onOrOff, lostDownloadId: onOrOff, reminder: onOrOff }),
  cacheTags: () => [cacheTags.settings],
};

/** Which mails are sent. */
export class MailSettings {
  private readonly cache = new SharedCache(
    async (): Promise<Switches> => (await this.store.db.select().from(mailSettings))[0] ?? defaults,
  );

  constructor(
    private readonly store: RecordStore,
    /** Null on a server that sends no mail. */
    private readonly from: string | null,
  ) {
    store.changes.watch([cacheTags.settings], () => this.cache.clear());
  }

  async sends(mail: keyof Switches): Promise<boolean> {
    return this.from !== null && (await this.cache.get("all"))[mail];
  }

  async get(actor: Actor) {
    authorize(actor, settingsKind.read);
    return { ...(await this.cache.get("all")), from: this.from };
  }

  async update(actor: Actor, input: object): Promise<Result<Switches & { from: string | null }>> {
    authorize(actor, settingsKind.write);
    const saved = await this.store.write(actor, async (write) => {
      const [before = null] = await write.tx.select().from(mailSettings);
      return write.save(settingsKind, { before, input }, "update");
    });
    return saved.ok ? { ...saved, value: { ...saved.value, from: this.from } } : saved;
  }
}
