import { intersection } from "es-toolkit";
import { answersTo } from "../catalogue/aliases.js";
import type { UpdateStream } from "../catalogue/rows.js";
import { fitsPattern } from "../catalogue/shell-pattern.js";
import { streamFinder } from "../catalogue/stream-membership.js";
import type { Db } from "../platform/db/database.js";
import { sameIdentity } from "../joomla/identity.js";
import { namesVersion } from "../joomla/package/file-series.js";
import { versionKey } from "../joomla/version.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { groupBy } from "../runtime/group-by.js";
import { someOf } from "../runtime/text.js";
import { loadItemsInStream } from "./earlier-items.js";
import type { StreamSource } from "./publish-report.js";
import type { FileToPublish } from "./publish-request.js";
import type { UpdateServers } from "./update-servers.js";

export interface StreamChoice {
  stream: UpdateStream;
  source: StreamSource;
}

/** The existing stream that a file belongs in, among `streams`. Undefined when there is none. */
export async function findStream(
  db: Db,
  file: FileToPublish,
  streams: UpdateStream[],
  servers: UpdateServers,
): Promise<Result<StreamChoice | undefined>> {
  const { manifest, givenStream } = file;
  if (givenStream !== undefined) {
    const stream = streams.find((candidate) => answersTo(candidate, givenStream));
    return success(stream && { stream, source: "GIVEN" });
  }
  const targets = manifest ? servers.targetsOf(manifest) : [];
  const isNamed = (stream: UpdateStream) =>
    targets.some((target) => target.kind === "extension" && target.stream?.id === stream.id);
  const suits = (stream: UpdateStream) => (manifest ? sameIdentity(stream, manifest) : stream.type === "file");
  const hasSeries = (stream: UpdateStream) => stream.pattern === file.series;
  const fitting = streams.filter(
    (stream) => suits(stream) && stream.pattern !== null && fitsPattern(stream.pattern, file),
  );

  const rules: [StreamSource, () => UpdateStream[] | Promise<UpdateStream[]>][] = [
    ["LINE", () => streamsOfSeries(file, streams)],
    ["MANIFEST", () => streams.filter(isNamed)],
    ["PATTERN", () => fitting.filter(hasSeries)],
    // Core's pattern `pkg_x-*` fits the Pro file too, so such a loose pattern only takes a package into an empty stream.
    ["PATTERN", () => (manifest ? findEmptyStreams(db, fitting) : fitting)],
  ];
  for (const [source, candidatesOf] of rules) {
    const candidates = [suits, isNamed, hasSeries].reduce(preferring, await candidatesOf());
    const [stream] = candidates;
    if (!stream) continue;
    if (candidates.length === 1) return success({ stream, source });
    const aliases = someOf(candidates.map(({ alias }) => alias).sort());
    const message = `${file.filename} could go into several update streams (${aliases}). Name one.`;
    return failure("AMBIGUOUS", "stream", message);
  }
  return success(undefined);
}

function preferring(streams: UpdateStream[], test: (stream: UpdateStream) => boolean): UpdateStream[] {
  return streams.some(test) ? streams.filter(test) : streams;
}

/** In each category, the streams of the series' nearest version, so that a series that was moved stays moved. */
function streamsOfSeries({ history, version, series }: FileToPublish, streams: UpdateStream[]): UpdateStream[] {
  const streamsOf = streamFinder([...streams]);
  if (!namesVersion(series)) return intersection(streams, history.flatMap(streamsOf));
  const key = versionKey(version);
  const inStreams = history.filter((item) => streamsOf(item).length > 0);
  return [...groupBy(inStreams, (item) => item.categoryId).values()].flatMap((items) => {
    const nearest = items.find((item) => item.versionKey <= key) ?? items.at(-1) ?? items[0];
    return streamsOf(nearest);
  });
}

async function findEmptyStreams(db: Db, streams: UpdateStream[]): Promise<UpdateStream[]> {
  const empty: UpdateStream[] = [];
  for (const stream of streams) if ((await loadItemsInStream(db, stream)).length === 0) empty.push(stream);
  return empty;
}
