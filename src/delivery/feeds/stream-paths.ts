import { loadCategoryStates } from "../../catalogue/category-states.js";
import type { UpdateStream } from "../../catalogue/rows.js";
import { pathEffects } from "../../catalogue/rules/costly-effects.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { RecordReader, type ReadDependencies } from "../../platform/records/record-reader.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { validate } from "../../platform/records/validate.js";
import { findStreamPath, streamPathKind, type StreamPath } from "./stream-path-kind.js";

/** Attaches paths to streams, which then answer there as well as at their own. */
export class StreamPaths extends RecordReader<StreamPath> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, streamPathKind);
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
      const found = await findStreamPath(write.tx, typed);
      const own = found?.streamId === stream.value.id ? found : undefined;
      // A path that is attached already is not checked again, because a later version may have reserved it.
      const checked = own ? success(own) : validate(streamPathKind.schema, { streamId, path: typed });
      if (!checked.ok) return checked;
      const changed = await work(write, stream.value, own);
      return changed.ok ? stream : changed;
    });
  }
}
