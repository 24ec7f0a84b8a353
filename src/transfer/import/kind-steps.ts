// What some kinds of record need beyond the general merge. A kind that isn't named here needs nothing.
import { pick } from "es-toolkit";
import { itemKind } from "../../catalogue/items.js";
import type { Item } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { accessLevelKind } from "../../licensing/access-levels.js";
import { customerKind } from "../../licensing/customers.js";
import { entitlementKind } from "../../licensing/entitlements.js";
import type { Digests } from "../../platform/storage/digests.js";
import { checksumProblems, digestFields, warningOf } from "../../publishing/package-file.js";
import { AttachedPaths } from "./attached-paths.js";
import { matchCustomers } from "./buyers.js";
import type { MergeRow } from "./merge-row.js";
import type { MergeContext, MergeSteps } from "./merge.js";
import { readPurchases, type Batches } from "./purchase-rows.js";
import { Purchases } from "./purchases.js";
import { Revocations } from "./revocations.js";
import type { RowReader, StagedRow } from "./row-reader.js";

interface KindImport {
  /** Goes over the staged rows before the transaction begins, and answers with the batches to merge. */
  readAhead?(
    batches: Batches<StagedRow>,
    reader: RowReader,
    now: number,
  ): Promise<() => AsyncIterable<StagedRow[]> | StagedRow[][]>;
  steps?(merge: MergeContext, reader: RowReader): MergeSteps | Promise<MergeSteps>;
}

/** Access levels may include later ones, so they are checked as one batch. There are few of them. */
async function inOneBatch(batches: Batches<StagedRow>) {
  const all: StagedRow[] = [];
  for await (const batch of batches()) all.push(...batch);
  return () => [all];
}

/** A row can't bring a stored file's bytes, and what it says of their size and checksums gives way to the truth. */
function protectStoredFile(row: MergeRow): void {
  const item = row.before as Item | null;
  if (row.properties.url) return;
  if (!item && row.properties.stored === true) {
    row.warn("A stored file was skipped, because a row can't bring its bytes. Publish it, or restore a backup.");
    row.outcome = "skipped";
  }
  if (!item?.stored) return;
  const own = pick(item, digestFields) as Digests;
  row.warnings.push(...checksumProblems(own, row.properties).map((problem) => warningOf(item, problem)));
  Object.assign(row.properties, own);
}

export const kindImports = new Map<object, KindImport>([
  [accessLevelKind, { readAhead: inOneBatch }],
  [updateStreamKind, { steps: ({ write }) => new AttachedPaths(write) }],
  [itemKind, { steps: () => ({ beforeSave: (rows) => rows.forEach(protectStoredFile) }) }],
  [customerKind, { steps: (merge) => ({ match: (rows) => matchCustomers(merge, rows) }) }],
  [
    entitlementKind,
    {
      readAhead: (batches, reader, now) => readPurchases(batches, reader.supplies("status"), now),
      steps: async (merge, reader) =>
        new Purchases(merge, await Revocations.begin(merge.write), reader.supplies("expires_at")),
    },
  ],
]);
