import { expect } from "vitest";
import type { Client } from "../support/client.js";

type Input = Record<string, unknown>;

export const RUN = `id status percentDone dryRun failureReason filename template needsConfirmation
  reading { encoding dateOrder decimalSeparator }
  counts { rows added updated unchanged skipped rejected revoked createdMissing }
  preview { row outcome values { field value } }
  problems { totalCount nodes { row column value code message } }
  log { nodes { row outcome message } }`;

/** Imports text, or uploads bytes and imports those. The answer has the run's fields beside the payload's. */
export async function tryImport(client: Client, entity: string, file: string | Buffer, options = {}, more: Input = {}) {
  const source = typeof file === "string" ? { text: file } : { uploadId: (await client.upload("rows", file)).id };
  const { confirm, ...rest } = more;
  const input = { entity, ...source, options, ...rest };
  const { importRun, ...payload } = await client.mutate("catalogueImport", { input, confirm }, `importRun { ${RUN} }`);
  return { ...importRun, ...payload };
}

/** Like `tryImport`, but it must succeed. */
export async function importRows(...given: Parameters<typeof tryImport>) {
  const run = await tryImport(...given);
  expect(run.userErrors).toEqual([]);
  return run;
}

/** What a dry run makes of each row, by field. */
export async function understood(client: Client, entity: string, file: string | Buffer, options = {}) {
  const { preview } = await importRows(client, entity, file, { createMissing: true, ...options }, { dryRun: true });
  return preview.map(({ values }: { values: { field: string; value: string }[] }) =>
    Object.fromEntries(values.map(({ field, value }) => [field, value])),
  );
}

export function tryExport(client: Client, entity: string, options = {}, more: Input = {}) {
  const selection = "export { filename contentType size rowCount text url }";
  return client.mutate("catalogueExport", { input: { entity, options, ...more } }, selection);
}

export async function exportBytes(...given: Parameters<typeof tryExport>) {
  const [client] = given;
  const { userErrors, export: file } = await tryExport(...given);
  expect(userErrors).toEqual([]);
  if (file.text !== null) return Buffer.from(file.text);
  return Buffer.from(await (await client.request(file.url, { headers: client.authorization })).arrayBuffer());
}

export const exportText = async (...given: Parameters<typeof tryExport>) => String(await exportBytes(...given));

export const columns = (fields: string) => fields.split(" ").map((field) => ({ field }));

/** The stored values of some fields, a record to an array, for the records whose fields equal those of `where`. */
export async function stored(client: Client, entity: string, fields: string, where: Record<string, string> = {}) {
  const filters = Object.entries(where).map(([field, value]) => ({ field, value }));
  const text = await exportText(client, entity, { format: "JSON", columns: columns(fields), filters });
  return JSON.parse(text).map(Object.values);
}
