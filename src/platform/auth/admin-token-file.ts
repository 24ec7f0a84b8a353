import { mkdir, rename, writeFile } from "node:fs/promises";
import { apiTokens } from "../db/tables/access.js";
import { systemActor } from "../records/permissions.js";
import type { Write } from "../records/record-kind.js";
import { success, type Result } from "../records/result.js";
import type { RecordStore } from "../records/record-store.js";
import { adminTokenPath } from "./admin-token-path.js";
import { issueToken } from "./api-tokens.js";

/** The file is written before the commit, so that a crash can't leave a token that nobody knows. */
async function issueToFile(write: Write, dataDir: string, name: string): Promise<Result<unknown>> {
  const issued = await issueToken(write, { name, roles: ["admin"] });
  if (!issued.ok) return issued;
  const path = adminTokenPath(dataDir);
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await writeFile(`${path}.new`, `${issued.value.secret}\n`, { mode: 0o600, flush: true });
  await rename(`${path}.new`, path);
  return issued;
}

/** Gives a database that has no token its first. */
export async function ensureAdminToken(store: RecordStore, dataDir: string): Promise<void> {
  if ((await store.db.$count(apiTokens)) > 0) return;
  await store.write(systemActor("first start"), async (write) =>
    (await write.tx.$count(apiTokens)) > 0 ? success(null) : issueToFile(write, dataDir, "First admin token"),
  );
}

/** Saves a new admin token in place of the file's. Earlier tokens keep working until they are revoked. */
export async function replaceAdminToken(store: RecordStore, dataDir: string): Promise<void> {
  await store.write(systemActor("token recovery"), (write) => issueToFile(write, dataDir, "Recovered admin token"));
}
