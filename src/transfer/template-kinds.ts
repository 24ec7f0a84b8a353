import type { Config } from "../config.js";
import { exportTemplates as exportTable, importTemplates as importTable } from "../platform/db/tables/transfer.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import type { Entities } from "./entities/entities.js";
import { planExport } from "./export/export-plan.js";
import { planImport } from "./import/import-plan.js";
import { exportOptions, importOptions } from "./options.js";
import { Templates } from "./templates.js";

export function importTemplatesOf(lists: ReadDependencies, entities: Entities, limits: Config["limits"]) {
  return new Templates(lists, entities, {
    name: "import",
    table: importTable,
    options: importOptions,
    check: (entity, actor, options) => planImport(entity, actor, options, limits),
  });
}

export function exportTemplatesOf(lists: ReadDependencies, entities: Entities, limits: Config["limits"]) {
  return new Templates(lists, entities, {
    name: "export",
    table: exportTable,
    options: exportOptions,
    check: (entity, actor, options) => planExport(entity, actor, options, null, limits.cellBytes),
  });
}
