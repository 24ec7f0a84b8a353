import { eq } from "drizzle-orm";
import { z } from "zod";
import { loadCategoryStates } from "../../catalogue/category-states.js";
import type { UpdateStream } from "../../catalogue/rows.js";
import { pathEffects } from "../../catalogue/rules/costly-effects.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import type { Db } from "../../platform/db/database.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import { id, isStorable, requiredText } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { RecordKind, Write } from "../../platform/records/record-kind.js";
import { RecordReader, type ReadDependencies } from "../../platform/records/record-reader.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { cacheTags } from "../../platform/records/cache-tags.js";
import { validate } from "../../platform/records/validate.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { collectionPaths } from "../links.js";

export type StreamPath = typeof streamPaths.$inferSelect;

const OWN_FOLDERS =
  /^\/(account|admin|api|assets|backup|download|exports|files|graphql|healthz|imports|index\.php|metrics|readyz|releases|streams|uploads)(\/|$)/;

/** The one spelling of the path of a URL or a request, without its query. */
function pathOf(url: string): string {
  const path = url.replace(/^https?:\/\/[^/?#]*|[?#].*$/gis, "");
  const trimmed = path.endsWith("/") ? path.slice(0, -1) : path;
  try {
    return decodeURI(trimmed);
  } catch {
    return trimmed;
  }
}

const path = requiredText(2048)
  .regex(/^(\/|https?:\/\/)/i, { error: "must start with /, as in /updates/example.xml", abort: true })
  .refine((typed) => !/[?#]/.test(typed), {
    error: "can't have a query. Have your web server rewrite that URL to the stream's own",
    abort: true,
  })
  .overwrite(pathOf)
  .refine((value) => !/[\p{C}\\]|\/\.{0,2}\/|\/\.{1,2}$/u.test(value), {
    error: "must be a plain path, with no control character, backslash, // or /../",
    abort: true,
  })
  .refine(
    (value) => value !== "" && !OWN_FOLDERS.test(value) && !collectionPaths.has(value),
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

async function findPath(db: Db, url: string): Promise<StreamPath | undefined> {
  const wanted = pathOf(url);
  return isStorable(wanted) ? (await db.select().from(streamPaths).where(eq(streamPaths.path, wanted)))[0] : undefined;
}

/** The stream that an old URL is attached to. The host doesn't count, since the vendor's web server passes it on. */
export async function streamOfPathUrl(url: string, db: Db): Promise<number | undefined> {
  return (await findPath(db, url.trim()))?.streamId;
}

/** The paths at which streams answer beside their own. All are in memory, so an unknown one costs no query. */
export class StreamPaths extends RecordReader<StreamPath> {
  private readonly streamIds = new SharedCache(async () => {
    const rows = await this.store.db.select().from(streamPaths);
    return new Map(rows.map((row) => [row.path, row.streamId]));
  });

  constructor(dependencies: ReadDependencies) {
    super(dependencies, streamPathKind);
    this.store.changes.watch([cacheTags.directory], () => this.streamIds.clear());
  }

  async streamIdAt(url: string): Promise<number | undefined> {
    return (await this.streamIds.get("all")).get(pathOf(url));
  }

  /** The same as `streamIdAt` where that needs no load, and otherwise undefined. */
  warmStreamIdAt(url: string): number | undefined {
    const known = this.streamIds.peek("all");
    return known?.size ? known.get(pathOf(url)) : undefined;
  }

  /** True also until the paths are loaded. */
  mayBeAttached(url: string): boolean {
    return this.streamIds.peek("all")?.has(pathOf(url)) ?? true;
  }

  attach(actor: Actor, streamId: string, typed: string): Promise<Result<UpdateStream>> {
    return this.change(actor, streamId, typed, async (write, _stream, own) =>
      own ? success(own) : write.save(streamPathKind, { before: null, input: { streamId, path: typed } }, "attach"),
    );
  }

  detach(actor: Actor, streamId: string, typed: string): Promise<Result<UpdateStream>> {
    return this.change(actor, streamId, typed, async (write, stream, own) => {
      if (!own) return failure("NOT_FOUND", "path", `The update stream ${stream.alias} doesn't answer at this path.`);
      const [state] = await loadCategoryStates(write.tx, [stream.categoryId]);
      for (const effect of pathEffects(state, stream.id, own.path, write.now)) write.needsConfirmation(effect);
      return write.remove(streamPathKind, own);
    });
  }

  private change(
    actor: Actor,
    streamId: string,
    typed: string,
    work: (write: Write, stream: UpdateStream, own: StreamPath | undefined) => Promise<Result<StreamPath>>,
  ): Promise<Result<UpdateStream>> {
    authorize(actor, streamPathKind.write);
    return this.store.write(actor, async (write) => {
      const stream = await write.find(updateStreamKind, streamId);
      if (!stream.ok) return stream;
      const checked = validate(schema, { streamId, path: typed });
      if (!checked.ok) return checked;
      const found = await findPath(write.tx, typed.trim());
      const changed = await work(write, stream.value, found?.streamId === stream.value.id ? found : undefined);
      return changed.ok ? stream : changed;
    });
  }
}
