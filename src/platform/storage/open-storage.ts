import { join } from "node:path";
import type { Config } from "../../config.js";
import type { Clock } from "../../runtime/clock.js";
import { LocalStorage } from "./local-storage.js";
import { TempFiles } from "./temp-files.js";
import type { NamedFile, FileStorage } from "./storage.js";

/** Opens the storage that the settings name. `signLocal` makes the URL of a file that this server has to serve itself. */
export async function openStorage(
  { dataDir, s3 }: Pick<Config, "dataDir" | "s3">,
  clock: Clock,
  signLocal: (file: NamedFile) => string,
): Promise<{ storage: FileStorage; tempFiles: TempFiles }> {
  const root = join(dataDir, "files");
  // Temporary files are inside the root, so that a rename works even when the root is a volume of its own.
  const tempFiles = new TempFiles(join(root, "incoming"));
  if (!s3) return { storage: new LocalStorage(root, signLocal), tempFiles };
  // Amazon's client takes time and memory to load, so only a server that uses S3 loads it.
  const { S3Storage } = await import("./s3-storage.js");
  return { storage: new S3Storage(s3, tempFiles, clock), tempFiles };
}
