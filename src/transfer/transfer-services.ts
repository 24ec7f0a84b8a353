import type { Logger } from "pino";
import type { Config } from "../config.js";
import type { Scheduler } from "../platform/db/scheduler.js";
import { exportTemplates as exportTable, importTemplates as importTable } from "../platform/db/tables/transfer.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import type { Links } from "../delivery/links.js";
import type { CustomFields } from "../customisation/fields/custom-fields.js";
import type { FileServices } from "../catalogue/files/file-services.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { Entities } from "./entities/entities.js";
import { planExport } from "./export/export-plan.js";
import { Exports } from "./export/exports.js";
import { planImport } from "./import/import-plan.js";
import { ImportRuns } from "./import/import-runs.js";
import { Imports } from "./import/imports.js";
import { exportOptions, importOptions, type ExportOptions, type ImportOptions } from "./options.js";
import { Templates } from "./templates.js";

interface Dependencies extends Pick<FileServices, "tempFiles" | "storage" | "uploads"> {
  config: Config;
  logger: Logger;
  links: Links;
  store: RecordStore;
  reading: ReadDependencies;
  scheduler: Scheduler;
  customFields: CustomFields;
  trafficRecorder: TrafficRecorder;
  onStop: (stop: () => Promise<void>) => void;
}

export interface TransferServices {
  transferEntities: Entities;
  imports: Imports;
  importRuns: ImportRuns;
  importTemplates: Templates<ImportOptions>;
  exports: Exports;
  exportTemplates: Templates<ExportOptions>;
}

export function createTransferServices(dependencies: Dependencies): TransferServices {
  const { config, reading, scheduler, onStop } = dependencies;
  const transferEntities = new Entities(dependencies.customFields, dependencies.links);
  const importTemplates = new Templates(reading, transferEntities, {
    name: "import",
    table: importTable,
    options: importOptions,
    check: (entity, actor, options) => planImport(entity, actor, options, config.limits),
  });
  const exportTemplates = new Templates(reading, transferEntities, {
    name: "export",
    table: exportTable,
    options: exportOptions,
    check: (entity, actor, options) => planExport(entity, actor, options, null, config.limits.cellBytes),
  });
  const importRuns = new ImportRuns(reading, config.databaseUrl === undefined);
  const imports = new Imports({ ...dependencies, importRuns, importTemplates });
  const exports = new Exports({ ...dependencies, exportTemplates });

  scheduler.add({ name: "abandoned-imports", everyMs: 30_000, run: () => importRuns.failAbandoned() });
  onStop(() => imports.stop());
  return { transferEntities, imports, importRuns, importTemplates, exports, exportTemplates };
}
