import { filenameInUrl } from "../../catalogue/items.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { webUrl } from "../../platform/records/field-schemas.js";
import { quoted } from "../../runtime/text.js";
import { attributeOf, type EntryFields } from "./entry-fields.js";
import type { Note } from "./notices.js";

const checksumDigits = { md5: 32, sha1: 40, sha256: 64, sha384: 96, sha512: 128 } as const;

export type Checksums = Partial<Record<keyof typeof checksumDigits, string>>;

/** An entry's link and a name for its file, or the reason why it has none. `stem` names a file that the link doesn't. */
export function linkOf(fields: EntryFields, stem: string, note: Note): { url: string; filename: string } | string {
  const links = fields.all("downloadurl").filter((link) => link.text.trim());
  const link = links.at(-1) ?? fields.all("downloadsource").find((source) => source.text.trim());
  if (!link) return "It has no <downloadurl>.";
  const url = webUrl.safeParse(link.text).data;
  if (!url) return `Its link ${quoted(link.text.trim())} is no http or https URL.`;
  if (links.length === 0) note("There is no <downloadurl>, so the <downloadsource> is the link.");
  if (links.length > 1) note("Of several <downloadurl> only the last was kept, since Joomla uses no other.");

  const own = archiveNameIn(url);
  if (own) return { url, filename: own };
  const extension = archiveExtensionOf(url) ?? archiveExtensionOf(`.${attributeOf(link, "format")}`) ?? "zip";
  const filename = `${stem.replace(/[^\w.+-]/g, "_")}.${extension}`;
  note(`The link ends in no archive's name, so the item is called ${filename}.`);
  return { url, filename };
}

export function archiveNameIn(url: string): string | undefined {
  const name = filenameInUrl(url);
  return name && archiveExtensionOf(name) ? name : undefined;
}

export function checksumsOf(fields: EntryFields, note: Note): Checksums {
  const checksums: Checksums = {};
  for (const [name, digits] of Object.entries(checksumDigits)) {
    const written = fields.last(name)?.text;
    if (written === undefined) continue;
    const checksum = written.replace(/\s+/g, "").toLowerCase();
    if (checksum.length !== digits || /[^0-9a-f]/.test(checksum)) {
      const fault =
        checksum.length === digits ? "is not all hex digits" : `has ${checksum.length} digits, not ${digits}`;
      note(`The ${name} ${fault}, so no file can match it. It was left out.`);
      continue;
    }
    if (written.length !== digits)
      note(`The ${name} had space in or around it, which fails a download. It was trimmed.`);
    else if (written !== checksum) note("A checksum in upper case is now in lower case.");
    checksums[name as keyof Checksums] = checksum;
  }
  return checksums;
}
