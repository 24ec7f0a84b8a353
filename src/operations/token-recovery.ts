import { existsSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { replaceAdminToken } from "../platform/auth/admin-token-file.js";
import type { Config } from "../config.js";
import { Changes } from "../platform/db/changes.js";
import { openDatabase } from "../platform/db/database.js";
import { Store } from "../platform/records/store.js";
import { OperatorError } from "../runtime/operator-error.js";

/** The way back in for whoever can open the database. */
export async function recoverAdminToken(config: Pick<Config, "databaseUrl" | "dataDir">): Promise<void> {
  if (!config.databaseUrl && !existsSync(join(config.dataDir, "database"))) {
    throw new OperatorError(
      `No database is in ${config.dataDir}. Name the server's folder with --data-dir, or set DATABASE_URL.`,
    );
  }
  const database = await openDatabase(config);
  try {
    await replaceAdminToken(
      new Store(database.db, new Changes(undefined, pino({ enabled: false })), Date.now),
      config.dataDir,
    );
  } finally {
    await database.close();
  }
}
