import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import pLimit from "p-limit";
import { z } from "zod";
import type { Upload, Uploads } from "../../catalogue/files/uploads.js";
import type { Limits } from "../../config.js";
import type { TrafficRecorder } from "../../delivery/downloads/traffic-recorder.js";
import { email } from "../../licensing/customers.js";
import { downloadIdKind, markKeysShown } from "../../licensing/download-ids.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success, toFailure } from "../../platform/records/result.js";
import { validate } from "../../platform/records/validate.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { writeChunks, type TempFiles } from "../../platform/storage/temp-files.js";
import type { ExportOptions } from "../options.js";
import type { TemplateChoice, Templates } from "../templates.js";
import { planExport, type ExportPlan } from "./export-plan.js";
import { withRows } from "./row-cursor.js";

export interface ExportRequest extends TemplateChoice {
  customerEmail?: string | null;
}

interface Dependencies {
  limits: Pick<Limits, "cellBytes">;
  isEmbedded: boolean;
  links: { base: string };
  store: RecordStore;
  tempFiles: TempFiles;
  storage: FileStorage;
  uploads: Uploads;
  trafficRecorder: Pick<TrafficRecorder, "flush">;
  exportTemplates: Templates<ExportOptions>;
}

const INLINE_BYTES = 256 * 1024;
// Each holds one of the pool's connections.
const EXPORTS_AT_ONCE = 2;

const oneCustomer = z.object({ customerEmail: email.nullish() });

export class Exports {
  private readonly inTurn = pLimit(EXPORTS_AT_ONCE);

  constructor(private readonly dependencies: Dependencies) {}

  /** Writes the whole file before it answers, so that a value that the format can't hold is an error and not a cut. */
  run(actor: Actor, request: ExportRequest) {
    return this.export(actor, request).catch(toFailure);
  }

  private async export(actor: Actor, request: ExportRequest) {
    const { limits, exportTemplates, tempFiles, trafficRecorder } = this.dependencies;
    const chosen = await exportTemplates.choose(actor, request);
    if (!chosen.ok) return chosen;
    const customer = validate(oneCustomer, request);
    if (!customer.ok) return customer;
    const { entity, options } = chosen.value;
    const plan = planExport(entity, actor, options, customer.value.customerEmail ?? null, limits.cellBytes);
    // The download log, and the counts and sites that follow from it, are stored a moment after each download.
    if (!entity.kind || entity.rising) await trafficRecorder.flush();
    if (entity.kind?.name === downloadIdKind.name) await markKeysShown(this.dependencies.store.transactions);

    return tempFiles.withPath(async (path) => {
      const rowCount = await this.inTurn(() => this.write(plan, path));
      const { format, contentType, isUtf8Text } = plan.writer;
      const facts = { filename: `${entity.name}.${format}`, contentType, size: (await stat(path)).size, rowCount };
      const text = isUtf8Text && facts.size <= INLINE_BYTES ? await readFile(path, "utf8") : null;
      return success({ ...facts, text, url: text === null ? await this.keep(actor, facts.filename, path) : null });
    });
  }

  /** Null unless this token made the export, and it hasn't expired. */
  async find(actor: Actor, id: string): Promise<(Upload & { read: () => Promise<Readable> }) | null> {
    const { uploads, storage } = this.dependencies;
    const found = await uploads.find(actor, id);
    return found.ok ? { ...found.value, read: () => storage.read(found.value.sha256) } : null;
  }

  private async write(plan: ExportPlan, path: string): Promise<number> {
    const { store, isEmbedded } = this.dependencies;
    let rowCount = 0;
    async function* counted(batches: AsyncIterable<unknown[][]>) {
      for await (const batch of batches) {
        rowCount += batch.length;
        yield batch;
      }
    }
    await withRows(store, isEmbedded, plan.query, (batches) =>
      writeChunks(path, plan.writer.write(plan.toValues(counted(batches)))),
    );
    return rowCount;
  }

  private async keep(actor: Actor, filename: string, path: string): Promise<string> {
    const { uploads, links } = this.dependencies;
    const { id } = await uploads.add(actor, filename, createReadStream(path));
    return `${links.base}/exports/${id}`;
  }
}
