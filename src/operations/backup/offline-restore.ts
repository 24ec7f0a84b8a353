import { pino } from "pino";
import { replaceAdminToken } from "../../platform/auth/admin-token-file.js";
import { adminTokenPath, readAdminToken } from "../../platform/auth/admin-token-path.js";
import { Authenticator } from "../../platform/auth/authenticator.js";
import type { Config } from "../../config.js";
import { CacheInvalidation } from "../../platform/db/cache-invalidation.js";
import { connectDatabase, type DatabaseSettings, type Db } from "../../platform/db/database.js";
import { may } from "../../platform/records/permissions.js";
import { RecordStore } from "../../platform/records/record-store.js";
import { openStorage } from "../../platform/storage/open-storage.js";
import { ArchiveReader } from "./archive-reader.js";
import { restore } from "./restore.js";

/** Loads a backup into the database and the storage that the settings name, with no server running. */
export async function restoreOffline(
  path: string,
  config: DatabaseSettings & Pick<Config, "adminToken" | "publicUrl" | "s3">,
  { live = false }: { live?: boolean } = {},
) {
  const archive = await ArchiveReader.open(path);
  try {
    // First, so that a wrong file creates no data folder.
    const manifest = await archive.manifest();
    const signsNoLinks = () => {
      throw new Error("A restore signs no links.");
    };
    // A bucket that can't be reached is reported when the first file is stored.
    const { storage, tempFiles } = await openStorage(config, Date.now, signsNoLinks, () => {});
    const { db, schema, close } = await connectDatabase(config);
    try {
      const restored = await restore(archive, manifest, { db, storage, tempFiles }, live);
      return { ...restored, schema, adminTokenFile: config.adminToken ? null : await ensureWayIn(db, config.dataDir) };
    } finally {
      await close();
    }
  } finally {
    archive.close();
  }
}

/** A backup holds only the hashes of tokens, and their secrets may have been lost with the old machine. */
async function ensureWayIn(db: Db, dataDir: string): Promise<string> {
  const store = new RecordStore(
    { db, sideReads: undefined },
    new CacheInvalidation(undefined, pino({ enabled: false })),
    Date.now,
  );
  const saved = await readAdminToken(dataDir);
  const actor = saved ? await new Authenticator(store, undefined).authenticate(saved) : null;
  if (!actor || !may(actor, "administer")) await replaceAdminToken(store, dataDir);
  return adminTokenPath(dataDir);
}
