import type { Item } from "../../catalogue/rows.js";
import { checksumProblems, warningOf } from "../../publishing/package-file.js";
import type { Digests } from "../../platform/storage/digests.js";
import type { AnyRecord } from "../entities/entity.js";
import type { MergeRow } from "./merge-row.js";

const asItem = (record: AnyRecord) => record as AnyRecord & Item;

/** Overrules what a row says of a stored file's size and checksums, with a warning for each that the bytes don't have. */
export function preferOwnChecksums(row: MergeRow): void {
  const item = row.before && asItem(row.before);
  if (!item?.stored || row.properties.url) return;
  const { size, md5, sha1, sha256, sha384, sha512 } = item;
  const own = { size, md5, sha1, sha256, sha384, sha512 } as Digests;
  const problems = checksumProblems(own, row.properties);
  row.warnings.push(...problems.map((problem) => warningOf(item, problem)));
  Object.assign(row.properties, own);
}
