import { eq } from "drizzle-orm";
import type { Uploads } from "../../catalogue/files/uploads.js";
import type { Manifest } from "../../joomla/manifest.js";
import { items } from "../../platform/db/tables/catalogue.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { Refusal } from "../../platform/records/result.js";
import type { Digests } from "../../platform/storage/digests.js";
import type { PackageReader } from "../../publishing/package-reader.js";
import type { ArsFile } from "../extract.js";
import { refuse } from "./run.js";

export interface FileDependencies {
  store: RecordStore;
  uploads: Uploads;
  packageReader: PackageReader;
}

export type ReceivedFile = Digests & { manifest: Manifest | null };

/** The files that came with the dump, by their items. Only a dry run accepts checksums without the bytes. */
export async function loadReceivedFiles(
  { store, uploads, packageReader }: FileDependencies,
  actor: Actor,
  files: ArsFile[],
  dryRun: boolean,
): Promise<Map<number, ReceivedFile>> {
  const { size, md5, sha1, sha256, sha384, sha512, manifest } = items;
  const stored = await store.db
    .selectDistinctOn([sha256], { size, md5, sha1, sha256, sha384, sha512, manifest })
    .from(items)
    .where(eq(items.stored, true));
  const known = new Map(stored.map((item) => [item.sha256, item as ReceivedFile]));

  async function receive(file: ArsFile): Promise<ReceivedFile> {
    if (dryRun) return { ...file, manifest: null };
    if (!file.uploadId) refuse(`The file of ARS's item ${file.itemId} was not sent. Run the import again.`);
    const upload = await uploads.find(actor, file.uploadId);
    if (!upload.ok) throw new Refusal(upload);
    if (upload.value.sha256 !== file.sha256) {
      refuse(`The file of ARS's item ${file.itemId} changed while it was sent. Run the import again.`);
    }
    return packageReader.read(upload.value);
  }

  const byItem = new Map<number, ReceivedFile>();
  for (const file of files) {
    const received = known.get(file.sha256) ?? (await receive(file));
    known.set(file.sha256, received);
    byItem.set(file.itemId, received);
  }
  return byItem;
}
