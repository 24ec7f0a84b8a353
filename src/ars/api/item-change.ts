import { createReadStream } from "node:fs";
import { posix } from "node:path";
import { PUBLIC } from "../../licensing/level-references.js";
import { loadItemDefaults } from "../../catalogue/item-defaults.js";
import { filenameInUrl, itemKind } from "../../catalogue/items.js";
import type { Item } from "../../catalogue/rows.js";
import type { PackageFile } from "../../publishing/package-file.js";
import { savePackage } from "../../publishing/save-package.js";
import { idList } from "../ars-rows.js";
import { plainText } from "../plain-text.js";
import { saveAlias } from "../ars-names.js";
import { changedFields, flag, guardInput, guardInputs, whole, words } from "./attributes.js";
import type { Call, Change, Save } from "./resource.js";
import { refuse, valueOf } from "./translation.js";

const inputs = {
  release_id: whole,
  title: words,
  alias: words,
  description: words,
  type: words,
  filename: words,
  url: words,
  updatestream: whole,
  md5: words,
  sha1: words,
  sha256: words,
  sha384: words,
  sha512: words,
  filesize: whole,
  ordering: whole,
  published: flag,
  environments: idList,
  ...guardInputs,
};

/** The file that the call names. ARS serves whatever is on the disk, so a call that names the file again means its present bytes. */
async function takeFile(
  { actor, arsDirectories, uploads, packageReader }: Call,
  { fields, current }: Change<Item>,
  categoryId: number,
  newName: string | undefined,
) {
  const name = newName ?? (current?.stored && typeof fields.filename === "string" ? current.filename : undefined);
  if (!name) return current?.stored ? undefined : refuse("REQUIRED", "An item of type file needs a filename.");
  const found = await arsDirectories.findFile(actor, categoryId, name);
  if (!found.ok && newName === undefined) return undefined;
  const upload = await uploads.add(actor, posix.basename(name), createReadStream(valueOf(found)));
  return newName === undefined && upload.sha256 === current?.sha256 ? undefined : packageReader.read(upload);
}

export async function prepareItem(call: Call, change: Change<Item>): Promise<Save<Item>> {
  const { translation, arsIds } = call;
  const { names } = translation;
  const { current, shown } = change;
  const given = changedFields(inputs, change.fields, shown);
  const releaseId = given.release_id === undefined ? current?.releaseId : names.recordId("release", given.release_id);
  const categoryId = current?.categoryId ?? (await arsIds.findCategoryId("release", releaseId ?? 0));
  if (categoryId === undefined) refuse("INVALID", "release_id must be the id of a release.");
  const type = given.type ?? shown?.type ?? (given.url ? "link" : "file");
  if (type !== "file" && type !== "link") refuse("INVALID", "type must be file or link.");
  if (type === "link" && !given.url && !current?.url) refuse("REQUIRED", "An item of type link needs a url.");

  const { md5, sha1, sha256, sha384, sha512 } = given;
  const declared = { size: given.filesize || undefined, md5, sha1, sha256, sha384, sha512 };
  const stated = Object.fromEntries(Object.entries(declared).filter(([, value]) => value !== undefined));
  const file: PackageFile | undefined =
    type === "file" ? await takeFile(call, change, categoryId, given.filename) : undefined;
  const link = { url: given.url || undefined, ...stated };
  const streamId = given.updatestream ? names.recordId("updateStream", given.updatestream) : undefined;
  const input = {
    releaseId,
    ...(type === "link" && link),
    filename: type === "link" ? given.filename || undefined : file?.filename,
    title: given.title,
    description: given.description && (await plainText(call.store.workerPool, given.description)),
    ordering: given.ordering,
    published: given.published,
    // An empty list leaves a new item to the item defaults.
    environments:
      given.environments && (current || given.environments.length > 0)
        ? translation.environmentKeys(given.environments)
        : undefined,
    streamId,
    ...guardInput(translation, given),
  };

  return async (write, before) => {
    if (input.accessLevel === PUBLIC) {
      // In ARS, "public" is what a client sends when it doesn't care, and it gives way to an item default.
      const url = link.url ?? before?.url ?? null;
      const filename = input.filename ?? before?.filename ?? (url && URL.canParse(url) ? filenameInUrl(url) : "") ?? "";
      const itemDefault = (await loadItemDefaults(write.tx, [categoryId]))({ categoryId, filename, url });
      input.accessLevel = itemDefault?.accessLevel ?? PUBLIC;
    }
    // A release script unpublishes and publishes its items on every run. That must neither yank an item nor undo a yank.
    const intent = { keepsYank: true };
    const saved = file
      ? await savePackage(write, { before, input, intent, file, declared, field: ["filename"] })
      : await write.save(itemKind, { before, input, intent });
    if (saved.ok) await saveAlias(write, names, "item", { ...saved.value, name: saved.value.filename }, given.alias);
    return saved;
  };
}
