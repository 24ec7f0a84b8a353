import type { Readable } from "node:stream";
import pLimit from "p-limit";
import type { ByteRange } from "../../runtime/byte-range.js";
import type { Digests } from "./digests.js";

/** A stored file, under the name that a download gives it. */
export interface NamedFile {
  sha256: string;
  filename: string;
}

/** Files addressed by their SHA-256. Every method throws a `StorageError` when the disk or the bucket fails. */
export interface FileStorage {
  /** Asks the bucket whether it still accepts the key. Signing a URL never does, so nothing else would tell. */
  check?(): Promise<void>;
  /** Stores a complete local file, durably and all at once. It may be moved away from `path`. */
  put(path: string, digests: Digests): Promise<void>;
  /** Returns undefined when there is no such file. */
  sizeOf(sha256: string): Promise<number | undefined>;
  read(sha256: string, range?: ByteRange): Promise<Readable>;
  /** Lends the file as a local path, for readers that need to seek. The path is only valid during `use`. */
  withLocalPath<Value>(sha256: string, use: (path: string) => Promise<Value>): Promise<Value>;
  /** Removing a file that isn't there succeeds. */
  remove(sha256: string): Promise<void>;
  /** A URL that serves the file as an attachment for a few minutes. S3 signs the method too. */
  signedUrl(file: NamedFile, method: "GET" | "HEAD"): Promise<string>;
}

export const SIGNED_URL_SECONDS = 300;

export function isSha256(text: string): boolean {
  return /^[0-9a-f]{64}$/.test(text);
}

/** A file's place below the root of a storage. Nothing but a digest ever becomes part of a path. */
export function storageKey(sha256: string): string {
  if (!isSha256(sha256)) throw new Error("A stored file is addressed by 64 lower-case hex digits.");
  return `${sha256.slice(0, 2)}/${sha256}`;
}

/** Looks these files up, and returns the ones that are in storage. */
export async function storedAmong(
  storage: FileStorage,
  digests: string[],
): Promise<{ sha256: string; size: number }[]> {
  const limit = pLimit(8);
  const lookUp = async (sha256: string) => {
    const size = await storage.sizeOf(sha256);
    return size === undefined ? [] : [{ sha256, size }];
  };
  // After one failure the other look-ups are dropped, because each would wait for the same broken bucket.
  const found = await Promise.all(digests.map((sha256) => limit(lookUp, sha256))).finally(limit.clearQueue);
  return found.flat();
}
