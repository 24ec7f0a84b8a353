import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { times } from "../serving/catalogue.js";

/** A shop's orders, each from a new customer. Answers with the file's path. */
export async function writeEntitlementFile(folder: string, count: number) {
  const path = join(folder, "entitlements.csv");
  const lines = times(count, (index) => `member-${index}@example.com,user-${index},pro,order-${index},2100-01-01\n`);
  await writeFile(path, `customer,customer_external_id,access_level,external_id,expires_at\n${lines.join("")}`);
  return path;
}
