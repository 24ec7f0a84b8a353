import { streamPathKind } from "../../delivery/feeds/stream-path-kind.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import { may } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { validate } from "../../platform/records/validate.js";
import type { MergeRow } from "./merge-row.js";
import type { MergeSteps } from "./merge.js";

const pathRule = streamPathKind.schema.pick({ path: true });

/** Attaches the paths that rows of streams give. Sites ask at a path for as long as they live, so no file detaches one. */
export class AttachedPaths implements MergeSteps {
  private readonly added: { row: MergeRow; path: string }[] = [];

  constructor(private readonly write: Write) {}

  /** Refuses the rows whose paths can't be attached. */
  async beforeSave(rows: MergeRow[]): Promise<void> {
    const giving = rows.filter(({ properties }) => properties.paths !== undefined);
    const stored = giving.length > 0 ? await this.write.tx.select().from(streamPaths) : [];
    const owners = new Map<string, number | MergeRow>(stored.map(({ path, streamId }) => [path, streamId]));
    for (const row of giving) {
      const own = new Set(stored.filter(({ streamId }) => streamId === row.before?.id).map(({ path }) => path));
      for (const typed of row.properties.paths as string[]) {
        if (own.delete(typed)) continue;
        const checked = validate(pathRule, { path: typed });
        if (!checked.ok) {
          for (const error of checked.errors) row.refuseFor("paths", error);
          continue;
        }
        const path = String(checked.value.path);
        const owner = owners.get(path);
        if (own.delete(path) || owner === row || (owner !== undefined && owner === row.before?.id)) continue;
        if (owner !== undefined) row.refuse("TAKEN", "paths", `Another update stream answers at ${path}.`);
        else if (!may(this.write.actor, streamPathKind.write))
          row.refuse("INVALID", "paths", "Attaching a path takes an admin token.");
        else {
          owners.set(path, row);
          this.added.push({ row, path });
        }
      }
      if (own.size > 0) row.warn(`The stream still answers at ${[...own].join(", ")}. An import detaches no path.`);
    }
  }

  async afterSave(): Promise<void> {
    const saved = this.added.splice(0).filter(({ row }) => row.after);
    if (saved.length === 0) return;
    const requests = saved.map(({ row, path }) => ({ before: null, input: { streamId: row.after?.id, path } }));
    await this.write.saveAll(streamPathKind, requests, "attach");
    for (const { row } of saved) if (row.outcome === "unchanged") row.outcome = "updated";
  }
}
