import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../platform/db/database.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import { cacheTags } from "../../platform/records/cache-tags.js";
import { id, isStorable, requiredText } from "../../platform/records/field-schemas.js";
import type { RecordKind } from "../../platform/records/record-kind.js";
import { isReservedPath, normalisePath } from "../routes.js";

export type StreamPath = typeof streamPaths.$inferSelect;

const path = requiredText(2048)
  .regex(/^(\/|https?:\/\/)/i, { error: "must start with /, as in /updates/example.xml", abort: true })
  .refine((typed) => !/[?#]/.test(typed), {
    error: "can't have a query. Have your web server rewrite that URL to the stream's own",
    abort: true,
  })
  .overwrite(normalisePath)
  .refine((value) => !/[\p{C}\\]|\/\.{0,2}\/|\/\.{1,2}$/u.test(value), {
    error: "must be a plain path, with no control character, backslash, // or /../",
    abort: true,
  })
  .refine(
    (value) => !isReservedPath(value),
    "is one of the server's own. Have your web server rewrite that URL to the stream's own",
  );

const schema = z.strictObject({ streamId: id, path });

export const streamPathKind: RecordKind<StreamPath, z.output<typeof schema>> = {
  name: "updateStreamPath",
  noun: "stream path",
  table: streamPaths,
  read: "readCatalogue",
  write: "administer",
  schema,
  unique: [
    { fields: ["path"], message: (row) => `Another update stream answers at ${row.path}. Detach it there first.` },
  ],
  label: (row) => row.path,
  cacheTags: () => [cacheTags.directory],
  defaultOrder: { field: "path", direction: "asc" },
};

/** The attached path of a URL. Its host doesn't count, because the vendor's web server passes the request on. */
export async function findStreamPath(db: Db, url: string): Promise<StreamPath | undefined> {
  const wanted = normalisePath(url.trim());
  return isStorable(wanted) ? (await db.select().from(streamPaths).where(eq(streamPaths.path, wanted)))[0] : undefined;
}
