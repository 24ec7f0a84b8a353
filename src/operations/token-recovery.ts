import { existsSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { replaceAdminToken } from "../platform/auth/admin-token-file.js";
import type { Config } from "../config.js";
import { CacheInvalidation } from "../platform/db/cache-invalidation.js";
import { openDatabase } from "../platform/db/database.js";
import { RecordStore } from "../platform/records/record-store.js";
import { OperatorError } from "../runtime/operator-error.js";

/** The way back in for whoever can open the database. */
export async function recoverAdminToken(config: Config): Promise<void> {
  if (!config.databaseUrl && !existsSync(join(config.dataDir, "database"))) {
    throw new OperatorError(
      `No database is in ${config.dataDir}. Name the server's folder with --data-dir, or set DATABASE_URL.`,
    );
  }
  const database = await openDatabase(config);
  try {
    await replaceAdminToken(
      new RecordStore(database, new CacheInvalidation(undefined, pino({ enabled: false })), Date.now),
      config.dataDir,
    );
  } finally {
    await database.close();
  }
}
