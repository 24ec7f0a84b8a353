import { join } from "node:path";
import type { Config } from "../../config.js";
import type { Clock } from "../../runtime/clock.js";
import { LocalStorage } from "./local-storage.js";
import { S3Bucket } from "./s3-bucket.js";
import { S3Storage } from "./s3-storage.js";
import { TempFiles } from "./temp-files.js";
import type { NamedFile, FileStorage } from "./storage.js";

/** The storage that the settings name. `signLocal` makes the URL of a file that this server has to serve itself. */
export function openStorage(
  { dataDir, s3 }: Pick<Config, "dataDir" | "s3">,
  clock: Clock,
  signLocal: (file: NamedFile) => string,
): { storage: FileStorage; tempFiles: TempFiles } {
  const root = join(dataDir, "files");
  // Inside the root, so that both are on one file system also where the root is a volume of its own.
  const tempFiles = new TempFiles(join(root, "incoming"));
  return {
    storage: s3 ? new S3Storage(new S3Bucket(s3), tempFiles, clock) : new LocalStorage(root, signLocal),
    tempFiles,
  };
}
