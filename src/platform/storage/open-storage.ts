import { join } from "node:path";
import ipaddr from "ipaddr.js";
import type { Config } from "../../config.js";
import type { Clock } from "../../runtime/clock.js";
import { LocalStorage } from "./local-storage.js";
import { TempFiles } from "./temp-files.js";
import type { NamedFile, FileStorage } from "./storage.js";

function isPrivate(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
  if (ipaddr.isValid(host)) return ipaddr.process(host).range() !== "unicast";
  return /^[^.]*$|\.(internal|local|localhost|lan|svc)$/.test(host);
}

/** Opens the storage that the settings name. `signLocal` makes the URL of a file that this server has to serve itself. */
export async function openStorage(
  { dataDir, s3, publicUrl }: Pick<Config, "dataDir" | "s3" | "publicUrl">,
  clock: Clock,
  signLocal: (file: NamedFile) => string,
  warn: (text: string) => void,
): Promise<{ storage: FileStorage; tempFiles: TempFiles }> {
  const root = join(dataDir, "files");
  // Temporary files are inside the root, so that a rename works even when the root is a volume of its own.
  const tempFiles = new TempFiles(join(root, "incoming"));
  if (!s3) return { storage: new LocalStorage(root, signLocal), tempFiles };
  // Amazon's client takes time and memory to load, so only a server that uses S3 loads it.
  const { S3Storage } = await import("./s3-storage.js");
  const forCustomers = s3.publicEndpoint ?? s3.endpoint;
  if (publicUrl && forCustomers && isPrivate(forCustomers) && !isPrivate(publicUrl)) {
    warn(
      `Downloads are sent to ${forCustomers}, which customers can't reach. Set SLIPWAY_S3_PUBLIC_ENDPOINT to the bucket's public address.`,
    );
  }
  return { storage: await S3Storage.open(s3, tempFiles, clock, warn), tempFiles };
}
