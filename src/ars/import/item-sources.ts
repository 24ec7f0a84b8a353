import { posix } from "node:path";
import type { Item } from "../../catalogue/rows.js";
import { storedItemFields } from "../../catalogue/files/uploads.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { webUrl } from "../../platform/records/field-schemas.js";
import type { ArsItem } from "../ars-rows.js";
import type { ReceivedFile } from "./received-files.js";
import type { Run } from "./run.js";

const CHECKSUM_DIGITS = { md5: 32, sha1: 40, sha256: 64, sha384: 96, sha512: 128 };
const checksums = Object.keys(CHECKSUM_DIGITS) as (keyof typeof CHECKSUM_DIGITS)[];

/** Where an item's bytes are: the fields of a link, or the derived ones of a stored file. */
export type Source = { input: Partial<Item>; derived?: Partial<Item> };

const recorded = (row: ArsItem, name: (typeof checksums)[number]) => row[name].trim().toLowerCase();

export function fileSource(run: Run, row: ArsItem, name: string, file: ReceivedFile): Source {
  const differing = checksums.filter((checksum) => ![file[checksum], ""].includes(recorded(row, checksum)));
  if (differing.length > 0) {
    run.report.differingChecksums.push(`${name}: ARS had another ${differing.join(", ")}. The file's own is used.`);
  }
  return { input: {}, derived: { ...storedItemFields(file), manifest: file.manifest } };
}

export function linkSource(run: Run, row: ArsItem, name: string): Source | undefined {
  const url = webUrl.safeParse(row.url).data;
  if (!url) return undefined;
  const input: Partial<Item> = { url, size: row.filesize > 0 ? row.filesize : null };
  for (const checksum of checksums) {
    const value = recorded(row, checksum);
    const isWhole = value.length === CHECKSUM_DIGITS[checksum] && /^[0-9a-f]+$/.test(value);
    input[checksum] = isWhole ? value : null;
    if (value && !isWhole) run.report.differingChecksums.push(`${name}: its ${checksum} is malformed, and left out.`);
  }
  return { input, derived: { manifest: null } };
}

function endOfLink(url: string): string {
  const last = posix.basename(
    url
      .trim()
      .replace(/[?#].*/s, "")
      .replace(/^\w+:\/\/[^/]*/, ""),
  );
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

export function filenameOf(row: ArsItem): string {
  const isLink = row.type === "link";
  const last = isLink ? endOfLink(row.url) : posix.basename(row.filename.replaceAll("\\", "/"));
  const name =
    last
      .replace(/[/\\\p{C}]/gu, "-")
      .replace(/^[.\s]+$/, "")
      .trim()
      .slice(-230) || `item-${row.id}`;
  // Joomla tells how to unpack a file by its URL, which now ends in this name and no longer as the link does.
  return isLink && row.updatestream > 0 && !archiveExtensionOf(name)
    ? `${name}.${archiveExtensionOf(row.url.trim()) ?? "zip"}`
    : name;
}
