import { sql } from "drizzle-orm";
import type { Release } from "../../catalogue/rows.js";
import { Tallies } from "../../delivery/downloads/tallies.js";
import { truncateAddress } from "../../platform/auth/client-address.js";
import { arsLogMarks } from "../../platform/db/tables/ars.js";
import type { LogEntry } from "../extract.js";
import type { ErasedUsers } from "./erased-users.js";
import { filenameOf } from "./item-sources.js";
import type { ImportedRecords, Run } from "./run.js";

interface Subjects extends Pick<ImportedRecords, "releases" | "items"> {
  customerIds: Map<number, number>;
  erasedUsers: Pick<ErasedUsers, "has">;
  truncatesAddresses: boolean;
}

interface Mark {
  id: number;
  at: number;
}

const ROWS_BETWEEN_TALLIES = 50_000;

/** Appends ARS's log to ours, and to the statistics. A repeated import adds only what came after the last. */
export class LogImport {
  private readonly targets = new Map<number, { release: Release; itemId: number | undefined; filename: string }>();
  private readonly next: Mark;
  private tallies = new Tallies();
  private untallied = 0;
  private undated = 0;

  private constructor(
    private readonly run: Run,
    private readonly subjects: Subjects,
    private readonly last: Mark,
  ) {
    this.next = { ...last };
    for (const row of run.extract.ars_items) {
      const [release, item] = [subjects.releases.get(row.release_id), subjects.items.get(row.id)];
      if (release) this.targets.set(row.id, { release, itemId: item?.id, filename: item?.filename ?? filenameOf(row) });
    }
  }

  static async open(run: Run, subjects: Subjects): Promise<LogImport> {
    const [mark] = await run.write.tx.select().from(arsLogMarks);
    if (mark && run.report.counts.items.added > 0) {
      // Items that an earlier import left out, for lack of their files, get their rows of the log.
      await run.write.tx.execute(sql`update downloads set item_id = items.id from items
        where downloads.item_id is null and downloads.release_id = items.release_id and downloads.filename = items.filename`);
    }
    return new LogImport(run, subjects, { id: mark?.lastId ?? 0, at: mark?.lastAt.getTime() ?? 0 });
  }

  async add(entries: LogEntry[]): Promise<void> {
    const { write, report } = this.run;
    const rows = entries.flatMap((entry) => this.rowsOf(entry));
    report.counts.downloads.added += rows.length;
    if (report.dryRun || rows.length === 0) return;
    await write.tx.execute(sql`
      insert into downloads (at, outcome, category_id, release_id, item_id, version, filename, customer_id, address)
      select to_timestamp((entry->0)::float8 / 1000), entry->>1, (entry->>2)::bigint, (entry->>3)::bigint,
        (entry->>4)::bigint, entry->>5, entry->>6, (entry->>7)::bigint, entry->>8
      from jsonb_array_elements(${JSON.stringify(rows)}::jsonb) as entry`);
    this.untallied += rows.length;
    if (this.untallied >= ROWS_BETWEEN_TALLIES) await this.storeTallies();
  }

  async finish(): Promise<void> {
    const { write, report } = this.run;
    if (this.undated > 0) report.notes.push(`Rows of the log that have no date were left out: ${this.undated}.`);
    if (report.dryRun) return;
    await this.storeTallies();
    await write.tx.delete(arsLogMarks);
    await write.tx.insert(arsLogMarks).values({ lastId: this.next.id, lastAt: new Date(this.next.at) });
  }

  private rowsOf([id, userId, itemId, date, address, allowed]: LogEntry): unknown[][] {
    const at = Date.parse(date ?? "");
    if (!(at > 0)) {
      this.undated++;
      return [];
    }
    // The date counts too, as ids start again in a log that was emptied.
    if (id <= this.last.id && at <= this.last.at) {
      this.run.report.counts.downloads.unchanged++;
      return [];
    }
    this.next.id = Math.max(this.next.id, id);
    this.next.at = Math.max(this.next.at, at);
    // ARS doesn't say why it refused.
    const outcome = allowed ? "allowed" : userId > 0 ? "not-entitled" : "missing-key";
    const { release, itemId: recordId, filename } = this.targets.get(itemId) ?? {};
    if (release && !this.run.report.dryRun) {
      this.tallies.addDownloads({ at, categoryId: release.categoryId, releaseId: release.id, outcome, count: 1 });
    }
    const { customerIds, erasedUsers, truncatesAddresses } = this.subjects;
    const shown =
      address &&
      !erasedUsers.has(userId) &&
      (truncatesAddresses ? truncateAddress(address) : address.replace(/[^!-~]/g, "").slice(0, 64));
    const file = [release?.categoryId, release?.id, recordId, release?.version, filename];
    return [[at, outcome, ...file, customerIds.get(userId), shown || null]];
  }

  private async storeTallies(): Promise<void> {
    await this.tallies.store(this.run.write.tx);
    this.tallies = new Tallies();
    this.untallied = 0;
  }
}
