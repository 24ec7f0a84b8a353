import { randomBytes } from "node:crypto";
import { eq, lte } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../platform/db/database.js";
import { uploads } from "../../platform/db/tables/files.js";
import { filename } from "../../platform/records/field-schemas.js";
import { may, tokenIdOf, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import {
  failure,
  forbidden,
  Refusal,
  success,
  toFailure,
  type Failure,
  type Result,
} from "../../platform/records/result.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { validate } from "../../platform/records/validate.js";
import { Digester, type Digests } from "../../platform/storage/digests.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { HOUR_MS } from "../../runtime/clock.js";
import type { FileRegister } from "./file-register.js";

export type Upload = typeof uploads.$inferSelect;

interface IncomingFile {
  filename: string;
  /** What the sender says that it will send, which allows a refusal before the first byte. */
  declaredSize: number | undefined;
  chunks: AsyncIterable<Uint8Array>;
}

interface Dependencies {
  store: RecordStore;
  storage: FileStorage;
  tempFiles: TempFiles;
  register: FileRegister;
  largestUpload: number;
}

const KEPT_HOURS = 24;

const named = z.object({ filename });

function tooLarge(limit: number): Failure {
  const message = `An upload may have at most ${limit} bytes. Send a smaller file, or raise SLIPWAY_MAX_UPLOAD_BYTES.`;
  return failure("LIMIT_EXCEEDED", null, message);
}

/** The derived fields that make an item this stored file. */
export function storedItemFields({ size, md5, sha1, sha256, sha384, sha512 }: Digests) {
  return { stored: true, size, md5, sha1, sha256, sha384, sha512 };
}

/** Files that are in storage and wait for an item or an import to take them. */
export class Uploads {
  constructor(private readonly dependencies: Dependencies) {}

  /** Stores what a client sends. Whatever later takes the upload checks its own role. */
  async receive(actor: Actor, { filename, declaredSize = 0, chunks }: IncomingFile): Promise<Result<Upload>> {
    if (!may(actor, "writeCatalogue") && !may(actor, "manageCustomers")) {
      throw forbidden("This needs a token with the role publish or customers or admin.");
    }
    const checked = validate(named, { filename });
    if (!checked.ok) return checked;
    const { largestUpload, tempFiles } = this.dependencies;
    if (declaredSize > largestUpload) return tooLarge(largestUpload);
    await tempFiles.requireRoomFor(declaredSize);
    return this.add(actor, checked.value.filename, upTo(largestUpload, chunks)).then(success, toFailure);
  }

  /** Stores bytes that the server has itself, for work that it has authorized already. Never call it inside a write. */
  add(actor: Actor, filename: string, chunks: AsyncIterable<Uint8Array>): Promise<Upload> {
    const { store, storage, tempFiles, register } = this.dependencies;
    const digester = new Digester();
    return tempFiles.withFile(digester.watch(chunks), async (path) => {
      const upload: Upload = {
        ...digester.finish(),
        id: randomBytes(16).toString("hex"),
        tokenId: tokenIdOf(actor),
        filename,
        expiresAt: new Date(store.clock() + KEPT_HOURS * HOUR_MS),
      };
      // The row is written first. It does no harm without its file, because nobody learns its id until the bytes are
      // stored.
      await register.claim(upload.sha256, (tx) => tx.insert(uploads).values(upload));
      await storage.put(path, upload);
      return upload;
    });
  }

  find(actor: Actor, id: string, field = "uploadId"): Promise<Result<Upload>> {
    const { db, clock } = this.dependencies.store;
    return findUpload(db, actor, new Date(clock()), id, field);
  }

  /** Finds an upload for a write to use. It stays until it expires, so that a dry run or a repeated call can name it. */
  take({ tx, actor, now }: Write, id: string, field = "uploadId"): Promise<Result<Upload>> {
    return findUpload(tx, actor, now, id, field);
  }

  async removeExpired(): Promise<void> {
    const { store } = this.dependencies;
    await store.db.delete(uploads).where(lte(uploads.expiresAt, new Date(store.clock())));
  }
}

async function findUpload(db: Db, actor: Actor, now: Date, id: string, field: string): Promise<Result<Upload>> {
  const [upload] = /^[0-9a-f]{32}$/.test(id) ? await db.select().from(uploads).where(eq(uploads.id, id)) : [];
  if (upload && upload.tokenId === tokenIdOf(actor) && upload.expiresAt > now) return success(upload);
  const message = `This token has no upload with this id. An upload is kept for ${KEPT_HOURS} hours, so send the file again.`;
  return failure("NOT_FOUND", field, message);
}

async function* upTo(limit: number, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw new Refusal(tooLarge(limit));
    yield chunk;
  }
}
