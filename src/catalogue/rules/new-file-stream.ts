import { sameIdentity } from "../../joomla/identity.js";
import type { UpdateStream } from "../rows.js";
import { isInStream } from "../stream-membership.js";
import type { CatalogueFile } from "./category-state.js";
import type { Editions } from "./editions.js";

/**
 * The stream to which a new file is pinned, where patterns alone would put it elsewhere than its edition. Core's
 * pkg_x-*.zip fits the Pro file too.
 */
export function pinOfNewFile(
  file: CatalogueFile,
  streams: UpdateStream[],
  editions: Editions,
): UpdateStream | undefined {
  const fitting = streams.filter((stream) => isInStream(file.item, stream));
  const [exact, ...alsoExact] = fitting.filter((stream) => stream.pattern === file.line);
  // Editions that share their file name can't be told apart by it.
  if (alsoExact.length > 0) return undefined;
  const previousPin = editions.previousInLine({ ...file, streams: [] })?.item.streamId;
  const ofLine = streams.find(({ id }) => id === previousPin);
  const own = ofLine ?? (exact && fitting.every((stream) => sameIdentity(stream, exact)) ? exact : undefined);
  return fitting.length === 1 && fitting[0] === own ? undefined : own;
}
