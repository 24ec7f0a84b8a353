import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Db } from "./database.js";
import { secrets } from "./tables/system.js";

/** The key that signs links. It is in the database, so that a link from one node works on every other. */
export async function loadSigningSecret(db: Db): Promise<Buffer> {
  const name = "signing";
  await db
    .insert(secrets)
    .values({ name, value: randomBytes(32).toString("hex") })
    .onConflictDoNothing();
  const [secret] = await db.select().from(secrets).where(eq(secrets.name, name));
  if (!secret) throw new Error("The signing secret was not stored.");
  return Buffer.from(secret.value, "hex");
}
