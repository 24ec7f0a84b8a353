import { join } from "node:path";
import type { Config } from "../../config.js";

/** Which database is in use. It leaves out the user and the query, either of which may hold a password. */
export function describeDatabase(
  { databaseUrl, dataDir }: Pick<Config, "databaseUrl" | "dataDir">,
  schema: string,
): string {
  if (!databaseUrl) return `embedded, in ${join(dataDir, "database")}`;
  const url = URL.canParse(databaseUrl) ? new URL(databaseUrl) : undefined;
  return `PostgreSQL, at ${url ? url.host + url.pathname : "DATABASE_URL"}, in the schema ${schema}`;
}
