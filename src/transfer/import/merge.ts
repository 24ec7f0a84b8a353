import { setImmediate as letOthersRun } from "node:timers/promises";
import { partition } from "es-toolkit";
import type { SaveOutcome, Write } from "../../platform/records/record-kind.js";
import type { AnyRecord, Field } from "../entities/entity.js";
import { IdSet } from "../../runtime/id-set.js";
import type { ImportFrame } from "../import-frame.js";
import type { ImportPlan } from "./import-plan.js";
import { matchRows } from "./matching.js";
import { MergeRow } from "./merge-row.js";
import { References } from "./references.js";
import type { Report } from "./report.js";
import type { StagedRow } from "./row-reader.js";

export interface MergeContext {
  frame: ImportFrame;
  write: Write;
  plan: ImportPlan;
  report: Report;
  /** The records that the rows so far were about. */
  seen: IdSet;
}

/** What one kind of record adds to the merge. The steps of a batch run in this order. */
export interface MergeSteps {
  createRow?(staged: StagedRow): MergeRow;
  beforeReferences?(rows: MergeRow[]): Promise<void>;
  /** The fields to match on, when the option `matchOn` names this one. */
  keyFor?(matchOn: Field): Field[];
  /** Finds the rows' records in the kind's own way, and answers with the rows that are left to the entity's key. */
  match?(rows: MergeRow[]): Promise<MergeRow[]>;
  beforeSave?(rows: MergeRow[]): Promise<void> | void;
  /** Gets every row of the batch, saved or not. */
  afterSave?(rows: MergeRow[]): Promise<void>;
  /** Runs once, after the last batch. */
  finish?(): Promise<void>;
}

/** Takes staged rows through the write path, a batch at a time, within one transaction. */
export class Merge {
  private readonly references: References;
  private readonly inputs: string[];
  private readonly customFields: Field[];

  constructor(
    private readonly context: MergeContext,
    private readonly steps: MergeSteps,
  ) {
    const { entity, options } = context.plan;
    const createsMissing = options.createMissing === true && options.addNew !== false;
    this.references = new References(context.frame, entity.fields, createsMissing);
    this.inputs = Object.keys(entity.kind.schema.shape);
    this.customFields = entity.fields.filter((field) => field.customKey !== null);
  }

  async add(staged: StagedRow[]): Promise<void> {
    const { steps, references } = this;
    const { frame, plan, report } = this.context;
    const { entity, options } = plan;
    const rows = staged.map((row) => steps.createRow?.(row) ?? new MergeRow(row, entity.fields));
    const open = () => rows.filter((row) => row.isOpen);
    await letOthersRun();
    await references.resolveLevels(rows);
    await steps.beforeReferences?.(rows);
    await references.resolve(rows.filter((row) => row.outcome !== "skipped"));
    await this.match(open());
    for (const row of open())
      if ((row.before ? options.overwriteExisting : options.addNew) === false) row.outcome = "skipped";
    await steps.beforeSave?.(open());

    const requests = open().map((row) => ({
      row,
      before: row.before,
      input: this.inputOf(row),
      prepared: row.prepared,
      absent: row.absent,
    }));
    await letOthersRun();
    for (const [{ row }, outcome] of await frame.saveValid(entity.kind, requests)) this.noteOutcome(row, outcome);
    await steps.afterSave?.(rows);
    report.counts.createdMissing += await references.removeUnused();
    await report.addRows(rows);
  }

  private async match(rows: MergeRow[]): Promise<void> {
    const { context, steps } = this;
    const { matchOn, entity } = context.plan;
    // A row with no id is one that was added to an export, and its key keeps it from being added twice.
    const isByKey = (row: MergeRow) => !matchOn || (matchOn.name === "id" && (row.values.id ?? null) === null);
    const [byKey, byChosenField] = partition(rows, isByKey);
    if (matchOn) await matchRows(context, byChosenField, steps.keyFor?.(matchOn) ?? [matchOn]);
    const key = entity.fields.filter((field) => field.isKey);
    await matchRows(context, (await steps.match?.(byKey)) ?? byKey, key, entity.fallbackKey);
  }

  private inputOf({ properties, before }: MergeRow): object {
    const { rising } = this.context.plan.entity;
    const input: Record<string, unknown> = {};
    for (const property of this.inputs) {
      const value = properties[property];
      const wouldFall = before && rising?.includes(property) && Number(value) < Number(before[property]);
      if (value !== undefined && !wouldFall) input[property] = value;
    }
    const custom = this.customFields.filter(({ property }) => properties[property] !== undefined);
    if (custom.length > 0)
      input.custom = Object.fromEntries(custom.map(({ customKey, property }) => [customKey, properties[property]]));
    return input;
  }

  private noteOutcome(row: MergeRow, outcome: SaveOutcome<AnyRecord>): void {
    const { fields } = this.context.plan.entity;
    const nameOf = (property: string | undefined) => fields.find((field) => field.property === property)?.name;
    if (!outcome.ok) {
      for (const error of outcome.errors)
        row.refuseFor(nameOf(error.field?.join(".")) ?? nameOf(error.field?.[0]) ?? null, error);
      return;
    }
    this.context.seen.add(outcome.value.id);
    row.outcome = outcome.effect === "created" ? "added" : outcome.effect;
    row.after = outcome.value;
    row.warnings.push(...outcome.warnings);
  }
}
