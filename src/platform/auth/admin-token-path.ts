import { readFile } from "node:fs/promises";
import { join } from "node:path";

export function adminTokenPath(dataDir: string): string {
  return join(dataDir, "admin-token");
}

export async function readAdminToken(dataDir: string): Promise<string | undefined> {
  return (await readFile(adminTokenPath(dataDir), "utf8").catch(() => undefined))?.trim();
}
