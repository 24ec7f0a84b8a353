import { itemKind } from "../catalogue/items.js";
import type { Item } from "../catalogue/rows.js";
import type { Uploads } from "../catalogue/files/uploads.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { staleRevision, type RecordService } from "../platform/records/record-service.js";
import { success, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import type { DeclaredDigests, PackageFile } from "./package-file.js";
import type { PackageReader } from "./package-reader.js";
import { savePackage } from "./save-package.js";

interface Dependencies {
  store: RecordStore;
  items: RecordService<Item>;
  uploads: Uploads;
  packageReader: PackageReader;
}

/** An item's own input, with the upload that it takes its bytes from. */
export interface PackageItemInput extends DeclaredDigests {
  uploadId?: string | null;
  filename?: string | null;
  url?: string | null;
}

async function save(write: Write, before: Item | null, fields: PackageItemInput, file: PackageFile | undefined) {
  const { size, md5, sha1, sha256, sha384, sha512, ...input } = fields;
  const declared = { size, md5, sha1, sha256, sha384, sha512 };
  const saved = file
    ? await savePackage(write, { before, input, file, declared, field: ["uploadId"] })
    : await write.save(itemKind, { before, input: fields });
  if (!saved.ok) return saved;
  // The review may mark the item as given away, and the answer should show that.
  const { errors, warnings } = await write.review();
  if (errors.length > 0) return { ok: false as const, errors };
  const stored = await write.find(itemKind, saved.value.id);
  return stored.ok ? success(stored.value, [...saved.warnings, ...warnings]) : stored;
}

/** Creates and updates single items, which may take their bytes from an upload. */
export class PackageItems {
  constructor(private readonly dependencies: Dependencies) {}

  async create(actor: Actor, { uploadId, ...input }: PackageItemInput): Promise<Result<Item>> {
    const file = typeof uploadId === "string" ? await this.read(actor, uploadId, input.filename) : success(undefined);
    if (!file.ok) return file;
    const filename = file.value?.filename ?? input.filename;
    return this.dependencies.store.write(actor, (write) => save(write, null, { ...input, filename }, file.value));
  }

  async update(
    actor: Actor,
    id: string | number,
    { uploadId, ...input }: PackageItemInput,
    revision?: number | null,
  ): Promise<Result<Item>> {
    const { items, store } = this.dependencies;
    // The item keeps its name, which is part of its URL, so the new bytes are checked under that name.
    const file =
      typeof uploadId === "string"
        ? await this.read(actor, uploadId, input.filename ?? (await items.get(actor, id))?.filename)
        : success(undefined);
    if (!file.ok) return file;
    return store.write(actor, async (write) => {
      const found = await write.find(itemKind, id);
      if (!found.ok) return found;
      return staleRevision(itemKind, found.value, revision) ?? save(write, found.value, input, file.value);
    });
  }

  delete(actor: Actor, id: string | number): Promise<Result<Item>> {
    return this.dependencies.items.delete(actor, id);
  }

  private async read(actor: Actor, uploadId: string, given: string | null | undefined): Promise<Result<PackageFile>> {
    const { uploads, packageReader } = this.dependencies;
    authorize(actor, "writeCatalogue");
    const upload = await uploads.find(actor, uploadId);
    if (!upload.ok) return upload;
    return success(await packageReader.read({ ...upload.value, filename: given?.trim() || upload.value.filename }));
  }
}
