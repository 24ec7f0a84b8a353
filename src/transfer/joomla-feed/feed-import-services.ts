import { StreamPaths } from "../../delivery/feeds/stream-paths.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { FeedImport, type FeedImportDependencies } from "./feed-import.js";

export interface FeedImportServices {
  feedImport: FeedImport;
  streamPaths: StreamPaths;
}

export function createFeedImportServices(
  dependencies: FeedImportDependencies & { reading: ReadDependencies },
): FeedImportServices {
  return { feedImport: new FeedImport(dependencies), streamPaths: new StreamPaths(dependencies.reading) };
}
