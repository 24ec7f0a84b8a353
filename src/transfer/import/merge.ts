import { setImmediate as letOthersRun } from "node:timers/promises";
import { isAnyOf } from "../../db/row-sets.js";
import { customers } from "../../db/tables/access.js";
import type { SaveOutcome, Write } from "../../records/record-kind.js";
import type { AnyRecord, Field, ImportableEntity } from "../entities/entity.js";
import type { ImportOptions } from "../options.js";
import { IdSet } from "./id-set.js";
import { Matcher } from "./matching.js";
import { MergeRow } from "./merge-row.js";
import { preferOwnChecksums } from "./package-findings.js";
import { revokeOthers } from "./purchases.js";
import { References } from "./references.js";
import type { Report } from "./report.js";
import type { StagedRow } from "./stage.js";
import { TableGrowth } from "./table-growth.js";

// These go on rising while an export is being edited, so bringing it back never lowers them.
const RISING = ["downloadCount", "lastUsedAt"];

/** Takes staged rows through the write path, a batch at a time, within one transaction. */
export class Merge {
  readonly #seen = new IdSet();
  /** Customers with a rejected row, which may be about any of their entitlements. */
  readonly #spared = new IdSet();
  /** The orders of rejected rows that name no known customer, as with a mistyped address. */
  readonly #sparedOrders = new Set<string | null>();
  readonly #growth: TableGrowth;
  readonly #references: References;
  readonly #matcher: Matcher;
  readonly #inputs: string[];
  readonly #customFields: Field[];

  constructor(
    private readonly write: Write,
    private readonly entity: ImportableEntity,
    private readonly options: ImportOptions,
    matchOn: Field | null,
    private readonly report: Report,
  ) {
    this.#growth = new TableGrowth(write.tx);
    this.#references = new References(
      write,
      this.#growth,
      entity.fields,
      options.createMissing === true && options.addNew !== false,
    );
    this.#matcher = new Matcher(write, entity, matchOn, this.#seen);
    this.#inputs = Object.keys(entity.kind.schema.shape);
    this.#customFields = entity.fields.filter((field) => field.customKey !== null);
  }

  async add(staged: StagedRow[]): Promise<void> {
    const rows = staged.map((row) => new MergeRow(row, this.entity.fields));
    await letOthersRun();
    await this.#references.resolve(rows);
    await this.#matcher.match(rows.filter((row) => row.isValid));

    const saved = rows.filter((row) => row.isValid && !this.#skip(row));
    if (this.entity.name === "items") saved.forEach(preferOwnChecksums);
    const requests = saved.map((row) => ({ before: row.before, input: this.#inputOf(row) }));
    await letOthersRun();
    const outcomes = await this.write.saveAll(this.entity.kind, requests);
    for (const [index, outcome] of outcomes.entries()) if (saved[index]) this.#note(saved[index], outcome);

    if (this.options.revokeMissing) this.#spare(rows.filter((row) => !row.isValid));
    this.report.counts.createdMissing += await this.#references.keepOnlyUsed();
    await this.report.addRows(rows);
    await this.#growth.note(this.entity.kind.table, rows.filter(({ outcome }) => outcome === "added").length);
  }

  async revokeMissing(): Promise<void> {
    const pages = revokeOthers(
      this.write,
      ({ id, customerId, externalId }) =>
        this.#seen.has(id) || this.#spared.has(customerId) || this.#sparedOrders.has(externalId),
    );
    for await (const revoked of pages) {
      if (revoked.length === 0) continue;
      const holders = await this.write.tx
        .select({ id: customers.id, email: customers.email })
        .from(customers)
        .where(
          isAnyOf(
            customers.id,
            revoked.map(({ customerId }) => customerId),
          ),
        );
      const emails = new Map(holders.map(({ id, email }) => [id, email]));
      await this.report.addRevoked(
        revoked.map((each) => [emails.get(each.customerId), each.accessLevel, each.externalId]),
      );
    }
  }

  #spare(rejected: MergeRow[]): void {
    for (const { customerId, externalId } of rejected.map((row) => row.properties)) {
      if (typeof customerId === "number") this.#spared.add(customerId);
      else if (typeof externalId === "string") this.#sparedOrders.add(externalId.trim());
    }
  }

  #skip(row: MergeRow): boolean {
    const lacksBytes = !row.before && row.properties.stored === true && !row.properties.url;
    if (lacksBytes) {
      row.warnings = [
        {
          code: "IMPORT_NOTICE",
          message: "A stored file was skipped, because a row can't bring its bytes. Publish it, or restore a backup.",
        },
      ];
    }
    const isSkipped = lacksBytes || (row.before ? this.options.overwriteExisting : this.options.addNew) === false;
    if (isSkipped) row.outcome = "skipped";
    return isSkipped;
  }

  #inputOf({ properties, before }: MergeRow): object {
    const input: Record<string, unknown> = {};
    for (const property of this.#inputs) {
      const value = properties[property];
      const wouldFall = before && RISING.includes(property) && Number(value) < Number(before[property]);
      if (value !== undefined && !wouldFall) input[property] = value;
    }
    const custom = this.#customFields.filter(({ property }) => properties[property] !== undefined);
    if (custom.length > 0)
      input.custom = Object.fromEntries(custom.map(({ customKey, property }) => [customKey, properties[property]]));
    return input;
  }

  #note(row: MergeRow, outcome: SaveOutcome<AnyRecord>): void {
    const { fields } = this.entity;
    const nameOf = (property: string | undefined) => fields.find((field) => field.property === property)?.name;
    if (!outcome.ok) {
      for (const { code, field, message } of outcome.errors) {
        const inColumnNames = message.replace(/\b[a-z]+[A-Z]\w*/g, (word) => nameOf(word) ?? word);
        row.refuse(code, nameOf(field?.join(".")) ?? nameOf(field?.[0]) ?? null, inColumnNames);
      }
      return;
    }
    this.#seen.add(outcome.value.id);
    row.outcome = outcome.effect === "created" ? "added" : outcome.effect;
    row.after = outcome.value;
    row.warnings.push(...outcome.warnings);
    if (outcome.value.revokedAt && !row.properties.revokedAt) {
      row.warnings.push({
        code: "REVOKED",
        message: "This entitlement was revoked, and stays so. NULL in revoked_at restores it.",
      });
    }
  }
}
