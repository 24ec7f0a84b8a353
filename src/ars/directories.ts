import { eq } from "drizzle-orm";
import { z } from "zod";
import { categoryKind } from "../catalogue/categories.js";
import type { Category } from "../catalogue/rows.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { arsDirectories } from "../platform/db/tables/ars.js";
import { text } from "../platform/records/field-schemas.js";
import { authorize, may, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, success, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { validate } from "../platform/records/validate.js";
import { findInImportFolder } from "../transfer/import-folder.js";

const schema = z.object({
  directory: text(1024)
    .overwrite((path) => path.replace(/\/+$/, ""))
    .refine(
      (path) => path === "" || (/^[^\\\p{Cc}]+$/u.test(path) && path.split("/").every((part) => !/^\.*$/.test(part))),
      "must be a folder within SLIPWAY_IMPORT_DIR, such as downloads/example",
    ),
});

/** An empty directory clears it. */
export async function saveDirectory(write: Write, categoryId: number, given: string): Promise<Result<string>> {
  authorize(write.actor, "administer");
  const checked = validate(schema, { directory: given });
  if (!checked.ok) return checked;
  const { directory } = checked.value;
  await write.tx.delete(arsDirectories).where(eq(arsDirectories.categoryId, categoryId));
  if (directory) await write.tx.insert(arsDirectories).values({ categoryId, directory });
  write.audit({ action: "category.update", recordId: categoryId, details: { arsDirectory: directory } });
  return success(directory);
}

/** Where, under SLIPWAY_IMPORT_DIR, a release script leaves each category's files. */
export class ArsDirectories {
  constructor(
    private readonly store: RecordStore,
    private readonly importDir: string | undefined,
  ) {}

  /** The answers are in the order of the ids. Paths on the server are only shown to an admin. */
  async findAll(actor: Actor, categoryIds: readonly number[]): Promise<(string | null)[]> {
    const found = may(actor, "administer") ? await this.load(categoryIds) : undefined;
    return categoryIds.map((id) => found?.get(id) ?? null);
  }

  set(actor: Actor, categoryId: string, directory: string | null): Promise<Result<Category>> {
    authorize(actor, "administer");
    return this.store.write(actor, async (write) => {
      const category = await write.find(categoryKind, categoryId, "categoryId");
      if (!category.ok) return category;
      const saved = await saveDirectory(write, category.value.id, directory ?? "");
      return saved.ok ? category : saved;
    });
  }

  /** The real path of a file in the category's own directory. */
  async findFile(actor: Actor, categoryId: number, name: string): Promise<Result<string>> {
    authorize(actor, "writeCatalogue", categoryId);
    const directory = (await this.load([categoryId])).get(categoryId);
    if (directory === undefined) {
      const message = "The category has no directory to take files from. An admin sets one with arsDirectorySet.";
      return failure("INVALID_STATE", "filename", message);
    }
    if (this.importDir === undefined) {
      return failure(
        "INVALID_STATE",
        "filename",
        "The server has no folder to take files from. Set SLIPWAY_IMPORT_DIR.",
      );
    }
    const folder = await findInImportFolder(this.importDir, directory, { kind: "folder" });
    const file = folder.ok ? await findInImportFolder(folder.value.path, name, { kind: "file" }) : folder;
    if (file.ok) return success(file.value.path);
    const message = `The category's directory under SLIPWAY_IMPORT_DIR has no file "${name}" that the server can read. Put it there first.`;
    return failure("NOT_FOUND", "filename", message);
  }

  private async load(categoryIds: readonly number[]): Promise<Map<number, string>> {
    const rows = await this.store.db
      .select()
      .from(arsDirectories)
      .where(isAnyOf(arsDirectories.categoryId, categoryIds));
    return new Map(rows.map((row) => [row.categoryId, row.directory]));
  }
}
