import { groupBy } from "../runtime/group-by.js";
import { forEachInSlices } from "../runtime/map-in-slices.js";
import type { Item, UpdateStream } from "./rows.js";
import { fitsPattern, patternFinder } from "./shell-pattern.js";

type StreamCandidate = Pick<Item, "categoryId" | "filename" | "url" | "streamId" | "excludedFromStreams">;
type StreamRule = Pick<UpdateStream, "id" | "categoryId" | "pattern">;

/** Membership is never stored, so a changed pattern takes effect at once. */
export function isInStream(item: StreamCandidate, stream: StreamRule): boolean {
  if (item.categoryId !== stream.categoryId || item.excludedFromStreams) return false;
  if (item.streamId !== null) return item.streamId === stream.id;
  return stream.pattern !== null && fitsPattern(stream.pattern, item);
}

type StreamFinder<Stream> = (item: StreamCandidate) => Stream[];

const finders = new WeakMap<object, StreamFinder<StreamRule>>();

/** Makes a function that gives an item's streams, in their order, without trying each. The list must not change afterwards. */
export function streamFinder<Stream extends StreamRule>(streams: readonly Stream[]): StreamFinder<Stream> {
  const known = finders.get(streams);
  if (known) return known as StreamFinder<Stream>;
  const byId = groupBy(streams, ({ id }) => id);
  const byCategory = groupBy(streams, ({ categoryId }) => categoryId);
  const byPattern = new Map([...byCategory].map(([categoryId, own]) => [categoryId, patternFinder(own)]));
  const find = (item: StreamCandidate) => {
    if (item.excludedFromStreams) return [];
    if (item.streamId === null) return byPattern.get(item.categoryId)?.(item) ?? [];
    return byId.get(item.streamId)?.filter((stream) => isInStream(item, stream)) ?? [];
  };
  finders.set(streams, find);
  return find;
}

/** Each stream with its members. Both keep their order. */
export async function membersByStream<Stream extends StreamRule, Member extends { item: StreamCandidate }>(
  streams: readonly Stream[],
  candidates: readonly Member[],
): Promise<Map<Stream, Member[]>> {
  const members = new Map(streams.map((stream): [Stream, Member[]] => [stream, []]));
  const streamsOf = streamFinder(streams);
  await forEachInSlices(candidates, (candidate) => {
    for (const stream of streamsOf(candidate.item)) members.get(stream)?.push(candidate);
  });
  return members;
}
