import { and, desc, eq, isNull, like, or, type SQL } from "drizzle-orm";
import type { UpdateStream } from "../catalogue/rows.js";
import { isInStream } from "../catalogue/stream-membership.js";
import type { Db } from "../platform/db/database.js";
import { someColumns } from "../platform/db/row-sets.js";
import { items, releases } from "../platform/db/tables/catalogue.js";
import { lineOf } from "../joomla/package/file-line.js";

function selectBuilds(db: Db, where: SQL | undefined) {
  return db
    .select({
      ...someColumns(items, ["categoryId", "filename", "url", "streamId", "excludedFromStreams", "custom"]),
      ...someColumns(releases, ["version", "versionKey"]),
    })
    .from(items)
    .innerJoin(releases, eq(releases.id, items.releaseId))
    .where(where)
    .orderBy(desc(releases.versionKey), releases.id, items.ordering, items.id);
}

/** An item with what publishing needs of its release. Lists of builds are in a feed's order: highest version first. */
export type Build = Awaited<ReturnType<typeof selectBuilds>>[number];

export function lineOfBuild({ filename, version }: Build): string {
  return lineOf(filename, version);
}

/** The builds of a line, in every category. */
export async function buildsOfLine(db: Db, line: string): Promise<Build[]> {
  const roughly = line.replace(/\[.\]|[\\%*]/g, (part) => (part === "*" ? "%" : "_"));
  return (await selectBuilds(db, like(items.filename, roughly))).filter((build) => lineOfBuild(build) === line);
}

export async function buildsInStream(
  db: Db,
  stream: Pick<UpdateStream, "id" | "categoryId" | "pattern">,
): Promise<Build[]> {
  const mayBelong = and(
    eq(items.categoryId, stream.categoryId),
    or(eq(items.streamId, stream.id), isNull(items.streamId)),
  );
  return (await selectBuilds(db, mayBelong)).filter((build) => isInStream(build, stream));
}
