import { ExportResolver } from "./transfer-exports.js";
import { TransferFieldResolver } from "./transfer-fields.js";
import { ImportResolver } from "./transfer-imports.js";
import { importRunResolvers } from "./transfer-runs.js";
import { templateResolvers } from "./transfer-templates.js";

export const transferResolvers = [
  ImportResolver,
  ExportResolver,
  TransferFieldResolver,
  ...importRunResolvers,
  ...templateResolvers,
];
