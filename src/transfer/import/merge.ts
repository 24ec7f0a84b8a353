import { setImmediate as letOthersRun } from "node:timers/promises";
import { DEFAULT_SOURCE } from "../../licensing/sources.js";
import type { SaveOutcome, Write } from "../../platform/records/record-kind.js";
import type { AnyRecord, Field, ImportableEntity } from "../entities/entity.js";
import { IdSet } from "../id-set.js";
import type { ImportFrame } from "../import-frame.js";
import type { ImportOptions } from "../options.js";
import { checkPaths } from "./attached-paths.js";
import { matchCustomers } from "./buyers.js";
import type { ImportPlan } from "./import-plan.js";
import { Matcher } from "./matching.js";
import { MergeRow } from "./merge-row.js";
import { preferOwnChecksums } from "./package-findings.js";
import type { PurchaseRow } from "./purchase-rows.js";
import { Purchases } from "./purchases.js";
import { References } from "./references.js";
import type { Report } from "./report.js";
import { Revocations } from "./revocations.js";
import type { StagedRow } from "./stage.js";

// These go on rising while an export is being edited, so bringing it back never lowers them.
const RISING = ["downloadCount", "lastUsedAt"];

/** Takes staged rows through the write path, a batch at a time, within one transaction. */
export class Merge {
  private readonly seen = new IdSet();
  private readonly write: Write;
  private readonly references: References;
  private readonly entity: ImportableEntity;
  private readonly options: ImportOptions;
  private revocations: Revocations | undefined;
  private readonly inputs: string[];
  private readonly customFields: Field[];

  constructor(
    private readonly frame: ImportFrame,
    private readonly plan: ImportPlan,
    private readonly report: Report,
  ) {
    const { entity, options } = plan;
    this.entity = entity;
    this.options = options;
    this.write = frame.write;
    this.references = new References(frame, entity.fields, options.createMissing === true && options.addNew !== false);
    this.inputs = Object.keys(entity.kind.schema.shape);
    this.customFields = entity.fields.filter((field) => field.customKey !== null);
  }

  /** `hasEnds` says whether a file of entitlements, or a default, gives any end. */
  async add(staged: StagedRow[], hasEnds: boolean): Promise<void> {
    const rows = staged.map((row) => new MergeRow(row, this.entity.fields));
    const open = () => rows.filter((row) => row.isOpen);
    const notSkipped = () => rows.filter((row) => row.outcome !== "skipped");
    await letOthersRun();
    await this.references.resolveLevels(rows);
    const purchases = await this.purchasesOf(rows, staged);
    purchases?.noteScope(rows.filter((row) => row.isValid));
    await purchases?.findBuyers(notSkipped());
    await this.references.resolve(notSkipped());
    await this.match(open(), purchases);
    for (const row of open()) this.skip(row);
    purchases?.applyTerms(open(), hasEnds);
    const attachPaths = this.entity.name === "streams" ? await checkPaths(this.write, open()) : undefined;

    const saved = open();
    if (this.entity.name === "items") saved.forEach(preferOwnChecksums);
    const requests = saved.map((row) => ({ row, before: row.before, input: this.inputOf(row) }));
    await letOthersRun();
    for (const [{ row }, outcome] of await this.frame.saveValid(this.entity.kind, requests)) this.note(row, outcome);
    await attachPaths?.();
    await purchases?.finish(rows);

    this.report.counts.createdMissing += await this.references.keepOnlyUsed();
    await this.report.addRows(rows);
  }

  async finish(): Promise<void> {
    if (this.options.revokeMissing) await this.revocations?.revokeMissing(this.seen, this.report);
    await this.revocations?.askIfUnusual();
    if (this.options.takeOverFromArs) await this.revocations?.takeOverFromArs(this.seen, this.report);
  }

  private async purchasesOf(rows: MergeRow[], staged: StagedRow[]): Promise<Purchases | undefined> {
    if (this.entity.name !== "entitlements") return undefined;
    this.revocations ??= await Revocations.begin(this.write);
    const facts = rows.map((row, index): [MergeRow, PurchaseRow] => [row, staged[index] as PurchaseRow]);
    return new Purchases(this.write, this.plan, this.seen, this.revocations, facts);
  }

  private async match(rows: MergeRow[], purchases: Purchases | undefined): Promise<void> {
    const { write, entity } = this;
    const { matchOn } = this.plan;
    // A row with no id is one that was added to an export, and its key keeps it from being added twice.
    const isByKey = (row: MergeRow) => !matchOn || (matchOn.name === "id" && (row.values.id ?? null) === null);
    if (matchOn) await new Matcher(write, entity, matchOn, this.seen).match(rows.filter((row) => !isByKey(row)));
    let byKey = rows.filter(isByKey);
    if (purchases) return purchases.match(byKey);
    if (entity.name === "customers")
      byKey = await matchCustomers(write, byKey, this.options.source ?? DEFAULT_SOURCE, this.seen);
    await new Matcher(write, entity, null, this.seen).match(byKey);
  }

  private skip(row: MergeRow): void {
    const lacksBytes = !row.before && row.properties.stored === true && !row.properties.url;
    if (lacksBytes)
      row.warn("A stored file was skipped, because a row can't bring its bytes. Publish it, or restore a backup.");
    const isSkipped = lacksBytes || (row.before ? this.options.overwriteExisting : this.options.addNew) === false;
    if (isSkipped) row.outcome = "skipped";
  }

  private inputOf({ properties, before }: MergeRow): object {
    const input: Record<string, unknown> = {};
    for (const property of this.inputs) {
      const value = properties[property];
      const wouldFall = before && RISING.includes(property) && Number(value) < Number(before[property]);
      if (value !== undefined && !wouldFall) input[property] = value;
    }
    const custom = this.customFields.filter(({ property }) => properties[property] !== undefined);
    if (custom.length > 0)
      input.custom = Object.fromEntries(custom.map(({ customKey, property }) => [customKey, properties[property]]));
    return input;
  }

  private note(row: MergeRow, outcome: SaveOutcome<AnyRecord>): void {
    const { fields } = this.entity;
    const nameOf = (property: string | undefined) => fields.find((field) => field.property === property)?.name;
    if (!outcome.ok) {
      for (const error of outcome.errors) {
        const { field } = error;
        row.refuseFor(nameOf(field?.join(".")) ?? nameOf(field?.[0]) ?? null, error);
      }
      return;
    }
    this.seen.add(outcome.value.id);
    row.outcome = outcome.effect === "created" ? "added" : outcome.effect;
    row.after = outcome.value;
    row.warnings.push(...outcome.warnings);
  }
}
