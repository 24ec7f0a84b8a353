import { sameIdentity } from "../../joomla/identity.js";
import { namesVersion } from "../../joomla/package/file-series.js";
import type { UpdateStream } from "../rows.js";
import { streamFinder } from "../stream-membership.js";
import type { CatalogueFile } from "./category-state.js";
import type { Editions } from "./editions.js";

/** The streams of several editions whose files are all called as this one is. Only the caller can tell which is meant. */
export function candidateStreams(file: CatalogueFile, streams: UpdateStream[], editions: Editions): UpdateStream[] {
  const sharing = namesVersion(file.series) ? [] : editions.streamsOfSeries(file, streams);
  const [first] = sharing;
  return first && sharing.length > 1 && sharing.every((stream) => sameIdentity(stream, first)) ? sharing : [];
}

/**
 * The stream to pin a new file to, where patterns alone would not put it with its edition. For example, Core's pattern
 * pkg_x-*.zip also fits the Pro file.
 */
export function pinOfNewFile(
  file: CatalogueFile,
  streams: UpdateStream[],
  editions: Editions,
): UpdateStream | undefined {
  const fitting = streamFinder(streams)(file.item);
  const exact = fitting.find((stream) => stream.pattern === file.series);
  const previousPin = editions.previousInSeries({ ...file, streams: [] })?.item.streamId;
  const ofSeries = streams.find(({ id }) => id === previousPin);
  const own = ofSeries ?? (exact && fitting.every((stream) => sameIdentity(stream, exact)) ? exact : undefined);
  return fitting.length === 1 && fitting[0] === own ? undefined : own;
}
