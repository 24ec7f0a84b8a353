import { withCure } from "../../platform/records/cures.js";
import type { Refusal } from "../../platform/records/result.js";
import { useOfColumn } from "../column-mapping.js";
import type { Field } from "../entities/entity.js";
import { suggestName } from "../names.js";
import { refusal } from "../refusal.js";
import type { ImportPlan } from "./import-plan.js";

interface Column {
  index: number;
  header: string;
  /** Its place in the option `columns`, or -1 where its name gives the field. */
  rule: number;
}

interface Unknown {
  name: string;
  suggestion: string | null;
  decidesAccess?: boolean;
}

/** Several columns of text are joined. Of several columns of end dates, the earliest counts. */
function takesSeveralColumns({ name, type, reference }: Field): boolean {
  return name === "expires_at" || (type === "text" && !reference && name !== "email" && name !== "access_level");
}

/** Which columns of a file give which field. In JSON and XML, any record may bring more columns. */
export class FileColumns {
  /** Several columns of one field are in the order in which they were mapped. */
  readonly byField = new Map<Field, Column[]>();
  readonly skipped: number[] = [];
  readonly unnamed: number[] = [];
  /** The headers of fields that only the server sets. */
  readonly setByServer: string[] = [];
  private readonly usedRules = new Set<number>();
  private width = 0;

  constructor(
    private readonly headers: readonly string[],
    private readonly plan: ImportPlan,
    /** Whether the headers are all known from the start. */
    private readonly isWhole: boolean,
  ) {}

  /** The column that a field came from, as the file spells it. */
  headerOf(name: string): string | undefined {
    const [, columns] = [...this.byField].find(([field]) => field.name === name) ?? [];
    return columns?.map(({ header }) => header).join(" + ");
  }

  /** Takes in the columns that are new, in the headers or in a row of this width. */
  extendTo(width: number): void {
    const { entity, options } = this.plan;
    const unknown: Unknown[] = [];
    for (; this.width < Math.max(width, this.headers.length); this.width++) {
      const index = this.width;
      const name = this.headers[index] ?? "";
      const column = useOfColumn(entity.fields, options, name, index + 1);
      if (column.use === "field") {
        const rule = column.rule ? (options.columns?.indexOf(column.rule) ?? -1) : -1;
        this.usedRules.add(rule);
        this.claim(column.field, { index, header: name || `column ${index + 1}`, rule });
      } else if (column.use === "skip") this.skipped.push(index);
      else if (name === "") this.unnamed.push(index);
      else unknown.push({ name, ...column });
    }
    if (unknown.length > 0) throw this.unknownColumns(unknown);
  }

  /** Refuses an entry of the option `columns` that matched no column of the file. */
  checkMappings(): void {
    const unmet = this.plan.options.columns?.find(({ field }, rule) => field && !this.usedRules.has(rule));
    if (!unmet) return;
    const { name, position, field } = unmet;
    const isThere = name === undefined ? Number(position) <= this.width : this.headers.includes(name);
    const column = name === undefined ? position : `"${name}"`;
    if (isThere) throw refusal("AMBIGUOUS", `The column ${column} is mapped twice. Keep one mapping.`);
    const cure =
      name === undefined || this.headers.length === 0
        ? `It has ${this.width}.`
        : suggestName(name, this.headers.filter(Boolean).slice(0, 100));
    throw refusal("NOT_FOUND", `The file has no column ${column} to give ${field}. ${cure}`, null, name);
  }

  private claim(field: Field, column: Column): void {
    if (!field.isImported && !field.isExportedByDefault && field !== this.plan.matchOn) {
      this.setByServer.push(column.header);
      return;
    }
    const columns = this.byField.get(field) ?? [];
    const [earlier] = columns;
    const areMapped = earlier && earlier.rule !== column.rule && Math.min(earlier.rule, column.rule) >= 0;
    if (earlier && !(areMapped && takesSeveralColumns(field))) {
      const cure = `Remove or skip one of them${takesSeveralColumns(field) ? ", or map both to use them together" : ""}.`;
      const message = `The columns "${earlier.header}" and "${column.header}" both give ${field.name}. ${cure}`;
      throw refusal("AMBIGUOUS", message, null, column.header);
    }
    this.byField.set(
      field,
      [...columns, column].sort((a, b) => a.rule - b.rule),
    );
  }

  private unknownColumns(unknown: Unknown[]): Refusal {
    // A mapping that misses its column leaves that column unknown, and is the likelier mistake.
    if (this.isWhole) this.checkMappings();
    const causes = unknown.slice(0, 5).map(({ name, suggestion, decidesAccess }) => {
      const column = `The column "${name.slice(0, 100)}"`;
      if (decidesAccess) return `${column} looks like ${suggestion}, which decides who has access.`;
      return `${column} is not a field.${suggestion === null ? "" : ` Did you mean "${suggestion}"?`}`;
    });
    const names = this.plan.entity.fields.filter((field) => field.isImported).map((field) => field.name);
    if (unknown.some(({ suggestion }) => suggestion === null)) causes.push(`The fields are ${names.join(", ")}.`);
    const cause = causes.join(" ");
    const advice =
      this.byField.size > 0
        ? withCure(cause, "mapColumn", "Rename the column, map it (--map COLUMN=FIELD) or skip it (--skip COLUMN).")
        : withCure(
            cause,
            "mapOrNoHeader",
            "Rename the column, map it (--map COLUMN=FIELD) or skip it (--skip COLUMN). If the file has no header, map its columns by position (--no-header --map 1=FIELD).",
          );
    return refusal("NOT_FOUND", advice, null, unknown[0]?.name);
  }
}
