import type { Item, UpdateStream } from "./rows.js";
import { fitsPattern } from "./shell-pattern.js";

type StreamCandidate = Pick<Item, "categoryId" | "filename" | "url" | "streamId" | "excludedFromStreams">;

/** Membership is never stored, so a changed pattern takes effect at once. */
export function isInStream(
  item: StreamCandidate,
  stream: Pick<UpdateStream, "id" | "categoryId" | "pattern">,
): boolean {
  if (item.categoryId !== stream.categoryId || item.excludedFromStreams) return false;
  if (item.streamId !== null) return item.streamId === stream.id;
  return stream.pattern !== null && fitsPattern(stream.pattern, item);
}
