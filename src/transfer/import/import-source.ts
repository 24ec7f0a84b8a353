import { constants } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { basename } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Uploads } from "../../catalogue/files/uploads.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import { failure, success, type Refusal, type Result } from "../../platform/records/result.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { findInImportFolder } from "../import-folder.js";
import type { Source } from "../reading/table.js";
import { refusal } from "../refusal.js";

/** Exactly one of these says where the file is. */
export interface SourceChoice {
  text?: string | null;
  uploadId?: string | null;
  path?: string | null;
}

export interface FoundSource {
  filename: string | null;
  with<Value>(use: (source: Source) => Promise<Value>): Promise<Value>;
}

export interface SourceDependencies {
  importDir: string | undefined;
  uploads: Uploads;
  storage: FileStorage;
}

// Other requests are answered between two chunks.
const CHUNK_BYTES = 16_384;

function textSource(text: string): Source {
  const bytes = Buffer.from(text);
  async function* open() {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES, await letOthersRun()) {
      yield bytes.subarray(start, start + CHUNK_BYTES);
    }
  }
  return { size: bytes.length, encoding: "utf-8", open };
}

async function* chunksOf(file: FileHandle, size: number): AsyncGenerator<Buffer> {
  for (let position = 0; position < size;) {
    const length = Math.min(CHUNK_BYTES, size - position);
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
    if (bytesRead === 0) throw changedMeanwhile();
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
  // Half of a shop's export would revoke the other half's entitlements.
  if ((await file.stat()).size !== size) throw changedMeanwhile();
}

function changedMeanwhile(): Refusal {
  const cure = "Wait until it is complete, then import it again.";
  return refusal("INVALID_STATE", `The file changed while it was read. ${cure}`);
}

/** The file is opened once, so that every pass reads the same one, even if another takes its name. */
async function withFile<Value>(path: string, use: (source: Source) => Promise<Value>): Promise<Value> {
  const file = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" || error.code === "ELOOP" ? changedMeanwhile() : error;
  });
  try {
    const { size } = await file.stat();
    return await use({ size, open: () => chunksOf(file, size) });
  } finally {
    await file.close();
  }
}

export function findServerFile(importDir: string | undefined, actor: Actor, path: string) {
  authorize(actor, "administer");
  return findInImportFolder(importDir, path, { kind: "file" });
}

export async function findSource(
  dependencies: SourceDependencies,
  actor: Actor,
  choice: SourceChoice,
): Promise<Result<FoundSource>> {
  const { text = null, uploadId = null, path = null } = choice;
  const given = [text, uploadId, path].filter((each) => each !== null).length;
  if (given !== 1)
    return failure(given === 0 ? "REQUIRED" : "INVALID", "text", "Give exactly one of text, uploadId and path.");
  if (path !== null) {
    const found = await findServerFile(dependencies.importDir, actor, path);
    return found.ok ? success({ filename: basename(path), with: (use) => withFile(found.value.path, use) }) : found;
  }
  if (uploadId === null) return success({ filename: null, with: (use) => use(textSource(text ?? "")) });

  const upload = await dependencies.uploads.find(actor, uploadId);
  if (!upload.ok) return upload;
  const { filename, sha256 } = upload.value;
  return success({
    filename,
    with: (use) => dependencies.storage.withLocalPath(sha256, (local) => withFile(local, use)),
  });
}
